// The Amend screen, and the entry that is open in it.

import { button, byId, element, fill, muted, onLink, problemNotes, prose, setReport } from "../shared/dom.js";
import { ask, follower } from "../shared/server.js";
import { editionNamed, on, state } from "../shared/state.js";
import { markCurrent, search, setUpBook } from "./book.js";
import { addEntry, renumber, repeal, withdraw } from "./changes.js";
import { layOutDraft, review, setUpDraft } from "./draft.js";
import { editorOf, toConfirm } from "./editor.js";

let visited = []; // the last is on show
let opened = {}; // its page, and its editor
let changes = [];
let isListed = false;

export const currentEntry = () => visited.at(-1);
export const editedEntry = () => opened.editor?.id;

const ownChange = () => changes.find(({ part, id }) => part !== "renumber" && id === (editedEntry() ?? currentEntry()));

function showButtons() {
  const { editor, page } = opened;
  const part = state.draft && ownChange()?.part;
  markCurrent();
  byId("back").disabled = visited.length < 2;
  byId("withdraw").hidden = !part;
  byId("withdraw").textContent = { add: "Remove", repeal: "Undo the repeal" }[part] ?? "Withdraw";
  byId("repeal").hidden = !editor || editor.isAdded || part === "repeal";
  byId("renumber").hidden = !editor || !page?.clause;
}

function showPage(page) {
  setReport(byId("entry-text"), page?.text);
  setReport(byId("entry-related"), page?.related);
}

function showFetched({ id, page, editor }) {
  const title = element("h2", {}, prose(page?.title ?? id ?? ""));
  const lost = !page && !editor && muted("The edition has no entry of this name, or has repealed it.");
  const name = element("p", { className: "muted" }, `${page?.clause ?? ""} `, element("code", {}, editor?.id ?? id));
  opened = { page, editor };
  if (id) visited[visited.length - 1] = id;
  fill(byId("entry-heading"), id ? [title, name, lost] : muted("Search the rule book, or open a clause on the left."));
  fill(byId("editor"), editor && editorOf(editor));
  fill(byId("to-confirm"));
  byId("editor").inert = false;
  showPage(page);
  showButtons();
  review();
}

const fetchEntry = follower(
  [byId("entry")],
  async () => (currentEntry() ? ask("entry", { edition: editionNamed(), id: currentEntry() }) : {}),
  showFetched,
  (problems) => {
    showFetched({ id: currentEntry() });
    fill(byId("entry-heading"), problemNotes(problems));
  },
);

function reloadEntry() {
  byId("editor").inert = true;
  return fetchEntry();
}

async function reloadInPlace() {
  const boxes = () => [...byId("editor").querySelectorAll("input, textarea")];
  const position = boxes().indexOf(document.activeElement);
  await reloadEntry();
  boxes()[position]?.focus();
}

export function showEntry(id) {
  if (id !== currentEntry()) visited.push(id);
  byId("entry").scrollTop = 0;
  return reloadEntry();
}

export async function goToEntry(id) {
  byId("entry").focus();
  await showEntry(id);
}

export const entryLink = (id, label) => button(label, () => goToEntry(id), "link");

/** The part of a review that concerns the open entry. */
export function showReviewed(answer) {
  const faults = answer.lint.filter((problem) => !problem.warning);
  const questions = (answer.toConfirm ?? []).map((key) => toConfirm(editedEntry(), key));
  changes = answer.changes;
  showButtons();
  fill(byId("entry-faults"), problemNotes(faults.slice(0, 3)));
  fill(byId("to-confirm"), questions);
  if (answer.sound) showPage(answer.page);
  else if (currentEntry()) fill(byId("entry-text"), muted("The entry is typeset again once the draft has no fault."));
}

function layOut() {
  if (state.screen !== "amend") return;
  layOutDraft();
  byId("add-entry").hidden = !state.draft;
  if (!isListed) {
    isListed = true;
    search();
    reloadEntry();
  }
  review();
}

export function setUpAmend() {
  let book;
  on("edition", () => {
    if (book && book !== state.form.book) visited = [];
    [isListed, changes, opened, book] = [false, [], {}, state.form.book];
    for (const id of ["entry-faults", "editor", "to-confirm"]) fill(byId(id));
  });
  setUpDraft();
  setUpBook();
  on("screen edition design", layOut);
  on("draft-saved draft-replaced", reloadInPlace);
  on("draft-replaced", search);
  byId("back").onclick = () => {
    visited = visited.slice(0, -1);
    reloadEntry();
  };
  byId("add-entry").onclick = () => addEntry(opened.page);
  byId("withdraw").onclick = () => withdraw(ownChange());
  byId("repeal").onclick = () => repeal(opened.editor, opened.page);
  byId("renumber").onclick = () => renumber(opened.editor, opened.page);
  onLink(byId("entry"), goToEntry);
}
