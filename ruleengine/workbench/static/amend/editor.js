// The boxes in which an entry of the open draft is amended.

import { button, element, elements, fill, signButton, tableRow } from "../shared/dom.js";
import { announce, state } from "../shared/state.js";
import { entryLink, goToEntry } from "./amend.js";
import { addCase, addColumn, addRow, addToRoute, changeAtOnce } from "./changes.js";
import { valueInserter } from "./values.js";

const REASON = '["reason"]';

export function editDraft(id, key, text) {
  (state.draft.edits[id] ??= {})[key] = text;
  announce("draft-edited");
}

const squeezed = (text) => text.trim().replace(/\s+/g, " ");

/** The box, and a line that shows the inherited text once the box differs from it. */
function box(id, slot) {
  const input = element(slot.kind === "cell" ? "input" : "textarea", {
    value: slot.value,
    className: slot.kind,
    spellcheck: false,
  });
  const was = element("small", { className: "was" });
  const compare = () => {
    const isChanged = slot.inherited !== null && squeezed(input.value) !== squeezed(slot.inherited);
    input.classList.toggle("changed", isChanged);
    fill(was, isChanged && slot.inherited && `was ${slot.inherited}`);
  };
  input.setAttribute("aria-label", slot.label);
  input.oninput = () => {
    compare();
    editDraft(id, slot.key, input.value);
  };
  compare();
  return [input, was];
}

const labelled = (id, slot) => element("label", { className: "slot" }, slot.label, box(id, slot));

function headingsOf(layout) {
  const by = (keys) => [keys].flat().join(" / ");
  return [
    by(layout.rows_by),
    ...(layout.columns?.map((heading) => `${by(layout.columns_by)}: ${heading}`) ?? ["value"]),
  ];
}

function table({ id, table: layout }, cells) {
  const headings = headingsOf(layout);
  const rows = [...Map.groupBy(cells, (cell) => cell.label)].map(([heading, row]) => {
    const boxes = row.map((cell, index) => box(id, { ...cell, label: `${heading}, ${headings[index + 1]}` }));
    const remove = signButton("×", `Remove the row ${heading}`, () => changeAtOnce("remove-row", { id, heading }));
    return tableRow(element("th", {}, heading), elements("td", [...boxes, remove]));
  });
  const head = tableRow(elements("th", headings));
  return element("div", { className: "rows" }, element("div", {}, element("table", {}, head, rows)));
}

/** The slots of one case stand together. */
function inGroups({ id, cases }, slots) {
  const caseOf = (slot) => (JSON.parse(slot.key)[0] === "cases" ? JSON.parse(slot.key)[1] : slot);
  return [...Map.groupBy(slots, caseOf)].map(([index, own]) => {
    const boxes = own.map((slot) => labelled(id, slot));
    if (typeof index !== "number") return boxes;
    const remove =
      cases > 1 && signButton("×", `Remove case ${index + 1}`, () => changeAtOnce("remove-case", { id, index }));
    return element("div", { className: "case" }, boxes, remove);
  });
}

function members({ id, members: all }) {
  const line = ({ id: member, title }) => {
    const remove = signButton("×", `Take ${title} off the route`, () => changeAtOnce("remove-member", { id, member }));
    const name = element("span", {}, entryLink(member, title));
    return element("div", { className: "change" }, name, all.length > 1 && remove);
  };
  return element("div", {}, element("p", { className: "slot" }, "It requires"), all.map(line));
}

function copiesNote({ id, pattern, copies }) {
  if (copies.length < 2) return null;
  const links = copies.map((copy, index) => [index > 0 && ", ", element("code", {}, copy)]);
  const spread = async () => (await changeAtOnce("every-copy", { id })) && goToEntry(pattern);
  const words =
    id === pattern
      ? ["You are amending every copy: ", links, ". A word in <…> differs from copy to copy."]
      : ["This text stands in ", links, ". ", button(`Amend all ${copies.length} copies`, spread)];
  return element("p", { className: "copies" }, words);
}

export function toConfirm(id, key) {
  const answer = (holds) => () => changeAtOnce("confirm", { id, key, holds });
  return element(
    "p",
    { className: "copies" },
    `The ${key} of this entry was written for the old formula. Edit it, or say: `,
    button("It still holds", answer(true)),
    " ",
    button("Remove it", answer(false)),
  );
}

export function editorOf(editor) {
  const { id, kind, slots, reason } = editor;
  const cells = slots.filter((slot) => slot.kind === "cell");
  const rare = slots.filter((slot) => slot.isRare);
  const usual = slots.filter((slot) => !cells.includes(slot) && !slot.isRare);
  const why = element("textarea", {
    id: "reason",
    value: reason,
    placeholder: "Why it changes. The paper shows this.",
  });
  why.oninput = () => editDraft(id, REASON, why.value);
  const isTouched = rare.some((slot) => slot.inherited !== null && slot.value !== slot.inherited);
  const summary = kind === "rule" ? "Title, symbol, a new range of validity…" : "Title and other fields…";
  const rareBoxes = rare.map((slot) => labelled(id, slot));
  const more = element("details", { open: isTouched }, element("summary", {}, summary), rareBoxes);
  const whole = element("div", { className: "editor" });
  const offers = [
    ["rule", "requirement", "check"].includes(kind) && !cells.length && valueInserter(whole),
    editor.cases > 0 && button("Add a case…", () => addCase(editor)),
    cells.length > 0 && button("Add a row…", () => addRow(editor, headingsOf(editor.table))),
    editor.isList && button("Add a column…", () => addColumn(editor)),
    kind === "route" && button("Add to the route…", () => addToRoute(editor)),
    kind === "requirement" && id !== editor.pattern && button("Put it on a route…", () => addToRoute(editor)),
  ];
  fill(
    whole,
    copiesNote(editor),
    cells.length > 0 && table(editor, cells),
    inGroups(editor, usual),
    kind === "route" && members(editor),
    element("div", { className: "offers" }, offers),
    rare.length > 0 && more,
    element("label", { className: "slot" }, "Reason", why),
  );
  return whole;
}
