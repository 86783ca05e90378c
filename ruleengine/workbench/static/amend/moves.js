// The review of the worked examples that a draft moves.

import { attempt, formDialog, inform, labelled, textInput } from "../shared/dialogs.js";
import { button, counted, element, muted, notify, prose, tableRow } from "../shared/dom.js";
import { replaceDraftText } from "../shared/files.js";
import { Refusal, ask } from "../shared/server.js";
import { state } from "../shared/state.js";
import { goToEntry } from "./amend.js";

const TITLE = "Worked examples that the draft moves";
const HEADINGS = ["Example and value", "Old", "New", "Change", "By", "Standing"];
const ADVICE =
  "An accepted value comes from the engine, so it would come out even if the amendment were mistyped. " +
  "Keep one independent value for each amendment: open its example, and enter a value that you worked out.";

const cell = (content, className = "") => element("td", { className }, content);
const signed = (perCent) => (perCent === null ? "" : `${perCent > 0 ? "+" : ""}${perCent.toPrecision(3)} %`);

function exampleRows({ id, title, values }, numberOf) {
  const isOpen = values.some((value) => !value.isSettled);
  const tick = isOpen && element("input", { type: "checkbox", checked: true, value: id, "aria-label": `Accept ${id}` });
  const open = (event) => {
    event.target.closest("dialog").close();
    goToEntry(id);
  };
  const heading = element("th", { colSpan: HEADINGS.length }, tick, " ", button(prose(title), open, "link"));
  const rows = values.map((value) =>
    tableRow(
      cell(prose(value.title)),
      [value.old, value.new, signed(value.perCent)].map((text) => cell(text, "number")),
      cell(value.causes.map(numberOf).join(", ")),
      cell(value.standing, value.isSettled ? "good" : "open"),
    ),
  );
  return element("tbody", {}, tableRow(heading), rows);
}

export async function reviewMoves() {
  notify("Working out what moves…");
  const answer = await attempt("The examples cannot be run", () => ask("moves", { draft: state.draft }));
  notify("");
  if (!answer) return;
  const { examples, causes } = answer;
  const none = "No amendment moves a value. An example that does not come out all the same must be restated.";
  if (!examples.length) return inform(TITLE, muted(none));
  const numberOf = (id) => causes.findIndex((cause) => cause.id === id) + 1;
  const legend = causes.map(({ title, clause, reason }) =>
    element("li", {}, prose(title), clause && ` (${clause})`, `: ${reason ?? "no reason is given"}`),
  );
  const head = tableRow(HEADINGS.map((text, at) => element("th", { className: at && at < 4 ? "number" : "" }, text)));
  const bodies = examples.map((example) => exampleRows(example, numberOf));
  const table = element("table", {}, element("thead", {}, head), bodies);
  const content = [element("ol", {}, legend), element("div", { className: "moves" }, table), muted(ADVICE)];
  if (!table.querySelector("input")) return inform(TITLE, content);
  const reviewer = textInput();
  await formDialog(TITLE, [content, labelled("Reviewed by", reviewer)], "Accept those ticked", async () => {
    const ticked = [...table.querySelectorAll(":checked")].map((tick) => tick.value);
    if (!ticked.length) throw new Refusal([{ message: "no example is ticked" }]);
    replaceDraftText((await ask("accept", { draft: state.draft, examples: ticked, by: reviewer.value })).text);
    notify(`✓ Accepted the new values of ${counted(ticked.length, "example")}.`);
  });
}
