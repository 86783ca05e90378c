// Starts the page: the header, the keys, and what was open before a reload.

import { setUpAmend } from "./amend.js";
import { setUpCheck } from "./check.js";
import { setUpCompare } from "./compare.js";
import { byId, element, fill, notify, problemNotes } from "./dom.js";
import { followTheDisk, loadDesign, loadEdition, refreshListing, saveDesign, saveDraft } from "./files.js";
import { pickDesign, pickEdition } from "./pickers.js";
import { problemsOf, takeToken } from "./server.js";
import { announce, isDesignUnsaved, isDraftUnsaved, on, showScreen, state } from "./state.js";

const tabs = [...document.querySelectorAll("[data-screen]")];

function showHeader() {
  const { design, draft, edition, screen } = state;
  for (const tab of tabs) {
    tab.setAttribute("aria-current", tab.dataset.screen === screen);
    byId(tab.dataset.screen).hidden = tab.dataset.screen !== screen;
  }
  const label = (id, name, isUnsaved) => {
    byId(id).querySelector("em")?.remove();
    byId(id).querySelector("span").textContent = name;
    if (isUnsaved) byId(id).append(element("em", {}, "● unsaved"));
  };
  label("choose-design", design?.path ?? "none open", isDesignUnsaved());
  label("choose-edition", edition, isDraftUnsaved());
  document.title = `${design ? `${design.path} – ` : ""}ruleengine workbench`;
  const open = { screen, design: design?.version && design.path, edition: !draft || draft.version ? edition : null };
  sessionStorage.setItem("open", JSON.stringify(open));
}

function onKey(event) {
  const isSave = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s";
  const tab = event.altKey && !event.ctrlKey && ["1", "2", "3"].includes(event.key) && tabs[event.key - 1];
  if (!isSave && !tab) return;
  event.preventDefault();
  if (document.querySelector("dialog")) return;
  if (tab) tab.click();
  else if (state.screen === "amend" && state.draft) saveDraft();
  else if (state.screen === "check" && state.design) saveDesign();
}

/** Files may have been edited in another program meanwhile. */
async function lookAgain() {
  await refreshListing().then(followTheDisk, () => {});
  if (state.screen !== "compare") announce("screen");
}

async function start() {
  const before = JSON.parse(sessionStorage.getItem("open")) ?? {};
  await refreshListing();
  setUpCheck();
  setUpAmend();
  setUpCompare();
  on("screen design design-edited edition draft-edited saved", showHeader);
  await loadEdition(before.edition ?? state.listing.current).catch(() => loadEdition(state.listing.current));
  if (before.design) await loadDesign(before.design).catch(() => notify(`${before.design} cannot be opened again.`));
  showScreen(before.screen ?? "check");
  for (const tab of tabs) tab.onclick = () => showScreen(tab.dataset.screen);
  byId("choose-design").onclick = pickDesign;
  byId("choose-edition").onclick = pickEdition;
  addEventListener("keydown", onKey);
  addEventListener("focus", lookAgain);
  addEventListener("beforeunload", (event) => {
    if (isDesignUnsaved() || isDraftUnsaved()) event.preventDefault();
  });
}

takeToken();
addEventListener("hashchange", () => takeToken() && (state.listing ? lookAgain() : location.reload()));
start().catch((error) => {
  const title = element("h2", {}, "The workbench cannot start");
  fill(document.body, element("div", { className: "card" }, title, problemNotes(problemsOf(error))));
});
