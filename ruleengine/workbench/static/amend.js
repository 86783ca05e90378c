// The Amend screen: the rule book, one entry, and what the open draft does.

import {
  button,
  byId,
  counted,
  element,
  fill,
  muted,
  noVerdict,
  onLink,
  problemNote,
  problemNotes,
  prose,
  setReport,
} from "./dom.js";
import { editDraft, editorOf } from "./editor.js";
import { saveDraft, saveDraftAs, startDraft } from "./files.js";
import { moveByArrows, pickDesign } from "./pickers.js";
import { ask, follower, secondFollower } from "./server.js";
import { announce, editionNamed, on, state } from "./state.js";

const HEADINGS = ["title", "effective_from"];
const MOST_LISTED = 150;
const EXAMPLES_IN_SIGHT = 3;

let visited = []; // the last is on show
let amended = [];
let isListed = false;
let isSound = false; // the draft has no fault

const current = () => visited.at(-1);

function entryRow({ id, title, clause }) {
  const where = [id, clause].map((text) => element("small", { title: text }, text));
  const row = button([element("span", {}, prose(title)), where], () => showEntry(id), "row");
  row.dataset.entry = id;
  return row;
}

function chapter([title, entries]) {
  const fold = element("details", {}, element("summary", {}, title));
  fold.addEventListener("toggle", () => fold.append(...entries.map(entryRow)), { once: true });
  return fold;
}

function showEntries({ entries }) {
  if (!byId("search").value.trim())
    return fill(byId("entries"), [...Map.groupBy(entries, (entry) => entry.chapter)].map(chapter));
  const count = `${entries.length} found${entries.length > MOST_LISTED ? `; these are the first ${MOST_LISTED}` : ""}`;
  fill(byId("entries"), muted(count), entries.slice(0, MOST_LISTED).map(entryRow));
  markCurrent();
}

const search = follower(
  [byId("entries")],
  () => ask("search", { edition: editionNamed(), query: byId("search").value }),
  showEntries,
  (problems) => fill(byId("entries"), problemNotes(problems)),
);

function markCurrent() {
  for (const row of byId("entries").querySelectorAll(".row"))
    row.setAttribute("aria-current", row.dataset.entry === current());
  byId("back").disabled = visited.length < 2;
  byId("withdraw").hidden = !state.draft || !amended.includes(current());
}

function showPage(page) {
  setReport(byId("entry-text"), page?.text);
  setReport(byId("entry-related"), page?.related);
}

function showFetched({ id, page, editor }) {
  const title = element("h2", {}, prose(page?.title ?? id ?? ""));
  const lost =
    !page &&
    !editor &&
    muted("The edition has no entry of this name. A repeated entry is found under each of its own names.");
  if (id) visited[visited.length - 1] = id;
  fill(
    byId("entry-heading"),
    id
      ? [title, element("p", { className: "muted" }, element("code", {}, id), ` ${page?.clause ?? ""}`), lost]
      : muted("Search the rule book, or open a chapter, and choose an entry."),
  );
  fill(byId("editor"), editor && editorOf(id, editor));
  byId("editor").inert = false;
  showPage(page);
  markCurrent();
  review();
}

const fetchEntry = follower(
  [byId("entry")],
  async () => (current() ? ask("entry", { edition: editionNamed(), id: current() }) : {}),
  showFetched,
  (problems) => {
    showFetched({ id: current() });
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
  if (id !== current()) visited.push(id);
  byId("entry").scrollTop = 0;
  return reloadEntry();
}

async function goToEntry(id) {
  byId("entry").focus();
  await showEntry(id);
}

function showReview(answer) {
  if (!state.draft) return;
  const faults = answer.lint.filter((problem) => !problem.warning);
  amended = answer.amended;
  markCurrent();
  showEffect(answer);
  fill(
    byId("amended"),
    amended.length ? amended.map((id) => button(id, () => goToEntry(id), "link line")) : muted("None yet."),
  );
  fill(
    byId("lint"),
    answer.lint.length ? problemNotes(answer.lint) : element("p", { className: "good" }, "✓ No faults, no warnings."),
  );
  fill(byId("entry-faults"), problemNotes(faults.slice(0, 3)));
  if (answer.page?.id === current()) showPage(answer.page);
  if (!answer.sound && current())
    fill(byId("entry-text"), muted("The entry is typeset again once the draft has no fault."));
  byId("draft-text").textContent = answer.text ?? "";
  for (const key of HEADINGS) {
    const input = byId(`draft-${key}`);
    if (answer.heading && input !== document.activeElement) input.value = answer.heading[key];
  }
  isSound = answer.sound;
}

function showEffect({ sound, effect, designProblems }) {
  if (effect) setReport(byId("effect"), effect);
  else if (!sound) fill(byId("effect"), noVerdict("The draft has a fault."));
  else if (designProblems) fill(byId("effect"), noVerdict("The design has a fault."), problemNotes(designProblems));
  else fill(byId("effect"), button("Open a design…", pickDesign));
}

const followDraft = follower(
  ["effect", "lint", "entry-text"].map(byId),
  async () => state.draft && ask("review", { draft: state.draft, design: state.design, id: current() }),
  showReview,
  (lint) => showReview({ lint, amended: Object.keys(state.draft?.edits ?? {}).filter(Boolean) }),
);

function review() {
  if (!state.draft || state.screen !== "amend") return;
  runExamples(followDraft());
}

function showExamples(answer) {
  if (!answer) return fill(byId("examples"), muted("They are run once the draft has no fault."));
  const { total, run, broken } = answer;
  const scope = run ? `The draft reaches ${run} of ${total}.` : `The draft reaches none of the ${total}.`;
  const summary = broken.length
    ? element("p", { className: "bad" }, `✗ ${counted(broken.length, "example")} broken. ${scope}`)
    : element("p", { className: "good" }, `✓ None is broken. ${scope}`);
  const notes = broken.map(({ id, messages }) =>
    element(
      "div",
      { className: "broken" },
      button(id, () => goToEntry(id), "link"),
      messages.map((text) => element("small", {}, text)),
    ),
  );
  const advice = broken.length > 0 && muted("If that is intended, work the values out anew and restate them.");
  const open = Boolean(byId("examples").querySelector("details[open]"));
  const rest = notes.splice(EXAMPLES_IN_SIGHT);
  const fold = rest.length > 0 && element("details", { open }, element("summary", {}, `${rest.length} more`), rest);
  fill(byId("examples"), summary, advice, notes, fold);
}

const runExamples = secondFollower(
  [byId("examples")],
  async () => (state.draft && isSound ? ask("examples", { draft: state.draft }) : null),
  showExamples,
  (problems) => fill(byId("examples"), problemNote(problems[0])),
);

function withdraw() {
  state.draft.edits[current()] = { withdrawn: true };
  announce("draft-edited");
  reloadEntry();
}

function layOut() {
  if (state.screen !== "amend") return;
  const { draft, edition } = state;
  for (const id of ["draft", "save-draft", "save-draft-as"]) byId(id).hidden = !draft;
  byId("read-only").hidden = Boolean(draft);
  Object.assign(
    byId("start-draft"),
    draft ? { className: "", textContent: "New…" } : { className: "primary", textContent: "Start a draft…" },
  );
  const advice =
    "To change a formula, a limit, a range or a table, start a draft. It holds only what differs, in a file of its own.";
  fill(byId("read-only"), element("h2", {}, `${edition} is read-only`), muted(advice));
  if (!isListed) {
    isListed = true;
    search();
    reloadEntry();
  }
  review();
}

export function setUpAmend() {
  on("edition", () => {
    [isListed, amended] = [false, []];
    for (const id of ["effect", "lint", "examples", "entry-faults", "amended", "editor"]) fill(byId(id));
  });
  on("screen edition design", layOut);
  on("draft-edited", review);
  on("draft-saved", reloadInPlace);
  byId("search").oninput = search;
  byId("search").onkeydown = async (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    await search();
    const first = byId("entries").querySelector(".row");
    if (first) goToEntry(first.dataset.entry);
  };
  moveByArrows(byId("entries").parentElement, "input, summary, .row");
  byId("back").onclick = () => {
    visited = visited.slice(0, -1);
    reloadEntry();
  };
  byId("withdraw").onclick = withdraw;
  byId("start-draft").onclick = startDraft;
  byId("save-draft").onclick = saveDraft;
  byId("save-draft-as").onclick = saveDraftAs;
  for (const key of HEADINGS) byId(`draft-${key}`).oninput = (event) => editDraft("", key, event.target.value);
  onLink(byId("entry"), goToEntry);
}
