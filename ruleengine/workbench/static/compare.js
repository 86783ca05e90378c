// The Compare screen.

import { attempt, tell } from "./dialogs.js";
import { button, byId, fill, muted, option, problemNotes, setReport } from "./dom.js";
import { pickDesign } from "./pickers.js";
import { ask, download, follower } from "./server.js";
import { editionNamed, editionNames, filesOfKind, isDraftUnsaved, on, state, stem } from "./state.js";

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
    if (!answer)
      return fill(
        pane,
        muted("Open a design, or choose a table of designs above."),
        button("Open a design…", pickDesign),
      );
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

function offer(id, options) {
  fill(byId(id), options);
  if (!options.some((known) => known.value === chosen[id])) chosen[id] = options[0].value;
  byId(id).value = chosen[id];
}

function layOut() {
  if (state.screen !== "compare") return;
  const label = (name) => (name === state.draft?.path && isDraftUnsaved() ? `${name} (unsaved)` : name);
  for (const id of ["old", "new"])
    offer(
      id,
      editionNames().map((name) => option(name, label(name))),
    );
  offer("subject", [option("", "The open design"), ...filesOfKind("fleet").map((file) => option(file.path))]);
  offer("base", [option("", "None"), ...filesOfKind("design").map((file) => option(file.path))]);
  byId("base-choice").hidden = !chosen.subject;
  const name = chosen.subject || state.design?.cases[0].name || state.design?.path || "a design";
  byId("impact-heading").textContent = `Effect on ${name}`;
  followers.forEach((follow) => follow());
}

/** A draft is set against the edition that it extends, and a shipped edition against the other. */
function chooseEditions() {
  const { shipped, previous, current } = state.listing;
  const isOwn = !shipped.includes(state.edition);
  Object.assign(
    chosen,
    isOwn ? { old: state.form.extends ?? current, new: state.edition } : { old: previous, new: current },
  );
}

async function downloadReport({ report, ending }) {
  const about = report === "impact" ? stem(chosen.subject || state.design.path) : report;
  const name = `${about}-${stem(chosen.old)}-to-${stem(chosen.new)}${ending}`;
  const warnings = await attempt("No report was made", () =>
    download("comparison-report", { ...QUESTIONS[report](), name }),
  );
  if (warnings?.length)
    await tell(
      "Look over the report",
      warnings.map((message) => ({ message, warning: true })),
    );
}

export function setUpCompare() {
  on("edition draft-saved", chooseEditions);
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
