// The boxes in which an entry of the open draft is amended.

import { element, fill } from "./dom.js";
import { announce, state } from "./state.js";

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
    const isChanged = squeezed(input.value) !== squeezed(slot.inherited);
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

function table(id, layout, cells) {
  const by = (keys) => [keys].flat().join(" / ");
  const columns = layout.columns?.map((heading) => `${by(layout.columns_by)}: ${heading}`) ?? ["value"];
  const rows = [...Map.groupBy(cells, (cell) => cell.label)].map(([heading, row]) =>
    element(
      "tr",
      {},
      element("th", {}, heading),
      row.map((cell, index) => element("td", {}, box(id, { ...cell, label: `${heading}, ${columns[index]}` }))),
    ),
  );
  const head = element(
    "tr",
    {},
    [by(layout.rows_by), ...columns].map((text) => element("th", {}, text)),
  );
  return element("div", { className: "grid" }, element("div", {}, element("table", {}, head, rows)));
}

export function editorOf(id, { slots, reason, table: layout }) {
  if (!slots.length)
    return element("p", { className: "muted" }, "This entry has no formula, limit or text to edit here.");
  const cells = slots.filter((slot) => slot.kind === "cell");
  const extra = slots.filter((slot) => slot.label.startsWith("New range"));
  const rest = slots.filter((slot) => !cells.includes(slot) && !extra.includes(slot));
  const why = element("textarea", { value: reason, placeholder: "Why it changes. The amendment table shows this." });
  why.oninput = () => editDraft(id, REASON, why.value);
  const addRange = element(
    "details",
    { open: extra.some((slot) => slot.value) },
    element("summary", {}, "Add a validity range"),
    extra.map((slot) => labelled(id, slot)),
  );
  return element(
    "div",
    { className: "editor" },
    cells.length > 0 && table(id, layout, cells),
    rest.map((slot) => labelled(id, slot)),
    extra.length > 0 && addRange,
    element("label", { className: "slot" }, "Reason", why),
  );
}
