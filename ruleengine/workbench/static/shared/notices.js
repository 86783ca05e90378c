// The bar under the header: what must be known about the open edition before any result is read.

import { rebaseDraft } from "../amend/publishing.js";
import { button, byId, element, fill, sentence } from "./dom.js";
import { openEdition } from "./files.js";
import { on, state } from "./state.js";

const TO_REBASE = ["stale-base", "undoes"];

const line = (text, ...more) => element("p", {}, `! ${text} `, more);
const checkUnder = (name, how) => button(`Check it under ${name}`, () => openEdition(name, how), "link");

function otherEdition() {
  const { design, edition, ownEdition, screen, listing } = state;
  const usual = ownEdition ?? listing.current;
  if (screen !== "check" || !design || edition === usual || state.otherBooks.includes(usual)) return null;
  const why = ownEdition ? `This design falls under ${usual}` : `This design names no edition, which means ${usual}`;
  return line(`${why}. The result below is under ${edition}.`, checkUnder(usual, { isChosen: false }));
}

function otherBook(id) {
  const words = `This design also serves ${id}; the result below is only for ${state.edition}.`;
  return state.screen === "check" && line(words, checkUnder(id));
}

const onTheFile = () =>
  (state.design?.cautions ?? []).map(({ message, hint }) =>
    line(`${state.design.path}: ${message}${hint ? `; ${hint}` : ""}.`),
  );

function show() {
  if (!state.form) return;
  const notices = state.form.notices.map(({ code, message }) =>
    line(`${sentence(message)}.`, state.draft && TO_REBASE.includes(code) && button("Rebase…", rebaseDraft, "link")),
  );
  const all = state.screen !== "compare" && [onTheFile(), otherEdition(), state.otherBooks.map(otherBook), notices];
  const lines = element("div", {}, all);
  if (lines.textContent !== byId("edition-notices").textContent) fill(byId("edition-notices"), lines);
}

export function setUpNotices() {
  on("screen design edition form own-edition saved", show);
}
