// A list or a table of a design: rows typed in place, or a file in the folder.

import { askFor, choose } from "../shared/dialogs.js";
import { button, counted, element, fill, muted, option, problemNotes, setReport } from "../shared/dom.js";
import { uploadInto } from "../shared/files.js";
import { ask, follower, problemsOf } from "../shared/server.js";
import { editionNamed, fileName, filesOfKind, folderOf, state } from "../shared/state.js";
import { assignColumns } from "./columns.js";
import { asText, focusable, menu } from "./controls.js";
import { grid } from "./grid.js";

const [TYPED, UPLOAD] = ["/typed", "/upload"]; // no relative path starts with a slash

const isTyped = (value) => Array.isArray(value) && value.some((row) => typeof row !== "string");
const isGroup = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const filesIn = (value) => (isGroup(value) ? value.file : value);

/** The path of a file in the folder, as the open design has to name it. */
export function fromDesign(path) {
  const [from, to] = [folderOf(state.design.path).split("/").slice(0, -1), path.split("/")];
  while (from.length && from[0] === to[0]) [from, to].forEach((parts) => parts.shift());
  return [...from.map(() => ".."), ...to].join("/");
}

/** What the reader finds by itself is left unsaid. A heading outlasts a new order of the columns; a position does not. */
function sourceWith(source, columns) {
  const isUnique = (column) => columns.filter(({ heading }) => heading === column.heading).length === 1;
  const named = (column) =>
    /^[^\d*#][^*#]*$/.test(column.heading) && isUnique(column) ? column.heading : `${column.number}`;
  const stated = { columns: {}, units: {} };
  const used = columns.filter(({ own }) => own);
  for (const [{ id }, found] of Map.groupBy(used, ({ own }) => own)) {
    const isFound = columns.every((column) => (column.meaning === id) === found.includes(column));
    if (!isFound || source.columns) stated.columns[id] = found.length > 1 ? found.map(named) : named(found[0]);
    if (found[0].unit && !found[0].isUnitStated) stated.units[id] = found[0].unit;
  }
  stated.ignore = columns.filter((column) => column.isIgnored || (column.meaning && !column.own)).map(named);
  const said = Object.entries({ ...source, ...stated }).filter(([, part]) => Object.keys(part).length);
  return said.length > 1 ? Object.fromEntries(said) : source.file;
}

/** Resolves with the value to state, or with null. */
async function previewed(field, value) {
  let source = isGroup(value) ? value : { file: value };
  const look = () =>
    ask("preview", { edition: editionNamed(), design: state.design.path, id: field.id, value: source });
  let table;
  try {
    table = await look();
  } catch (error) {
    const problems = problemsOf(error);
    if (problems[0].code !== "several-sheets")
      return (await choose("No preview", problemNotes(problems), { yes: "Use the file as it is" })) && value;
    const withSheet = async (sheet) => {
      source = { ...source, sheet };
      table = await look();
    };
    if (!(await askFor("Which sheet?", { Sheet: "" }, "Read it", withSheet, muted(problems[0].message)))) return null;
  }
  const check = (columns) =>
    field.columns
      .filter((own) => !own.optional && !columns.some((column) => column.own === own))
      .map((own) => `no column is given as ${own.title}`);
  const question = { title: `${field.title}: ${source.file}`, field, table, verb: "Use this table", check };
  return (await assignColumns(question, (columns) => (value = sourceWith(source, columns)))) && value;
}

/** Returns the choice of source, and what goes below it. */
export function rowsControl(field, value, change, fallback) {
  const [source, below] = [element("span", { className: "source" }), element("div", { className: "below" })];
  const curve = element("div", { className: "curve live" });
  const drawCurve = follower(
    [curve],
    async () => value && ask("curve", { edition: editionNamed(), design: state.design.path, id: field.id, value }),
    (answer) => setReport(curve, answer?.svg),
    () => fill(curve), // the check names the fault
  );

  function set(next) {
    value = next;
    change(value);
    draw();
  }

  async function fileChosen(choice) {
    if (choice !== UPLOAD) return previewed(field, choice);
    const path = await uploadInto(folderOf(state.design.path), "");
    return path && previewed(field, fileName(path));
  }

  async function chooseSource(choice) {
    const lost = isTyped(value) ? value.filter((row) => Object.keys(row ?? {}).length).length : 0;
    const goesOn =
      !lost || (await choose("Replace the rows?", `${counted(lost, "typed row")} will go.`, { yes: "Replace them" }));
    const next = !goesOn ? null : choice === TYPED ? [{}] : choice && (await fileChosen(choice));
    if (next === null) draw();
    else set(next);
    (below.querySelector("tbody :is(input, select)") ?? focusable(source)).focus();
    source.scrollIntoView({ block: "center" });
  }

  function drawSource() {
    const files = filesOfKind("table", "fleet").map((file) => option(fromDesign(file.path)));
    const options = [option(TYPED, "Rows typed here"), option(UPLOAD, "Upload a file…"), ...files];
    const select = menu(options, isTyped(value) ? TYPED : filesIn(value), chooseSource, fallback);
    select.id = `field-${field.id}`;
    fill(source, select);
  }

  function rowsChanged() {
    if (!value.length) return set("");
    change(value);
    if (field.isCurve) drawCurve();
  }

  function howItIsRead() {
    const { file, ...rest } = isGroup(value) ? value : { file: value };
    const assign = async () => set((await previewed(field, value)) ?? value);
    const isOneFile = typeof file === "string" && !file.startsWith("{");
    const words = Object.keys(rest).length > 0 && element("small", { className: "muted" }, ` ${asText(rest)}`);
    return element("p", { className: "how-read" }, isOneFile && button("Columns and units…", assign, "link"), words);
  }

  function draw() {
    drawSource();
    fill(below, field.isCurve && curve, isTyped(value) ? grid(field, value, rowsChanged) : value && howItIsRead());
    if (field.isCurve) drawCurve();
  }

  draw();
  source.addEventListener("listing", drawSource);
  return [source, below];
}
