// The rows of a list or table, typed in place.

import { button, commonest, element, fill, notify, option, signButton, tableRow } from "../shared/dom.js";
import { control, focusable, isEmpty } from "./controls.js";
import { followRenaming } from "./names.js";
import { pasteInto } from "./paste.js";
import { inAnotherUnit, split, unitMenu } from "./quantities.js";

const MANY_ROWS = 60;

const headingOf = (column) => column.id.replaceAll("_", " ");

/** `rows` is changed in place, and `change` is called after each change. */
export function grid(field, rows, change) {
  const box = element("div", { className: "rows" });
  const added = new Set();
  const units = new Map(); // by column; one stays for as long as any cell has it
  let unitMenus = new Map();

  function shownColumns() {
    const stated = new Set(rows.flatMap((row) => (typeof row === "object" ? Object.keys(row ?? {}) : [])));
    for (const id of stated) added.add(id);
    const isUsual = (column) => !column.optional || added.has(column.id) || (!stated.size && column.isUsual);
    const unknown = [...stated].filter((id) => !field.columns.some((column) => column.id === id));
    for (const column of field.columns.filter(isUsual)) added.add(column.id);
    return [...field.columns.filter(isUsual), ...unknown.map((id) => ({ id, title: id, kind: "text" }))];
  }

  function settleUnit(column) {
    const stated = rows
      .map((row) => split(row?.[column.id])?.unit)
      .filter((unit) => unit || (unit === "" && !column.unit));
    if (!stated.includes(units.get(column.id)))
      units.set(column.id, commonest(stated) ?? units.get(column.id) ?? column.unit ?? "");
    const menu = unitMenus.get(column.id);
    menu.show(units.get(column.id));
    menu.hidden = !column.unit && !units.get(column.id);
  }

  function setCell(index, id, text) {
    if (typeof rows[index] !== "object" || !rows[index]) rows[index] = {};
    if (isEmpty(text)) delete rows[index][id];
    else rows[index][id] = text;
  }

  function redraw(row, across = 0) {
    change();
    draw();
    goTo(row, across);
  }

  function goTo(row, across) {
    const cell = box.querySelector("tbody").rows[Math.min(row, rows.length - 1)]?.cells[across + 1];
    const input = cell && focusable(cell);
    input?.focus();
    input?.select?.();
  }

  async function changeUnit(column, unit) {
    const before = rows.map((row) => row?.[column.id] ?? "");
    const texts = await inAnotherUnit(before, unit);
    if (!texts) return;
    texts.forEach((text, index) => setCell(index, column.id, text));
    units.set(column.id, unit);
    change();
    draw();
  }

  async function paste(event, index, columns, across) {
    const text = event.clipboardData.getData("text").replace(/[\r\n]+$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const said = await pasteInto({ field, rows, index, shown: columns.slice(across), units, setCell }, text);
    if (!said) return;
    redraw(index, across);
    notify(said);
  }

  function drawCell(index, columns, across) {
    const column = columns[across];
    const isName = column.id === (field.label ?? "name");
    let follow;
    const changeCell = (text) => {
      follow ??= isName ? followRenaming(field, rows, index, column.id) : () => {};
      setCell(index, column.id, text);
      follow(text);
      change();
    };
    const unit = () => units.get(column.id);
    const input = control(column, rows[index]?.[column.id], changeCell, column.default, unit);
    focusable(input).setAttribute("aria-label", `${column.title}, row ${index + 1}`);
    const cell = element("td", { "data-box": `${field.id}/${index}/${column.id}` }, input);
    cell.onpaste = (event) => paste(event, index, columns, across);
    cell.onkeydown = (event) => {
      const step = event.target.matches("input") && { ArrowDown: 1, ArrowUp: -1, Enter: 1 }[event.key];
      if (!step || event.isComposing) return;
      event.preventDefault();
      goTo(index + step, across);
    };
    cell.addEventListener("focusout", () => {
      if (!unitMenus.has(column.id)) return;
      const before = unit();
      settleUnit(column);
      if (unit() !== before) for (const other of box.querySelectorAll(".with-unit")) other.refresh();
    });
    return cell;
  }

  function drawRow(index, columns) {
    const insert = signButton("+", `Insert a row above row ${index + 1}`, () => {
      rows.splice(index, 0, {});
      redraw(index);
    });
    const remove = signButton("×", `Remove row ${index + 1}`, () => {
      rows.splice(index, 1);
      redraw(index);
      notify(`Row ${index + 1} is removed. Ctrl+Z brings it back.`);
    });
    return element(
      "tr",
      { "data-box": `${field.id}/${index}` },
      element("th", {}, String(index + 1)),
      columns.map((_, across) => drawCell(index, columns, across)),
      element("td", { className: "row-actions" }, insert, remove),
    );
  }

  function draw() {
    const columns = shownColumns();
    const numbers = columns.filter((column) => column.kind === "number");
    unitMenus = new Map(numbers.map((column) => [column.id, unitMenu(column, (unit) => changeUnit(column, unit))]));
    for (const menu of unitMenus.values()) menu.tabIndex = 0;
    numbers.forEach(settleUnit);
    const headings = columns.map((column) =>
      element("th", { title: column.title }, headingOf(column), unitMenus.get(column.id)),
    );
    const head = element("thead", {}, tableRow(element("th"), headings, element("th")));
    const lines = rows.map((_, index) => drawRow(index, columns));
    const body = element("tbody", {}, lines);
    const addRow = button("Add a row", () => redraw(rows.push({}) - 1));
    const others = field.columns.filter((column) => !columns.includes(column));
    const offers = others.map((column) => option(column.id, column.title));
    const addColumn = element("select", { "aria-label": "Add a column" }, option("", "Add a column…"), offers);
    addColumn.onchange = () => {
      added.add(addColumn.value);
      draw();
    };
    const advice = element("small", { className: "muted" }, "Or paste from a spreadsheet.");
    box.classList.toggle("long", rows.length > MANY_ROWS);
    const scroll = box.firstChild?.scrollTop ?? 0;
    fill(
      box,
      element("div", {}, element("table", {}, head, body)),
      element("p", {}, addRow, others.length > 0 && addColumn, advice),
    );
    box.firstChild.scrollTop = scroll;
    box.dispatchEvent(new Event("grid-drawn", { bubbles: true }));
  }

  box.addEventListener("column-wanted", ({ detail: id }) => {
    added.add(id);
    draw();
    const lacking = rows.findIndex((row) => !row?.[id]);
    const across = shownColumns().findIndex((column) => column.id === id);
    goTo(Math.max(lacking, 0), across);
  });
  draw();
  return box;
}
