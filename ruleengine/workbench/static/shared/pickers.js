// Lists from which a design or an edition is opened.

import { attempt, dialog } from "./dialogs.js";
import { button, element, muted, notify, onEnter } from "./dom.js";
import { openDesign, openEdition, refreshListing, startDesign, uploadInto } from "./files.js";
import { filesOfKind, state } from "./state.js";

function fileList(files, open) {
  const rows = files.map((file) =>
    button([element("span", {}, file.path), element("small", {}, file.title)], () => open(file.path), "row"),
  );
  const query = element("input", { type: "search", placeholder: "Filter by name", "aria-label": "Filter by name" });
  const filter = () =>
    rows.forEach((row) => (row.hidden = !row.textContent.toLowerCase().includes(query.value.toLowerCase())));
  return searchList(query, element("div", {}, rows), filter);
}

/** `search` brings the rows in `found` up to date with the `query`. Enter takes the first. */
export function searchList(query, found, search) {
  query.oninput = search;
  query.onkeydown = onEnter(async () => {
    await search();
    found.querySelector("button:not([hidden])")?.click();
  });
  const list = element("div", { className: "file-list" }, query, found);
  moveByArrows(list, "input, button");
  return list;
}

export function moveByArrows(parent, selector) {
  parent.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [...parent.querySelectorAll(selector)].filter((stop) => stop.checkVisibility());
    stops[stops.indexOf(event.target) + step]?.focus();
  });
}

async function uploadDesign() {
  const path = await uploadInto("", ".yaml,.yml,.json,.xlsx,.xlsm,.xls,.ods,.csv,.tsv");
  if (!path) return;
  if (filesOfKind("design").some((file) => file.path === path)) await openDesign(path);
  else notify(`${path} is now in the folder. It is not a single design, so it was not opened.`);
}

/** `first` runs before whatever is chosen. */
export function designChoices(first = () => {}) {
  const then = (act) => (what) => {
    first();
    act(what);
  };
  const designs = filesOfKind("design");
  const kinds = state.form.templates.length ? state.form.templates : [""];
  const starts = kinds.map((kind) =>
    button(["New", kind, "design"].filter(Boolean).join(" "), () => then(startDesign)(kind)),
  );
  return [
    muted(`In ${state.listing.folder}${state.listing.isCutShort ? ", of which only the first files are listed" : ""}`),
    designs.length ? fileList(designs, then(openDesign)) : element("p", {}, "The folder has no designs yet."),
    element("div", { className: "starts" }, starts, button("Upload a file…", then(uploadDesign))),
    muted(`A new design has the fields of ${state.edition}. For another rule book, choose its edition first.`),
  ];
}

export async function pickDesign() {
  await attempt("The folder cannot be listed", refreshListing);
  await dialog("Open a design", (close) => designChoices(() => close(null)));
}

export async function pickEdition() {
  await attempt("The folder cannot be listed", refreshListing);
  const { shipped, current, revisions, titles } = state.listing;
  const editions = [
    ...shipped.map((path) => ({ path, title: `${titles[path]}${path === current ? "; the default" : ""}` })),
    ...filesOfKind("draft", "published").map(({ path, kind, title }) => ({ path, title: `${title ?? ""} (${kind})` })),
    ...revisions.map((path) => ({ path, title: "An earlier revision, since corrected" })),
  ];
  const name = await dialog("Open an edition", (close) => fileList(editions, close));
  if (name) await openEdition(name);
}
