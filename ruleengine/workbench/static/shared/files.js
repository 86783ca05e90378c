// Opens and saves designs and drafts, and lets no unsaved work go without a question.

import { askFor, attempt, choose, pickFile, tell } from "./dialogs.js";
import { muted, notify, problemNotes } from "./dom.js";
import { Refusal, ask, problemsOf, upload } from "./server.js";
import { announce, editionNamed, folderOf, isDesignUnsaved, isDraftUnsaved, snapshot, state } from "./state.js";

export async function refreshListing() {
  const listing = await ask("listing");
  if (JSON.stringify(listing) === JSON.stringify(state.listing)) return;
  state.listing = listing;
  announce("listing");
}

export function setDesign({ ownEdition = null, ...design }, savedCases = snapshot(design.cases)) {
  Object.assign(state, { design, case: 0, savedCases, ownEdition, otherBooks: [] });
  announce("design");
}

export async function setEdition(edition, draft, savedText = draft?.text) {
  const form = await ask("form", { edition: draft ?? edition });
  Object.assign(state, { edition, draft, form, savedText, otherBooks: [] });
  announce("edition");
}

/** A draft may have changed a field, or its base. */
export async function refreshForm() {
  const { draft } = state;
  const form = draft && (await ask("form", { edition: draft }).catch(() => null));
  if (!form || draft !== state.draft || JSON.stringify(form) === JSON.stringify(state.form)) return;
  state.form = form;
  announce("form");
}

/** For a text from the server, which has all the edits in it. */
export function replaceDraftText(text) {
  Object.assign(state.draft, { text, edits: {} });
  announce("draft-replaced draft-edited");
}

/** Opens the edition that the design falls under. One that the user chose stays, unless the design has its own. */
export async function followOwnEdition(own) {
  const stays = state.isEditionChosen && (state.form.isOfUsualBook || state.draft);
  const wanted = own ?? (stays ? state.edition : state.listing.current);
  const isTryingADraft = state.draft && state.screen !== "check";
  if (wanted !== state.edition && !isTryingADraft) await openEdition(wanted, { isChosen: false });
}

const readDesign = (path) => ask("open-design", { path, edition: editionNamed() });
const readDraft = async (path) => (await ask("open-edition", { path })).draft;

export const loadDesign = async (path) => setDesign(await readDesign(path));
export const loadEdition = async (path) => setEdition(path, await readDraft(path));

const beingSaved = new Set();

const DESIGN = {
  open: () => state.design,
  isUnsaved: isDesignUnsaved,
  load: loadDesign,
  read: readDesign,
  take: setDesign,
  async write(name) {
    const { design } = state;
    const sent = snapshot(design.cases);
    const saved = await ask("save-design", { design, name, edition: editionNamed() });
    const hasMoved = folderOf(saved.path) !== folderOf(design.path);
    Object.assign(design, saved, { cautions: [] });
    if (design !== state.design) return;
    state.savedCases = saved.cases ? snapshot(saved.cases) : sent;
    if (hasMoved) announce("design-moved design-replaced");
  },
};

const DRAFT = {
  open: () => state.draft,
  isUnsaved: isDraftUnsaved,
  load: loadEdition,
  read: readDraft,
  take: (draft) => setEdition(draft.path, draft),
  async write(name) {
    // Saving turns the edits into the file's text, so none may be made meanwhile.
    const hold = (event) => event.preventDefault();
    addEventListener("beforeinput", hold, true);
    try {
      const { draft } = await ask("save-draft", { draft: state.draft, name });
      Object.assign(state, { draft, edition: draft.path, savedText: draft.text });
    } finally {
      removeEventListener("beforeinput", hold, true);
    }
    announce("draft-saved");
    if (name) announce("draft-moved");
  },
};

/** Takes over what another program has saved, unless that would cost unsaved work. */
export async function followTheDisk() {
  for (const kind of [DESIGN, DRAFT]) {
    const open = kind.open();
    const isUntouched = () => open === kind.open() && !kind.isUnsaved() && !beingSaved.has(kind);
    if (!open || !isUntouched()) continue;
    const onDisk = await kind.read(open.path).catch(() => null);
    if (!onDisk || onDisk.version === open.version || !isUntouched()) continue;
    await kind.take(onDisk);
    notify(`${open.path} has changed on disk, and was opened again.`);
  }
}

async function write(kind, name) {
  await kind.write(name);
  notify(`✓ Saved ${kind.open().path}`);
  announce("saved");
  await refreshListing();
}

function saveAs(kind) {
  const saveUnder = (typed) => {
    const name = typed.replace(/^"(.*)"$/, "$1");
    if (!/[^./\\]$/.test(name)) throw new Refusal([{ message: "the file needs a name" }]);
    return write(kind, (/[/\\]/.test(name) ? name : `./${name}`) + (/\.ya?ml$/i.test(name) ? "" : ".yaml"));
  };
  const where = muted(`In ${state.listing.folder}. A folder before the name is made if need be.`);
  return askFor("Save as", { "File name": kind.open().path }, "Save", saveUnder, where);
}

/** Resolves with whether it was saved. */
async function save(kind) {
  if (beingSaved.has(kind)) return false;
  beingSaved.add(kind);
  try {
    await write(kind);
    return true;
  } catch (error) {
    return await recover(kind, problemsOf(error));
  } finally {
    beingSaved.delete(kind);
  }
}

async function recover(kind, problems) {
  if (problems[0].code === "exists") return saveAs(kind);
  if (problems[0].code !== "conflict") return tell("Not saved", problems);
  const answers = { copy: "Save mine under another name…", reload: "Discard mine and reload" };
  const answer = await choose("Not saved", problemNotes(problems), answers);
  if (answer === "reload") await attempt("It cannot be opened", () => kind.load(kind.open().path));
  return answer === "copy" && saveAs(kind);
}

export const saveDesignAs = () => saveAs(DESIGN);
export const saveDesign = () => (state.design.version ? save(DESIGN) : saveDesignAs());
export const saveDraftAs = () => saveAs(DRAFT);
export const saveDraft = () => save(DRAFT);

async function mayLeave(kind) {
  if (!kind.isUnsaved()) return true;
  const answers = { save: "Save", discard: "Discard the changes" };
  const answer = await choose("Unsaved changes", `${kind.open().path} has changes that are not saved.`, answers);
  return answer === "save" ? (kind === DESIGN ? saveDesign() : saveDraft()) : answer === "discard";
}

export const openDesign = (path) => openDesignFrom(() => readDesign(path));

/** `read` gives the design's state. Resolves with whether it was opened. */
export async function openDesignFrom(read, { keepEdition = false } = {}) {
  const design = (await mayLeave(DESIGN)) && (await attempt("The design cannot be opened", read));
  if (!design) return false;
  state.design = null; // so that the old one is not checked under the new one's edition
  if (!keepEdition) await followOwnEdition(design.ownEdition);
  setDesign(design);
  return true;
}

export async function startDesign(kind) {
  if (!(await mayLeave(DESIGN))) return;
  await attempt("No design was started", async () =>
    setDesign(await ask("new-design", { kind, edition: editionNamed() })),
  );
}

export async function openEdition(name, { isChosen = true } = {}) {
  if (!(await mayLeave(DRAFT))) return;
  state.isEditionChosen = isChosen;
  await attempt("The edition cannot be opened", () => loadEdition(name));
}

export async function startDraft() {
  if (!(await mayLeave(DRAFT))) return;
  const base = state.draft && !state.draft.version ? state.form.extends : state.edition;
  await askFor(`Start a draft from ${base}`, { Name: "draft-1", Title: "" }, "Start", async (id, title) => {
    const { draft } = await ask("new-draft", { id, title, extends: base });
    state.isEditionChosen = true;
    await setEdition(draft.path, draft);
  });
}

/** Copies a file of the user's choice into the folder, and resolves with its path there. */
export async function uploadInto(folder, accept) {
  const file = await pickFile(accept);
  if (!file) return null;
  return attempt("The file was not uploaded", async () => {
    await upload(folder + file.name, file);
    await refreshListing();
    return folder + file.name;
  });
}
