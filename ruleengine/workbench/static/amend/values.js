// Puts a value into a formula, for those who know its symbol or title and not its id.

import { dialog, textInput } from "../shared/dialogs.js";
import { button, element, fill, muted, problemNotes, prose } from "../shared/dom.js";
import { searchList } from "../shared/pickers.js";
import { ask, follower } from "../shared/server.js";
import { editionNamed } from "../shared/state.js";

const MOST_LISTED = 40;

function valueList(close) {
  const query = textInput("", { type: "search", placeholder: "Symbol or word", ariaLabel: "Symbol or word" });
  const found = element("div");
  const row = ({ id, title, unit }) =>
    button([element("span", {}, prose(title), unit && ` [${unit}]`), element("small", {}, id)], () => close(id), "row");
  const show = ({ entries, columns }) => {
    const values = [...columns, ...entries.filter(({ kind }) => kind === "input" || kind === "rule")];
    fill(found, values.length ? values.slice(0, MOST_LISTED).map(row) : muted("None is found."));
  };
  const question = () => ask("search", { edition: editionNamed(), query: query.value });
  const search = follower([found], question, show, (problems) => fill(found, problemNotes(problems)));
  return searchList(query, found, search);
}

/** It works on the formula in `parent` that last had the focus. */
export function valueInserter(parent) {
  let last;
  parent.addEventListener("focusin", ({ target }) => target.matches(".formula") && (last = target));
  return button("Insert a value…", async () => {
    const box = last?.isConnected ? last : parent.querySelector(".formula");
    const id = box && (await dialog("Insert a value", valueList));
    if (!id) return;
    const [start, end] = box === last ? [box.selectionStart, box.selectionEnd] : [box.value.length, box.value.length];
    box.setRangeText(/[\w.\])]$/.test(box.value.slice(0, start)) ? ` ${id}` : id, start, end, "end");
    box.focus();
    box.dispatchEvent(new Event("input"));
  });
}
