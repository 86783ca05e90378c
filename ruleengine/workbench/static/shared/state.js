// What is open. The server keeps none of it.

export const state = {
  screen: "check",
  listing: null,
  form: null, // the fields of the open edition
  edition: null, // its id or path
  draft: null, // for an edition that can be edited: path, text, version, edits
  savedText: null, // of the draft
  isEditionChosen: false, // by the user, and not by a design
  ownEdition: null, // that which the design names, or its dates choose
  otherBooks: [], // for which the design states something that this result leaves out
  design: null, // path, text, version, cases
  savedCases: null,
  case: 0, // the design itself, or the number of a variant
};

const events = new EventTarget();

/**
 * The events are screen, listing, design, edition, form, own-edition, saved and draft-saved; and for a design or a draft,
 * -edited after any change, -replaced if its boxes did not make that change, and -moved once it has another path.
 */
export const announce = (names) => names.split(" ").forEach((name) => events.dispatchEvent(new Event(name)));
export const on = (names, react) => names.split(" ").forEach((name) => events.addEventListener(name, () => react()));

export function showScreen(name) {
  state.screen = name;
  announce("screen");
}

/** How the server is told of an edition: the open draft goes with its unsaved edits. */
export const editionNamed = (name = state.edition) => (state.draft?.path === name ? state.draft : name);

/** What the server needs for any question about the open design. */
export const designAndEdition = () => ({ design: state.design, edition: editionNamed() });

export const filesOfKind = (...kinds) => state.listing.files.filter((file) => kinds.includes(file.kind));

export function editionNames() {
  const inFolder = filesOfKind("draft", "published").map((file) => file.path);
  return [...new Set([...state.listing.shipped, ...inFolder, ...state.listing.revisions, state.edition])];
}

export const isShipped = (name) => state.listing.shipped.includes(name.split("@")[0]);

export const snapshot = (cases) => JSON.stringify(cases.map((values) => Object.entries(values).sort()));

export const isDesignUnsaved = () =>
  Boolean(state.design) && (!state.design.version || snapshot(state.design.cases) !== state.savedCases);

export const isDraftUnsaved = () =>
  Boolean(state.draft) &&
  (!state.draft.version || state.draft.text !== state.savedText || Object.keys(state.draft.edits).length > 0);

export const fileName = (path) => path.slice(path.lastIndexOf("/") + 1);
export const folderOf = (path) => path.slice(0, path.lastIndexOf("/") + 1);
export const stem = (path) => fileName(path).replace(/\.(ya?ml|zip|csv|tsv|txt|xls\w?)$/i, "");
