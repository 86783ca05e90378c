// A list or a table of a design: rows typed in place, or a file in the folder.

import { control, focusable, isEmpty, menu, withUnit } from "./controls.js";
import { choose } from "./dialogs.js";
import { button, counted, element, fill, option } from "./dom.js";
import { uploadInto } from "./files.js";
import { fileName, filesOfKind, folderOf, state } from "./state.js";

const [TYPED, UPLOAD] = ["/typed", "/upload"]; // no relative path starts with a slash

/** The path of a file in the folder, as the open design has to name it. */
function fromDesign(path) {
  const [from, to] = [folderOf(state.design.path).split("/").slice(0, -1), path.split("/")];
  while (from.length && from[0] === to[0]) [from, to].forEach((parts) => parts.shift());
  return [...from.map(() => ".."), ...to].join("/");
}

/** Returns the choice of source, and the grid that goes below it. */
export function rowsControl(field, value, change, fallback) {
  const [source, grid] = [element("span", { className: "source" }), element("div", { className: "grid" })];
  const added = new Set();

  function set(next) {
    value = next;
    change(value);
    draw();
  }

  async function chooseSource(choice) {
    const lost = Array.isArray(value) ? value.filter((row) => Object.keys(row ?? {}).length).length : 0;
    if (
      lost &&
      !(await choose("Replace the rows?", `${counted(lost, "typed row")} will go.`, { yes: "Replace them" }))
    ) {
      draw();
    } else if (choice === UPLOAD) {
      const path = await uploadInto(folderOf(state.design.path), ".csv,.tsv,.txt,.xlsx,.xlsm");
      set(path ? fileName(path) : value);
    } else {
      set(choice === TYPED ? [{}] : choice);
    }
    focusable(source).focus();
  }

  function drawSource() {
    const files = filesOfKind("table", "fleet").map((file) => option(fromDesign(file.path)));
    const options = [option(TYPED, "Rows typed here"), ...files, option(UPLOAD, "Upload a file…")];
    const select = menu(options, Array.isArray(value) && value.length ? TYPED : value, chooseSource, fallback);
    select.id = `field-${field.id}`;
    fill(source, select);
  }

  function draw() {
    drawSource();
    fill(grid, Array.isArray(value) && value.length > 0 && drawGrid());
  }

  function shownColumns() {
    const stated = new Set(value.flatMap((row) => (typeof row === "object" ? Object.keys(row ?? {}) : [])));
    const known = field.columns.filter((column) => !column.optional || stated.has(column.id) || added.has(column.id));
    const unknown = [...stated].filter((id) => !field.columns.some((column) => column.id === id));
    return [...known, ...unknown.map((id) => ({ id, title: id, kind: "text" }))];
  }

  function setCell(index, column, text) {
    if (typeof value[index] !== "object" || !value[index]) value[index] = {};
    if (isEmpty(text)) delete value[index][column.id];
    else value[index][column.id] = text;
  }

  /** Cells copied from a spreadsheet fill the grid from here to the right and downwards. */
  function paste(event, index, columns) {
    const text = event.clipboardData.getData("text").replace(/[\r\n]+$/, "");
    const lines = text.split(/\r?\n/).map((line) => line.split("\t"));
    if (!/[\t\n]/.test(text) || lines.some((cells) => cells.length > columns.length)) return;
    event.preventDefault();
    lines.forEach((cells, down) =>
      cells.forEach((cell, across) => setCell(index + down, columns[across], withUnit(columns[across], cell.trim()))),
    );
    set(value);
  }

  function drawRow(row, index, columns) {
    const cells = columns.map((column, across) => {
      const changeCell = (text) => {
        setCell(index, column, text);
        change(value);
      };
      const box = control(column, row?.[column.id], changeCell, column.default);
      focusable(box).setAttribute("aria-label", `${column.title}, row ${index + 1}`);
      const onpaste = (event) => paste(event, index, columns.slice(across));
      return element("td", { "data-box": `${field.id}/${index}/${column.id}`, onpaste }, box);
    });
    const remove = button("×", () => {
      set(value.toSpliced(index, 1));
      focusable(source).focus();
    });
    remove.setAttribute("aria-label", `Remove row ${index + 1}`);
    const number = element("th", {}, String(index + 1));
    return element("tr", { "data-box": `${field.id}/${index}` }, number, cells, element("td", {}, remove));
  }

  function drawGrid() {
    const columns = shownColumns();
    const headings = columns.map((column) =>
      element("th", { title: column.title }, column.id.replaceAll("_", " "), element("small", {}, column.printedUnit)),
    );
    const head = element("tr", {}, element("th"), headings, element("th"));
    const table = element(
      "table",
      {},
      head,
      value.map((row, index) => drawRow(row, index, columns)),
    );
    const addRow = button("Add a row", () => {
      set([...value, {}]);
      focusable(grid.querySelector("tr:last-child")).focus();
    });
    const others = field.columns
      .filter((column) => !columns.includes(column))
      .map((column) => option(column.id, column.title));
    const addColumn = element("select", { "aria-label": "Add a column" }, option("", "Add a column…"), others);
    addColumn.onchange = () => {
      added.add(addColumn.value);
      draw();
    };
    return [element("div", {}, table), element("p", {}, addRow, others.length > 0 && addColumn)];
  }

  draw();
  source.addEventListener("listing", drawSource);
  return [source, grid];
}
