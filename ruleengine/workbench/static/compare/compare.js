// The Compare screen.

import { offerDownload } from "../shared/dialogs.js";
import { button, byId, fill, muted, onLink, option, options, problemNotes, setReport } from "../shared/dom.js";
import { showProof } from "../amend/publishing.js";
import { openDesignFrom, openEdition } from "../shared/files.js";
import { pickDesign } from "../shared/pickers.js";
import { ask, follower } from "../shared/server.js";
import {
  editionNamed,
  editionNames,
  filesOfKind,
  isDraftUnsaved,
  isShipped,
  on,
  showScreen,
  state,
  stem,
} from "../shared/state.js";

const chosen = { old: null, new: null, subject: "", base: "" };

const editions = () => ({ old: editionNamed(chosen.old), new: editionNamed(chosen.new) });
const subject = () => (chosen.subject ? { fleet: chosen.subject, base: chosen.base } : { design: state.design });
const QUESTIONS = { impact: () => ({ ...editions(), ...subject() }), amendments: editions };

function followerOf(part) {
  const pane = byId(part);
  const offer = (isOffered) =>
    document.querySelectorAll(`[data-report=${part}]`).forEach((found) => (found.disabled = !isOffered));
  const hasNoSubject = () => part === "impact" && !chosen.subject && !state.design;
  const show = (answer) => {
    offer(Boolean(answer));
    const advice = "Open a design, or choose a table of designs above.";
    if (!answer) return fill(pane, muted(advice), button("Open a design…", pickDesign));
    setReport(pane, answer.html);
    pane.append(...problemNotes(answer.problems));
  };
  const fail = (problems) => {
    offer(false);
    fill(pane, problemNotes(problems));
  };
  return follower([pane], async () => (hasNoSubject() ? null : ask("compare", QUESTIONS[part]())), show, fail);
}

const followers = Object.keys(QUESTIONS).map(followerOf);

function offer(id, offers) {
  fill(byId(id), offers);
  if (!offers.some((known) => known.value === chosen[id])) chosen[id] = offers[0].value;
  byId(id).value = chosen[id];
}

function layOut() {
  if (state.screen !== "compare") return;
  const label = (name) => (name === state.draft?.path && isDraftUnsaved() ? `${name} (unsaved)` : name);
  for (const id of ["old", "new"]) offer(id, options(editionNames(), label));
  offer("subject", [option("", "The open design"), ...filesOfKind("fleet").map((file) => option(file.path))]);
  offer("base", [option("", "None"), ...filesOfKind("design").map((file) => option(file.path))]);
  byId("base-choice").hidden = byId("fleet-sheet").hidden = !chosen.subject;
  const name = chosen.subject || state.design?.cases[0].name || state.design?.path || "a design";
  byId("impact-heading").textContent = `Effect on ${name}`;
  followers.forEach((follow) => follow());
}

/** An edition is set against what it replaces, or against what has replaced it. */
function chooseEditions() {
  const { edition, form, listing } = state;
  const isSuperseded = edition === listing.previous || (isShipped(edition) && edition.includes("@"));
  const newer = edition === listing.previous ? listing.current : edition.split("@")[0];
  const earlier = listing.revisions.find((name) => stem(name) === `${stem(edition)}@${form.revision - 1}`);
  const old =
    (edition === listing.current && listing.previous) ||
    (!isShipped(edition) && earlier) ||
    (form.extends ?? earlier ?? edition);
  Object.assign(chosen, isSuperseded ? { old: edition, new: newer } : { old, new: edition });
}

function downloadReport({ report, ending, tracked }) {
  const about = report === "impact" ? stem(chosen.subject || state.design.path) : report;
  const name = `${about}-${stem(chosen.old)}-to-${stem(chosen.new)}${tracked ? "-tracked" : ""}${ending}`;
  return offerDownload("comparison-report", { ...QUESTIONS[report](), name, tracked: Boolean(tracked) });
}

/** A design that flips is opened under the new edition. */
async function openRow(target) {
  const { new: edition, subject: fleet, base } = chosen;
  const row = () => ask("open-row", { fleet, base, row: target.replace("row-", ""), edition: editionNamed(edition) });
  if (!target.startsWith("row-") || !(await openDesignFrom(row, { keepEdition: true }))) return;
  showScreen("check");
  if (edition !== state.edition) await openEdition(edition);
}

export function setUpCompare() {
  on("edition form draft-saved", chooseEditions);
  onLink(byId("impact"), openRow);
  byId("prove-editions").onclick = () => showProof(chosen.old, chosen.new);
  on("screen edition design listing", layOut);
  for (const id of Object.keys(chosen)) {
    byId(id).onchange = () => {
      chosen[id] = byId(id).value;
      layOut();
    };
  }
  for (const offered of document.querySelectorAll("[data-report]"))
    offered.onclick = () => downloadReport(offered.dataset);
}
