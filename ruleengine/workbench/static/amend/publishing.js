// The proof, a rebase, the seal, and the next revision of a sealed edition.

import { askFor, dialog, formDialog, labelled } from "../shared/dialogs.js";
import { button, byId, element, fill, muted, notify, options, problemNotes, prose, setReport } from "../shared/dom.js";
import { loadEdition, openDesignFrom, refreshListing, replaceDraftText, saveDraft } from "../shared/files.js";
import { Refusal, ask, problemsOf } from "../shared/server.js";
import { editionNamed, editionNames, isDraftUnsaved, showScreen, state, stem } from "../shared/state.js";
import { editDraft } from "./editor.js";

export function showProof(old, later) {
  const body = element("div", { className: "report proof" }, muted("Proving. This can take half a minute."));

  function show({ html, designs }, close) {
    const open = async (design) => {
      close(null);
      if (await openDesignFrom(async () => design, { keepEdition: true })) showScreen("compare");
    };
    setReport(body, html);
    const offers = designs.map((design, index) => button(`Open design ${index + 1}`, () => open(design)));
    body.append(element("div", { className: "starts" }, offers));
  }

  const content = (close) => {
    ask("proof", { old: editionNamed(old), new: editionNamed(later) }).then(
      (answer) => show(answer, close),
      (error) => fill(body, problemNotes(problemsOf(error))),
    );
    return body;
  };
  return dialog(`Proof: ${stem(old)} to ${stem(later)}`, content, undefined, "Close");
}

function conflictBox({ name, title, base, mine, theirs }, onto, choices) {
  const side = (label, text, value) => {
    const radio = value && element("input", { type: "radio", name, onchange: () => (choices[name] = value) });
    return element(value ? "label" : "div", {}, radio, label, element("pre", {}, text));
  };
  const sides = [side("It was", base), side("Keep mine", mine, "mine"), side(`Take ${onto}'s`, theirs, "theirs")];
  const legend = element("legend", {}, prose(title), " ", element("code", {}, name));
  return element("fieldset", { className: "conflict" }, legend, element("div", {}, sides));
}

export function rebaseDraft() {
  const others = editionNames().filter((name) => name !== state.edition);
  const onto = element("select", { value: state.form.extends.replace(/@\d+$/, "") }, options(others));
  const conflicts = element("div");
  let choices = {};
  onto.onchange = () => {
    choices = {};
    fill(conflicts);
  };
  const about = muted("The draft's own changes are stated anew on top of that edition. Nothing is saved yet.");
  return formDialog("Rebase the draft", [about, labelled("Onto", onto), conflicts], "Rebase", async () => {
    const answer = await ask("rebase", { draft: state.draft, onto: onto.value, choices });
    if (answer.text === null) {
      const shown = [...conflicts.querySelectorAll("[type=radio]")].map((radio) => radio.name);
      const fresh = answer.conflicts.filter(({ name }) => !shown.includes(name));
      conflicts.append(...fresh.map((conflict) => conflictBox(conflict, stem(onto.value), choices)));
      throw new Refusal([{ message: "both sides changed the same text; choose one for each", warning: true }]);
    }
    replaceDraftText(answer.text);
    const dropped = answer.dropped.length ? ` Left out, as needless: ${answer.dropped.join(", ")}.` : "";
    notify(`✓ The draft now rests on ${onto.value}.${dropped}`);
  });
}

/** What the commands advise is done here by a button. */
const inPageWords = (problem) => ({
  ...problem,
  hint: problem.hint?.includes("--accept") ? "review them, and accept or restate each" : problem.hint,
});

export function sealDraft() {
  const about = [
    element("p", {}, `${state.draft.path} will be saved and marked as published, with the hash of all that it says.`),
    muted("It can then no longer be edited. A later change takes a new draft, or a new revision."),
  ];
  const before = { title: byId("draft-title").value, effective_from: byId("draft-effective_from").value };
  const texts = { Title: before.title, "In force from (YYYY-MM-DD, or empty)": before.effective_from };

  async function seal(title, effective_from) {
    for (const [key, text] of Object.entries({ title, effective_from }))
      if (text !== before[key]) editDraft("", key, text);
    Object.assign(before, { title, effective_from });
    if (isDraftUnsaved() && !(await saveDraft())) throw new Refusal([{ message: "the draft is not saved" }]);
    const { path, version } = state.draft;
    const { values } = await ask("seal", { path, version }).catch((error) => {
      throw new Refusal(problemsOf(error).map(inPageWords));
    });
    await refreshListing();
    await loadEdition(path);
    notify(`✓ Sealed ${path}. ${values}`);
  }

  return askFor("Seal the edition", texts, "Seal it", seal, about);
}

export function reviseEdition() {
  const path = state.edition;
  const about = muted(
    "A revision corrects a slip in the encoding, under the same name and dates; an amendment takes a new draft. " +
      "The sealed text is kept in the folder “revisions”, and the file becomes a draft of the next revision.",
  );
  const revise = async (reason) => {
    const { revision, frozen } = await ask("revise", { path, reason });
    await refreshListing();
    await loadEdition(path);
    notify(`${path} is now a draft of revision ${revision}. Keep ${frozen} with it.`);
  };
  return askFor("Start the next revision", { "What it corrects": "" }, "Start", revise, about);
}
