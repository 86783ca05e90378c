// What can be done about a result: accept a doubt, take a value that would pass, or find all that would.

import { askFor } from "../shared/dialogs.js";
import { button, byId, element, fill, muted, problemNotes, prose, sentence, setReport } from "../shared/dom.js";
import { Refusal, ask, problemsOf, secondFollower } from "../shared/server.js";
import { announce, designAndEdition, state } from "../shared/state.js";
import { goToField } from "./form.js";
import { convertedTo, split } from "./quantities.js";

let verdict = null;

const stopped = (text) => sentence(text).replace(/([^.!?])$/, "$1.");
const changed = () => announce("design-replaced design-edited");

function accept(doubt) {
  const withReason = (reason) => {
    if (!reason) throw new Refusal([{ message: "say what was looked into, and what was found" }]);
    state.design.cases[0][`accepted.${doubt.id}`] = reason;
    changed();
  };
  const about = [element("p", {}, prose(stopped(messageOf(doubt)))), muted("The reason stands beside the verdict.")];
  return askFor("Accept the doubt", { Reason: "" }, "Accept", withReason, about);
}

const messageOf = ({ id, message }) => message.replace(`${id}: `, "");

function doubtNote(doubt) {
  const withdraw = () => {
    delete state.design.cases[0][`accepted.${doubt.id}`];
    changed();
  };
  const isOpen = doubt.accepted === null;
  const title = `${isOpen ? "? Doubt" : "Accepted doubt"}${doubt.title ? `: ${doubt.title}` : ""}`;
  const words = element(
    "div",
    {},
    element("strong", {}, prose(title)),
    doubt.clause && ` (${doubt.clause})`,
    element("p", {}, prose([messageOf(doubt), isOpen && doubt.hint].filter(Boolean).map(stopped).join(" "))),
    !isOpen && element("p", {}, `Reason: “${doubt.accepted}”`),
  );
  const action = isOpen ? button("Accept…", () => accept(doubt)) : button("Withdraw", withdraw);
  return element("div", { className: isOpen ? "doubt" : "doubt accepted" }, words, action);
}

export function showAnswers(answer) {
  verdict = answer.verdict;
  fill(byId("doubts"), (answer.doubts ?? []).map(doubtNote));
  if (verdict !== "fail") fill(byId("cures"));
}

/** It was found with the same value in every variant. */
async function use({ id, text }) {
  const stating = state.design.cases.filter((values, number) => !number || id in values);
  for (const values of stating) values[id] = await convertedTo(text, split(values[id])?.unit);
  changed();
  goToField(id);
}

function showCures(answer) {
  if (!answer?.html) return fill(byId("cures"));
  setReport(byId("cures"), answer.html);
  for (const [index, row] of byId("cures").querySelectorAll("tbody tr").entries()) {
    const value = answer.values[index];
    if (value) row.lastElementChild.append(button("Use it", () => use(value)));
  }
  byId("cures").prepend(element("h4", {}, "What would pass, each change alone"));
}

export const followCures = secondFollower(
  [byId("cures")],
  async () => (verdict === "fail" ? ask("cures", designAndEdition()) : null),
  showCures,
  () => fill(byId("cures")),
);

/** The answer holds for the design as it is, so the next edit takes it away. */
export async function showPassingValues(field, column, row) {
  const body = element("div", { className: "report live", "aria-busy": "true" });
  const heading = element("strong", {}, prose(column ? `${column.title}, row ${row + 1}` : field.title));
  const close = button("Close", hidePassingValues, "link");
  fill(byId("passing"), element("div", { className: "card-heading" }, heading, close), body);
  try {
    const question = { ...designAndEdition(), id: field.id, column: column?.id, row };
    const { html, problems } = await ask("passing-values", question);
    setReport(body, html);
    body.append(...problemNotes(problems));
  } catch (error) {
    const inWords = ({ hint, place, ...rest }) => ({
      ...rest,
      hint: hint?.includes("--") ? "enter a value first" : hint,
    });
    fill(body, problemNotes(problemsOf(error).map(inWords)));
  }
  body.removeAttribute("aria-busy");
}

export const hidePassingValues = () => fill(byId("passing"));
