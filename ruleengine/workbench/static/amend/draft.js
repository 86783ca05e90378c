// The panel that says what the open draft does, and leads on to its seal.

import { offerDownload } from "../shared/dialogs.js";
import {
  button,
  byId,
  counted,
  element,
  elements,
  fill,
  muted,
  noVerdict,
  problemNote,
  problemNotes,
  prose,
  setReport,
  signButton,
} from "../shared/dom.js";
import { refreshForm, saveDraft, saveDraftAs, startDraft } from "../shared/files.js";
import { pickDesign } from "../shared/pickers.js";
import { ask, follower, secondFollower } from "../shared/server.js";
import { editionNamed, isShipped, on, state, stem } from "../shared/state.js";
import { currentEntry, editedEntry, entryLink, showReviewed } from "./amend.js";
import { withdraw } from "./changes.js";
import { editDraft } from "./editor.js";
import { reviewMoves } from "./moves.js";
import { rebaseDraft, reviseEdition, sealDraft, showProof } from "./publishing.js";

const HEADINGS = ["title", "effective_from", "applies_by"];
const VERBS = { add: "New", amend: "Amended", repeal: "Repealed", renumber: "Renumbered" };
const EXAMPLES_IN_SIGHT = 2;

let isSound = false; // the draft has no fault

const good = (text) => element("p", { className: "good" }, `✓ ${text}`);

function folded(parent, items, inSight, summary) {
  const open = Boolean(parent.querySelector("details[open]"));
  const rest = items.slice(inSight);
  const fold = rest.length > 0 && element("details", { open }, element("summary", {}, summary(rest.length)), rest);
  return [items.slice(0, inSight), fold];
}

function changeLine(change) {
  const { part, id, title } = change;
  const name = ["add", "amend"].includes(part) ? entryLink(id, prose(title)) : prose(title);
  const remove = signButton("×", `Take back: ${title}`, () => withdraw(change));
  return element("div", { className: "change" }, element("small", {}, VERBS[part]), element("span", {}, name), remove);
}

function showReview(answer) {
  if (!state.draft || !answer) return;
  showReviewed(answer);
  showEffect(answer);
  const own = answer.changes.filter((change) => !change.isExample);
  const lines = [...own, ...answer.changes.filter((change) => change.isExample)].map(changeLine);
  const shown = folded(byId("amended"), lines, own.length, (count) => counted(count, "worked example"));
  fill(byId("amended"), lines.length ? shown : muted("None yet. Open an entry and edit it, or add one."));
  fill(byId("lint"), answer.lint.length ? problemNotes(answer.lint) : good("No faults, no warnings."));
  byId("draft-text").textContent = answer.text ?? "";
  for (const key of HEADINGS) {
    const input = byId(`draft-${key}`);
    if (answer.heading && input !== document.activeElement) input.value = answer.heading[key];
  }
  isSound = Boolean(answer.sound);
  for (const id of ["prove", "review-moves", "seal"]) byId(id).disabled = !isSound;
}

function showEffect({ sound, effect, designProblems }) {
  if (effect) setReport(byId("effect"), effect);
  else if (!sound) fill(byId("effect"), noVerdict("The draft has a fault."));
  else if (designProblems) fill(byId("effect"), noVerdict("The design has a fault."), problemNotes(designProblems));
  else fill(byId("effect"), button("Open a design…", pickDesign));
}

/** Even a draft that cannot be put together lets its edits be taken back. */
function showRefusal(lint) {
  const ids = Object.keys(state.draft?.edits ?? {}).filter(Boolean);
  showReview({ lint, changes: ids.map((id) => ({ part: "amend", id, title: id })) });
}

const followDraft = follower(
  ["effect", "lint", "entry-text"].map(byId),
  async () =>
    state.draft &&
    ask("review", { draft: state.draft, design: state.design, id: currentEntry(), edited: editedEntry() }),
  showReview,
  showRefusal,
);

export function review() {
  if (state.draft && state.screen === "amend") runExamples(followDraft());
}

function showExamples(answer) {
  if (!answer) return fill(byId("examples"), muted("They are run once the draft has no fault."));
  const { total, run, broken } = answer;
  const scope = run ? `The draft reaches ${run} of ${total}.` : `The draft reaches none of the ${total}.`;
  const count = `${counted(broken.length, "example")} no longer ${broken.length > 1 ? "come" : "comes"} out`;
  const summary = broken.length ? element("p", { className: "bad" }, `✗ ${count}.`) : good("All come out.");
  const notes = broken.map(({ id, messages }) =>
    element("div", { className: "broken" }, entryLink(id, id), elements("small", messages)),
  );
  summary.append(element("small", {}, ` ${scope}`));
  const inSight = notes.length > EXAMPLES_IN_SIGHT ? 0 : EXAMPLES_IN_SIGHT;
  const shown = folded(byId("examples"), notes, inSight, () => "Which ones");
  fill(byId("examples"), summary, shown);
}

const runExamples = secondFollower(
  [byId("examples")],
  async () => (state.draft && isSound ? ask("examples", { draft: state.draft }) : null),
  showExamples,
  (problems) => fill(byId("examples"), problemNote(problems[0])),
);

function downloadPaper({ paper: ending, tracked }) {
  const name = `${stem(state.edition)}-paper${tracked ? "-tracked" : ""}${ending}`;
  const editions = { old: state.form.extends, new: editionNamed() };
  return offerDownload("comparison-report", { ...editions, name, tracked: Boolean(tracked) });
}

export function layOutDraft() {
  const { draft, edition, form } = state;
  for (const id of ["draft", "save-draft", "save-draft-as", "seal"]) byId(id).hidden = !draft;
  byId("read-only").hidden = Boolean(draft);
  byId("onward").hidden = !draft && !form.extends;
  byId("prove").hidden = byId("papers").hidden = !form.extends;
  byId("rebase").hidden = !form.extends || !draft;
  byId("prove").disabled = Boolean(draft) && !isSound;
  byId("start-draft").className = draft ? "" : "primary";
  byId("start-draft").textContent = draft ? "New…" : "Start a draft…";
  const canRevise = !isShipped(edition) && !edition.endsWith(".zip");
  const revision = [`Revision ${form.revision}, with the hash `, element("code", {}, form.seal)];
  fill(
    byId("read-only"),
    element("h2", {}, `${stem(edition)} is ${form.status === "published" ? "sealed" : "read-only"}`),
    element("p", {}, form.title),
    element("p", { className: "muted seal" }, revision),
    muted("To change a formula, a limit, a range or a table, start a draft. It holds only what differs."),
    canRevise && element("p", {}, button("Correct a slip in it…", reviseEdition)),
  );
}

export function setUpDraft() {
  on("edition", () => {
    isSound = false;
    for (const id of ["effect", "lint", "examples", "amended"]) fill(byId(id));
  });
  on("draft-edited", review);
  on("draft-replaced", refreshForm);
  byId("start-draft").onclick = startDraft;
  byId("save-draft").onclick = saveDraft;
  byId("save-draft-as").onclick = saveDraftAs;
  byId("review-moves").onclick = reviewMoves;
  byId("prove").onclick = () => showProof(state.form.extends, state.edition);
  byId("rebase").onclick = rebaseDraft;
  byId("seal").onclick = sealDraft;
  for (const offer of document.querySelectorAll("[data-paper]")) offer.onclick = () => downloadPaper(offer.dataset);
  for (const key of HEADINGS) byId(`draft-${key}`).oninput = (event) => editDraft("", key, event.target.value);
}
