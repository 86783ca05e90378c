// The rule book's list of entries: by clause, or as a search finds them.

import { button, byId, commonest, element, fill, muted, onEnter, problemNotes, prose } from "../shared/dom.js";
import { moveByArrows } from "../shared/pickers.js";
import { ask, follower } from "../shared/server.js";
import { editionNamed } from "../shared/state.js";
import { currentEntry, goToEntry, showEntry } from "./amend.js";

const MOST_LISTED = 150;

const openFolds = new Set();

function entryRow({ id, title, clause, kind }) {
  const where = [`${clause || id} · ${kind}`, id].map((text) => element("small", { title: text }, text));
  const row = button([element("span", {}, prose(title)), where], () => showEntry(id), "row");
  row.dataset.entry = id;
  return row;
}

/** Each is filled when it is first opened. */
function folds(entries, depth) {
  if (depth === entries[0].under.length) return entries.map(entryRow);
  return [...Map.groupBy(entries, (entry) => entry.under[depth])].map(([title, own]) => {
    const key = own[0].under.slice(0, depth + 1).join();
    const chapter = commonest(own.map((entry) => entry.chapter));
    const subject = depth > 0 && chapter !== title && element("small", {}, " ", prose(chapter));
    const fold = element("details", { open: openFolds.has(key) }, element("summary", {}, prose(title), subject));
    fold.ontoggle = () => {
      openFolds[fold.open ? "add" : "delete"](key);
      if (fold.children.length === 1) fold.append(...folds(own, depth + 1));
      markCurrent();
    };
    return fold;
  });
}

function showEntries({ entries }) {
  if (!byId("search").value.trim()) return fill(byId("entries"), entries.length > 0 && folds(entries, 0));
  const count = `${entries.length} found${entries.length > MOST_LISTED ? `; these are the first ${MOST_LISTED}` : ""}`;
  fill(byId("entries"), muted(count), entries.slice(0, MOST_LISTED).map(entryRow));
  markCurrent();
}

export const search = follower(
  [byId("entries")],
  () => ask("search", { edition: editionNamed(), query: byId("search").value }),
  showEntries,
  (problems) => fill(byId("entries"), problemNotes(problems)),
);

export function markCurrent() {
  for (const row of byId("entries").querySelectorAll(".row"))
    row.setAttribute("aria-current", row.dataset.entry === currentEntry());
}

export function setUpBook() {
  byId("search").oninput = search;
  byId("search").onkeydown = onEnter(async () => {
    await search();
    const first = byId("entries").querySelector(".row");
    if (first) goToEntry(first.dataset.entry);
  });
  moveByArrows(byId("entries").parentElement, "input, summary, .row");
}
