// The Check screen: the result beside the form, and the derivation of any value.

import { showEntry } from "../amend/amend.js";
import { askFor, choose, offerDownload } from "../shared/dialogs.js";
import {
  button,
  byId,
  counted,
  element,
  fill,
  muted,
  noVerdict,
  onLink,
  option,
  problemNote,
  setReport,
} from "../shared/dom.js";
import { followOwnEdition, refreshForm, saveDesign, saveDesignAs } from "../shared/files.js";
import { followCures, hidePassingValues, showAnswers } from "./answers.js";
import {
  buildForm,
  goToField,
  makeRoom,
  markForm,
  markOnDrawing,
  messageOf,
  offerNewFiles,
  parseBox,
  titleOfField,
  wayTo,
} from "./form.js";
import { designChoices } from "../shared/pickers.js";
import { Refusal, ask, follower, secondFollower } from "../shared/server.js";
import { announce, designAndEdition, on, showScreen, state, stem } from "../shared/state.js";

const PARTS = ["findings", "drawing", "values", "qualifications"];
const FOLDS = ["values", "charts"];
const downloads = document.querySelectorAll("[data-download]");

let trail = []; // the ids whose derivations were opened, one from the other
let item = null; // the row of a list that they are for

async function question() {
  if (!state.design) return { problems: [] };
  const allValues = byId("values-fold").open;
  return ask("check", { ...designAndEdition(), case: state.case, derive: trail.at(-1), item, allValues });
}

const follow = follower(["verdict", "result", "steps"].map(byId), question, show, (problems) => show({ problems }));

const followCharts = secondFollower(
  [byId("charts")],
  async () => (byId("charts-fold").open ? ask("charts", designAndEdition()) : {}),
  (answer) => setReport(byId("charts"), answer.html),
  (problems) => fill(byId("charts"), problemNote(problems[0])),
);

function recheck() {
  if (!state.design || state.screen !== "check") return;
  const checked = follow();
  followCharts(checked);
  followCures(checked);
}

/** An edit of the design's edition or dates may put it under another edition. */
function takeOwnEdition({ verdict, ownEdition, problems }) {
  const leftOut = problems.find(({ code, warning }) => warning && code === "other-book")?.message.split(/[\s:]+/);
  if (verdict) state.otherBooks = state.listing.shipped.filter((id) => leftOut?.includes(id));
  announce("own-edition");
  if (ownEdition === state.ownEdition || (!ownEdition && !verdict)) return;
  state.ownEdition = ownEdition;
  announce("own-edition");
  followOwnEdition(ownEdition);
}

function show(answer) {
  if (!state.design) return;
  takeOwnEdition(answer);
  showAnswers(answer);
  const faults = answer.problems.filter((problem) => !problem.warning);
  markForm(answer);
  if (answer.verdict) setReport(byId("verdict"), answer.banner);
  else fill(byId("verdict"), noVerdict(`${counted(faults.length, "fault")} to correct first.`));
  fill(byId("faults"), faults.map(faultNote));
  byId("sound-result").hidden = !answer.verdict;
  for (const part of PARTS) setReport(byId(part), answer[part]);
  linkFields(byId("sound-result"));
  markOnDrawing();
  for (const offer of downloads) offer.disabled = !answer.verdict;
  setReport(byId("steps"), answer.derivation);
  if (!answer.derivation) fill(byId("steps"), muted("The present result does not rest on this value."));
}

function faultNote(problem) {
  if (!problem.box) return problemNote(problem);
  const { number, id, name } = parseBox(problem.box);
  const variant = number ? ` in ${caseName(number)}` : "";
  const goThere = () => {
    if (number !== state.case) showCase(number);
    goToField(id, name);
  };
  return problemNote(
    { ...problem, message: messageOf(problem) },
    button(`Go to: ${titleOfField(id)}${variant}`, goThere, "link"),
  );
}

/** A missing input that the result names leads to its field. */
function linkFields(parent) {
  for (const name of parent.querySelectorAll(":not(a) > code")) {
    const id = name.textContent;
    if (wayTo(id)) name.replaceWith(button(element("code", {}, id), wayTo(id), "link"));
  }
}

function derive(ids) {
  trail = ids;
  byId("derivation").hidden = !trail.length;
  if (!trail.length) return;
  fill(
    byId("trail"),
    item && element("strong", {}, `${item}: `),
    trail.map((id, index) => button(id, () => derive(trail.slice(0, index + 1)), "link")),
  );
  byId("to-field").hidden = !wayTo(trail.at(-1));
  byId("derivation").focus();
  recheck();
}

function deriveLinked(target) {
  const [id, ...label] = target.split("@");
  item = label.join("@") || null;
  derive([id]);
}

function closeDerivation() {
  const first = item ? `${trail[0]}@${item}` : trail[0];
  derive([]);
  byId("result")
    .querySelector(`a[href="#${CSS.escape(first)}"]`)
    ?.focus();
}

const caseName = (number) => state.design.cases[number].name ?? `variant ${number}`;

function listCases() {
  const variants = state.design.cases.slice(1).map((_, index) => option(index + 1, caseName(index + 1)));
  const group = variants.length > 0 && element("optgroup", { label: "Variants" }, variants);
  fill(byId("case"), option(0, "The design itself"), group, option("new", "Add a variant…"));
  byId("case").value = state.case;
  byId("remove-variant").hidden = !state.case;
}

function showCase(number) {
  state.case = number;
  listCases();
  buildForm({ afresh: false });
  recheck();
}

async function chooseCase() {
  if (byId("case").value !== "new") return showCase(Number(byId("case").value));
  await askFor("Add a variant", { Name: "" }, "Add", (name) => {
    if (!name) throw new Refusal([{ message: "a variant needs a name" }]);
    showCase(state.design.cases.push({ name }) - 1);
    announce("design-edited");
  });
  listCases();
}

async function removeVariant() {
  if (!(await choose("Remove the variant?", `All that ${caseName(state.case)} states will go.`, { yes: "Remove it" })))
    return;
  state.design.cases.splice(state.case, 1);
  showCase(0);
  announce("design-edited");
}

function layOut({ afresh }) {
  const { design, form } = state;
  byId("welcome").hidden = Boolean(design);
  byId("design").hidden = byId("outcome").hidden = !design;
  if (!design) {
    const card = element("div", { className: "card" }, element("h2", {}, "Open a design"), designChoices());
    return fill(byId("welcome"), card);
  }
  byId("caution").textContent =
    form.status === "published" && !state.draft ? "" : `! ${stem(state.edition)} is not a published edition`;
  if (afresh) derive([]);
  fill(byId("cures"));
  fill(byId("verdict"), noVerdict("Working it out…"));
  byId("sound-result").hidden = true;
  listCases();
  buildForm({ afresh });
  recheck();
}

const downloadReport = (ending) =>
  offerDownload("report", { ...designAndEdition(), name: stem(state.design.path) + ending });

export function setUpCheck() {
  on("design", () => layOut({ afresh: true }));
  on("edition form", () => layOut({ afresh: false }));
  on("listing", () => (state.design ? offerNewFiles() : state.form && layOut({ afresh: true })));
  on("screen", () => state.screen === "check" && refreshForm());
  on("screen", makeRoom);
  on("design-replaced", () => state.design && buildForm({ afresh: false }));
  on("design edition design-edited", hidePassingValues);
  byId("form").addEventListener("grid-drawn", makeRoom);
  byId("widen").onclick = () => byId("widen").setAttribute("aria-pressed", byId("check").classList.toggle("wide"));
  on("design-edited", listCases);
  on("design-edited screen saved", recheck);
  byId("save-design").onclick = saveDesign;
  byId("save-design-as").onclick = saveDesignAs;
  byId("case").onchange = chooseCase;
  byId("remove-variant").onclick = removeVariant;
  byId("close-derivation").onclick = closeDerivation;
  byId("to-field").onclick = () => wayTo(trail.at(-1))();
  byId("to-book").onclick = () => {
    showScreen("amend");
    showEntry(trail.at(-1));
  };
  byId("check").addEventListener("keydown", (event) => event.key === "Escape" && trail.length && closeDerivation());
  for (const name of FOLDS) byId(`${name}-fold`).ontoggle = recheck;
  for (const offer of downloads) offer.onclick = () => downloadReport(offer.dataset.download);
  onLink(byId("result"), deriveLinked);
  onLink(byId("steps"), (id) => derive(trail.includes(id) ? trail.slice(0, trail.indexOf(id) + 1) : [...trail, id]));
}
