// Undo and redo for the open design and the open draft, and the copy of unsaved work that outlives a reload.

import { announce, isDesignUnsaved, isDraftUnsaved, on, state } from "./state.js";

const MOST_STEPS = 200;

let typingIn = null; // the box whose input event is under way

/** `read` gives what is to be remembered, and `write` puts it back. */
function history(read, write) {
  let [past, present, future, lastBox] = [[], null, [], null];
  const now = () => JSON.stringify(read());
  const step = (from, to) => {
    if (!from.length) return;
    to.push(present);
    [present, lastBox] = [from.pop(), null];
    write(JSON.parse(present));
  };
  return {
    forget: () => ([past, present, future, lastBox] = [[], now(), [], null]),
    settle: () => ([present, lastBox] = [now(), null]),
    /** All that is typed into one box at a stretch is one step. */
    note() {
      if (now() === present) return;
      if (!typingIn || typingIn !== lastBox) past = [...past.slice(-MOST_STEPS), present];
      [present, future, lastBox] = [now(), [], typingIn];
    },
    undo: () => step(past, future),
    redo: () => step(future, past),
    can: (verb) => (verb === "undo" ? past : future).length > 0,
  };
}

const design = history(
  () => state.design?.cases,
  (cases) => {
    Object.assign(state.design, { cases });
    state.case = Math.min(state.case, cases.length - 1);
    announce("design-replaced design-edited");
  },
);

const draft = history(
  () => state.draft && { text: state.draft.text, edits: state.draft.edits },
  (earlier) => {
    Object.assign(state.draft, earlier);
    announce("draft-replaced draft-edited");
  },
);

export const historyOnShow = () => ({ check: state.design && design, amend: state.draft && draft })[state.screen];

export function keepWork() {
  const { screen, edition, isEditionChosen, ownEdition, savedCases, savedText } = state;
  const open = { screen, edition, isEditionChosen, design: state.design?.version && state.design.path };
  const unsaved = {
    design: isDesignUnsaved() && { design: state.design, savedCases, ownEdition },
    draft: isDraftUnsaved() && { draft: state.draft, savedText },
  };
  try {
    sessionStorage.setItem("open", JSON.stringify({ ...open, unsaved }));
  } catch {
    sessionStorage.setItem("open", JSON.stringify(open)); // no room; the browser still asks before a reload
  }
}

export const keptWork = () => JSON.parse(sessionStorage.getItem("open")) ?? {};

export function setUpHistory() {
  const noteTheBox = (event) => {
    typingIn = event.target.matches("textarea, input:not([type=checkbox])") ? event.target : null;
    setTimeout(() => (typingIn = null));
  };
  addEventListener("input", noteTheBox, true);
  for (const other of ["click", "paste", "focusin"]) addEventListener(other, () => (typingIn = null), true);
  on("design design-moved", design.forget);
  on("edition draft-moved", draft.forget);
  on("draft-saved", draft.settle);
  on("design-edited", design.note);
  on("draft-edited", draft.note);
}
