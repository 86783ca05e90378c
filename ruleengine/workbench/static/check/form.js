// The form of the open design. It is built once, and each answer only shows, hides and marks its fields.

import { asText, control, focusable, isEmpty } from "./controls.js";
import { button, byId, counted, element, fill, option, problemNote, prose, sentence, setText } from "../shared/dom.js";
import { NAME, aboutFields, lineAdder } from "./about.js";
import { showPassingValues } from "./answers.js";
import { filesIn, rowsControl } from "./rows.js";
import { announce, state } from "../shared/state.js";

const [ABOUT, UNKNOWN] = ["/about", "/unknown"]; // no section of a rule book starts with a slash

let rows = new Map(); // by id: field, row, tag, notes
let sections = new Map(); // by name: box, more, rows
let unfolded = new Set(); // the sections whose rarer fields the user has asked for
let applying = new Set();
let last = {};
let adder;
let addedLines = []; // of the project and the dates, while they are still empty
let inFocus = null;

const values = () => state.design.cases[state.case];
const sectionOf = (id) => id.slice(0, Math.max(id.indexOf("."), 0));
const titleOf = (name) => sentence(name.replaceAll("_", " "));
const isStated = (id) => id in values() || id in state.design.cases[0];

export const titleOfField = (id) => rows.get(id)?.field.title ?? id;

function setValue(id, value) {
  if (isEmpty(value)) delete values()[id];
  else values()[id] = value;
  announce("design-edited");
}

export function markOnDrawing() {
  for (const part of byId("drawing").querySelectorAll("[data-input]"))
    part.classList.toggle("in-focus", part.dataset.input.split(" ").includes(inFocus));
}

function showHelp(field, box) {
  const column = field.columns.find(({ id }) => box.closest("td")?.dataset.box?.endsWith(`/${id}`));
  const { help, expects } = column ?? field;
  const takes = column?.unit ? "a number, in the unit of its column" : expects;
  const clause = field.clause && ` (${field.clause})`;
  const row = column && Number(box.closest("tr").dataset.box.split("/")[1]);
  const canVary = ["number", "integer"].includes((column ?? field).kind) && !field.many;
  inFocus = field.id;
  markOnDrawing();
  fill(
    byId("field-help"),
    canVary && button("Passing values", () => showPassingValues(field, column, row)),
    element("code", {}, field.id),
    clause,
    " ",
    column && element("strong", {}, prose(column.title), ". "),
    prose(help ?? field.help ?? ""),
    ` Takes ${takes}.`,
  );
}

function fieldRow(field) {
  const { id } = field;
  const inherited = state.case > 0 && id !== "name" ? state.design.cases[0][id] : undefined;
  const hasRows = field.columns.length > 0;
  const fallback =
    hasRows && Array.isArray(inherited) ? "as in the design" : asText(filesIn(inherited)) || field.default;
  const make = hasRows ? rowsControl : control;
  const [box, grid] = [make(field, values()[id], (value) => setValue(id, value), fallback)].flat();
  const tag = element("small", { className: "tag" });
  const notes = element("div", { className: "notes", id: `notes-${id}` });
  Object.assign(focusable(box), { id: `field-${id}` }).setAttribute("aria-describedby", `${notes.id} field-help`);
  const symbol = field.symbol && element("var", {}, prose(field.symbol));
  const label = element("label", { htmlFor: `field-${id}` }, prose(field.title), " ", symbol, " ", tag);
  const row = element("div", { className: `field ${field.kind}`, "data-box": id }, label, box, grid, notes);
  row.addEventListener("focusin", (event) => showHelp(field, event.target));
  rows.set(id, { field, row, tag, notes });
  return row;
}

export function redrawField(id) {
  const member = rows.get(id);
  const { row } = member;
  row.replaceWith(Object.assign(fieldRow(member.field), { hidden: row.hidden }));
  rows.set(id, Object.assign(member, rows.get(id)));
}

/** The form grows with its widest grid. */
export function makeRoom() {
  const tables = [...byId("form").querySelectorAll(".rows table")];
  const widths = tables.map((table) => table.offsetWidth);
  byId("check").style.setProperty("--widest-grid", `${Math.max(0, ...widths)}px`);
}

function addLine(id) {
  addedLines.push(id);
  buildForm({ afresh: false });
  setTimeout(() => goToField(id)); // once the dialog has given the focus back
}

function section(name, title, fields, ...rest) {
  const more = button("", () => unfold(name, !unfolded.has(name)), "link more");
  const box = element("fieldset", {}, element("legend", {}, title), fields.map(fieldRow), more, rest);
  sections.set(name, { box, more, title, members: fields.map((field) => rows.get(field.id)) });
  return box;
}

function unfold(name, isOpen) {
  if (isOpen) unfolded.add(name);
  else unfolded.delete(name);
  arrange();
}

export function buildForm({ afresh }) {
  [rows, sections] = [new Map(), new Map()];
  if (afresh) [unfolded, last, addedLines, applying, inFocus] = [new Set(), {}, [], new Set(), null];
  const [about, scroll] = [aboutFields(addedLines), afresh ? 0 : byId("form").scrollTop];
  const focused = byId("form").contains(document.activeElement) && document.activeElement.closest("[data-box]");
  const known = new Set(["name", ...[...about, ...state.form.fields].map((field) => field.id)]);
  const unknown = Object.keys(values())
    .filter((id) => !known.has(id))
    .map((id) => ({ ...NAME, id, title: id, isAbout: false, isUnknown: true, expects: "nothing, under this edition" }));
  const groups = [...Map.groupBy(state.form.fields, (field) => sectionOf(field.id))];
  const isUsual = ([, fields]) => fields.some((field) => field.usual);
  adder = element("select", { "aria-label": "Add a section" });
  const add = button("Add", () => adder.value && reveal(adder.value));
  fill(
    byId("form"),
    fieldRow(NAME),
    about.length > 0 && section(ABOUT, "Project and edition", about, lineAdder(addLine)),
    unknown.length > 0 && section(UNKNOWN, "Not known to this edition", unknown),
    groups.toSorted((a, b) => isUsual(b) - isUsual(a)).map(([name, fields]) => section(name, titleOf(name), fields)),
    element("p", { className: "adder" }, adder, add),
  );
  fill(byId("field-help"), "Go to a field to read what it takes.");
  arrange();
  makeRoom();
  byId("form").scrollTop = scroll;
  const again = !afresh && focused && boxNamed(focused.dataset.box);
  if (again) focusable(again)?.focus();
}

function reveal(name) {
  unfold(name, true);
  const { box } = sections.get(name);
  box.scrollIntoView({ block: "center" });
  box.querySelector(".field:not([hidden]) :is(input, select)")?.focus();
}

/** A stated field is always in sight, whether or not it applies. */
function isInSight({ field, row }) {
  if (field.isUnknown && last.problems?.some(({ code }) => code === "other-book")) return false;
  if (field.isAbout && (field.id === "project.job" || addedLines.includes(field.id))) return true;
  if (isStated(field.id) || last.missing?.includes(field.id) || row.contains(document.activeElement)) return true;
  return applying.has(field.id) && (field.usual || field.conditional);
}

const isOffered = (field) => field.isAbout || applying.has(field.id);

function arrange() {
  const absent = [];
  for (const [name, { box, more, title, members }] of sections) {
    const inSight = members.filter(isInSight);
    const spare = members.filter((member) => !inSight.includes(member) && isOffered(member.field));
    for (const member of members)
      member.row.hidden = !inSight.includes(member) && !(unfolded.has(name) && spare.includes(member));
    box.hidden = members.every((member) => member.row.hidden);
    more.hidden = !spare.length;
    box.classList.toggle("folded", spare.length > 0 && !unfolded.has(name));
    setText(more, unfolded.has(name) ? "Hide the empty fields" : `${counted(spare.length, "more field")}…`);
    if (box.hidden && spare.length) absent.push(option(name, `${title}: ${spare[0].field.title}, …`));
  }
  const offered = [option("", "A further section…"), ...absent];
  if (adder.textContent !== offered.map((one) => one.textContent).join("")) fill(adder, offered);
}

export function markForm(answer) {
  const isAnyUnknown = answer.problems.some(({ code }) => ["unknown-field", "other-book"].includes(code));
  // While a field is bad, less is known, so nothing is taken out of sight.
  applying = new Set(answer.verdict ? answer.applying : [...applying, ...(answer.applying ?? [])]);
  last = answer.verdict
    ? answer
    : { idle: last.idle, missing: last.missing, problems: isAnyUnknown ? [] : last.problems };
  for (const member of rows.values()) markField(member);
  for (const marked of byId("form").querySelectorAll("[aria-invalid]")) marked.removeAttribute("aria-invalid");
  answer.problems.forEach(placeProblem);
  arrange();
}

function markField({ field, tag, notes }) {
  const { id } = field;
  const isMissing = last.missing?.includes(id) && !isStated(id);
  const isUnused = !field.isAbout && id in values() && last.used && !last.used.includes(id);
  const condition = id in values() && last.idle?.[id];
  setText(tag, isMissing ? "? needed" : isUnused && !condition && !last.missing.length ? "not used" : "");
  tag.classList.toggle("needed", Boolean(isMissing));
  if (!condition && !field.isUnknown) return fill(notes);
  const remove = () => {
    setValue(id, "");
    buildForm({ afresh: false });
  };
  const use = last.used?.includes(id) ? ", yet the result uses it" : "";
  const removal = button("Remove it", remove, "link");
  const idle = element("p", { className: "idle" }, `! Applies only if ${condition}${use}. `, removal);
  fill(notes, field.isUnknown ? removal : idle);
}

/** A box is named like 0/shaft_line.masses/2/inertia: the case, the field, and perhaps a row and a column. */
export function parseBox(box) {
  const [number, id, row] = box.split("/");
  return { number: Number(number), id, row, name: box.slice(number.length + 1) };
}

const boxNamed = (name) => byId("form").querySelector(`[data-box="${CSS.escape(name)}"]`);

export function messageOf(problem) {
  const { id, row } = parseBox(problem.box);
  const words = problem.message.startsWith(id)
    ? problem.message.slice(id.length).replace(/^[:,] /, "")
    : problem.message;
  return row && rows.get(id)?.field.columns.length ? `Row ${Number(row) + 1}, ${words}` : words;
}

function placeProblem(problem) {
  if (!problem.box) return;
  const { number, id, name } = parseBox(problem.box);
  if (number !== state.case || !rows.has(id)) return;
  rows.get(id).notes.prepend(problemNote({ ...problem, message: messageOf(problem) }));
  if (!problem.warning) focusable(boxNamed(name) ?? rows.get(id).row)?.setAttribute("aria-invalid", "true");
}

export function goToField(id, name = id) {
  if (!rows.has(id)) return;
  const { row } = rows.get(id);
  row.hidden = false;
  if (row.closest("fieldset")) row.closest("fieldset").hidden = false;
  row.scrollIntoView({ block: "center" });
  focusable(boxNamed(name) ?? row)?.focus();
}

/** For a field, or for a column as in shafting.sections.bolts, a function that goes there; else nothing. */
export function wayTo(id) {
  if (rows.has(id)) return () => goToField(id);
  const [, list, column] = /^(\w+\.\w+)\.(?:each\.)?(\w+)$/.exec(id) ?? [];
  if (!rows.has(list)) return null;
  return () => {
    goToField(list);
    rows
      .get(list)
      .row.querySelector(".rows")
      ?.dispatchEvent(new CustomEvent("column-wanted", { detail: column }));
  };
}

export function offerNewFiles() {
  for (const source of byId("form").querySelectorAll(".source:not(:focus-within)"))
    source.dispatchEvent(new Event("listing"));
}
