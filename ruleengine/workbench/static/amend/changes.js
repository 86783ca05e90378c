// The dialogs that change the structure of a draft. The server makes each change, and gives back the draft's text.

import { askFor, attempt, formDialog, labelled, textInput } from "../shared/dialogs.js";
import { element, fill, muted, options } from "../shared/dom.js";
import { replaceDraftText } from "../shared/files.js";
import { Refusal, ask } from "../shared/server.js";
import { announce, editionNamed, state } from "../shared/state.js";
import { goToEntry } from "./amend.js";
import { valueInserter } from "./values.js";

const FORMULA = "Name each value by its id, and give each constant its unit, as in web.width >= 12[mm]";
const TYPES = { number: "A number", integer: "A whole number", flag: "Yes or no", choice: "One of several words" };
const NOTES = { condition: "A condition", submit: "To be submitted", judgement: "For judgement", advice: "Advice" };
const KINDS = {
  input: {
    label: "An input, which a design states",
    keys: ["type", "symbol", "unit", "choices", "allowed", "plausible"],
  },
  rule: { label: "A value, worked out by a formula", keys: ["symbol", "unit", "formula"] },
  requirement: { label: "A requirement", keys: ["require", "when", "route"] },
  note: { label: "A note, printed with a result", keys: ["kind", "text", "when", "attached_to"] },
};

async function change(what, details) {
  replaceDraftText((await ask("change-draft", { draft: state.draft, change: { what, ...details } })).text);
}

export const changeAtOnce = (what, details) =>
  attempt("The draft was not changed", () => change(what, details).then(() => true));

const choices = () => attempt("The rule book cannot be read", () => ask("choices", { edition: editionNamed() }));

function menuOf(labels) {
  const offers = options(Object.keys(labels), (value) => labels[value]);
  return element("select", {}, offers);
}

const named = (entries) => Object.fromEntries(entries.map(({ id, title, clause }) => [id, `${title} (${clause})`]));
const formulaInput = () => textInput("", { className: "formula" });
const reasonInput = () => textInput(document.getElementById("reason")?.value ?? "");
const sideBySide = (...boxes) => element("div", { className: "boxes" }, boxes);
const inserterFor = (boxes) => element("p", { className: "offers" }, valueInserter(boxes));

function entryBoxes({ routes, requirements }) {
  const box = (label, input, advice) => ({ input, row: labelled(label, input, advice) });
  return {
    type: box("It is", menuOf(TYPES)),
    kind: box("It is", menuOf(NOTES)),
    symbol: box("Symbol", textInput(), "As R_a or sigma_B; may be left empty"),
    unit: box("Unit", textInput(), "As mm or N*m; empty for a pure number"),
    choices: box("Choices", textInput(), "Parted by commas"),
    allowed: box("Possible values", textInput("positive"), "positive, or an interval such as [0, 100)"),
    plausible: box("Usual values", textInput(), "As [0.05, 50]; a value outside is doubted, as a slip of the unit"),
    formula: box("Formula", formulaInput(), "Name each value by its id, as in 0.5 * web.width + 12[mm]"),
    require: box("It must hold that", formulaInput(), FORMULA),
    when: box("Applies if", formulaInput(), "Empty if it always does"),
    text: box("Text", textInput()),
    route: box(
      "Route",
      menuOf({ "": "Choose…", ...named(routes) }),
      "It counts only on a route that leads to the verdict",
    ),
    attached_to: box("Printed with", menuOf({ "": "Every result", ...named([...routes, ...requirements]) })),
  };
}

export async function addEntry(page) {
  const known = await choices();
  if (!known) return;
  const kind = menuOf(Object.fromEntries(Object.entries(KINDS).map(([key, { label }]) => [key, label])));
  const [title, id, clause, reason] = [textInput(), textInput(), textInput(page?.clause), textInput()];
  const [boxes, own] = [entryBoxes(known), sideBySide()];
  const unfit = {
    number: ["choices"],
    integer: ["choices", "unit"],
    flag: ["choices", "unit", "allowed", "plausible"],
  };
  const isFit = (key) =>
    kind.value !== "input" || !(unfit[boxes.type.input.value] ?? unfit.flag.slice(1)).includes(key);
  const keys = () => KINDS[kind.value].keys.filter(isFit);
  const rows = () => keys().map((key) => boxes[key].row);
  const layOut = () => fill(own, rows());
  const inserter = inserterFor(own);
  kind.oninput = () => (inserter.hidden = kind.value === "input");
  inserter.hidden = true;
  kind.onchange = boxes.type.input.onchange = layOut;
  layOut();
  const common = sideBySide(
    labelled("Clause", clause, "With its part of the book; it may be a new one"),
    labelled("Id", id, "As section.name; formulas and design files use it"),
  );
  clause.setAttribute("list", "clauses");
  const heading = [labelled("Kind", kind), labelled("Title", title), common];
  const offers = element("datalist", { id: "clauses" }, options(known.clauses));
  const content = [heading, own, inserter, labelled("Reason", reason), offers];
  const isAdded = await formDialog("Add an entry", content, "Add", () => {
    const { route, ...fields } = Object.fromEntries(keys().map((key) => [key, boxes[key].input.value.trim()]));
    if (route === "") throw new Refusal([{ message: "choose the route that requires it" }]);
    if (fields.unit === "") fields.unit = "1";
    if (fields.type === "number") delete fields.type;
    if (fields.choices) fields.choices = fields.choices.split(/\s*,\s*/);
    if (fields.attached_to) fields.attached_to = [fields.attached_to];
    const stated = { title: title.value.trim(), clause: clause.value, ...fields };
    return change("add", { kind: kind.value, id: id.value, fields: stated, route, reason: reason.value });
  });
  if (isAdded) await goToEntry(id.value.trim());
}

export function addCase({ id, cases }) {
  const [when, formula, reason] = [formulaInput(), formulaInput(), reasonInput()];
  const before = menuOf(Array.from({ length: cases }, (_, index) => (index ? `After case ${index}` : "First")));
  const place = cases > 1 && labelled("Place", before, "The first case whose condition holds is used");
  const formulas = element("div", {}, labelled("If", when, FORMULA), labelled("Then", formula));
  const content = [formulas, inserterFor(formulas), place, labelled("Reason", reason)];
  return formDialog("Add a case", content, "Add", () =>
    change("add-case", { id, when: when.value, formula: formula.value, before: before.value, reason: reason.value }),
  );
}

export function addRow({ id }, [key, ...columns]) {
  const [heading, cells, reason] = [formulaInput(), columns.map(formulaInput), reasonInput()];
  const values = sideBySide(cells.map((cell, index) => labelled(columns[index], cell)));
  const content = [labelled(key, heading, "A number, a word, or an interval such as (12, 16]"), values];
  return formDialog("Add a row", [content, labelled("Reason", reason)], "Add", () =>
    change("add-row", { id, heading: heading.value, cells: cells.map((cell) => cell.value), reason: reason.value }),
  );
}

export function addColumn({ id }) {
  const texts = { Title: "", Name: "", Unit: "", "Possible values": "positive", "Usual values": "", Reason: "" };
  const about = muted(`It holds a number, and may be left empty. Formulas use it as ${id}.each.NAME.`);
  const add = (title, name, unit, allowed, plausible, reason) =>
    change("add-column", { id, title, name, unit, allowed, plausible, reason });
  return askFor("Add a column", texts, "Add", add, about);
}

/** From a route, a member is chosen; from a requirement, a route. */
export async function addToRoute({ id, kind }) {
  const known = await choices();
  if (!known) return;
  const isRoute = kind === "route";
  const offered = isRoute ? [...known.requirements, ...known.routes] : known.routes;
  const [other, reason] = [menuOf(named(offered.filter((entry) => entry.id !== id))), reasonInput()];
  const content = [labelled(isRoute ? "It also requires" : "Route", other), labelled("Reason", reason)];
  await formDialog(isRoute ? "Add to the route" : "Put it on a route", content, "Add", () =>
    change("add-member", {
      ...(isRoute ? { id, member: other.value } : { id: other.value, member: id }),
      reason: reason.value,
    }),
  );
}

export function repeal({ id }, page) {
  const about = muted("It is taken off the routes that require it. Lint then names any formula that still uses it.");
  const withReason = (reason) => change("repeal", { id, reason });
  return askFor(`Repeal: ${page?.title ?? id}`, { Reason: "" }, "Repeal", withReason, about);
}

export function renumber({ id, isAdded }, page) {
  const paragraph = !isAdded && { renumber: "The clause, with all that is under it and all that cites it" };
  const extent = menuOf({ ...paragraph, move: "This entry alone" });
  const [clause] = page.clause.split(";");
  const [old, later, reason] = [textInput(clause), textInput(clause), reasonInput()];
  const from = labelled("Clause as it is", old, "Cut it short to renumber a whole article");
  const why = labelled("Reason", reason);
  extent.onchange = () => ([from.hidden, why.hidden] = [extent.value === "move", extent.value !== "move"]);
  extent.onchange();
  const content = [labelled("What moves", extent), from, labelled("New clause", later), why];
  return formDialog("Renumber", content, "Renumber", () =>
    change(extent.value, { id, old: old.value, new: later.value, reason: reason.value }),
  );
}

/** Edits that no longer fit would keep the server from making any change, so an amendment's go first. */
export function withdraw({ part, id }) {
  if (part === "amend" && id in state.draft.edits) {
    state.draft.edits[id] = { withdrawn: true };
    announce("draft-replaced draft-edited");
    return null;
  }
  return changeAtOnce("withdraw", { part, id });
}
