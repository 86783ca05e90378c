// A block from a spreadsheet, into a grid.

import { attempt, choose } from "../shared/dialogs.js";
import { counted } from "../shared/dom.js";
import { ask } from "../shared/server.js";
import { editionNamed } from "../shared/state.js";
import { assignColumns, hasOwnUnits } from "./columns.js";
import { FLAGS } from "./controls.js";
import { printed, withUnit } from "./quantities.js";

function faultsOf(columns) {
  const meanings = columns.filter(({ own }) => own).map(({ own }) => own);
  return [
    ...columns.filter((one) => !one.own && !one.isIgnored).map(({ name }) => `say what ${name} holds, or leave it out`),
    ...meanings.filter((own, at) => meanings.indexOf(own) < at).map((own) => `two columns are given as ${own.title}`),
    ...(meanings.length ? [] : ["no column is used"]),
  ];
}

/** Without a header, the columns are those of the grid from the cell on. Anything unclear is asked. */
async function columnsOf(table, { field, shown, units }) {
  const unitOf = (own) => (!table.hasHeader && shown.includes(own) ? units.get(own.id) : null);
  const columns = table.columns
    .map((column, across) => ({
      ...column,
      meaning: table.hasHeader ? column.meaning : shown[across]?.id,
    }))
    .filter((column) => column.meaning || column.cells.some(Boolean));
  let read = columns.map((column) => {
    const own = field.columns.find(({ id }) => id === column.meaning);
    return { ...column, own, unit: column.unit ?? (own && unitOf(own)) };
  });
  const lacksAUnit = read.some((column) => column.own?.unit && !column.unit && !hasOwnUnits(column));
  if (!lacksAUnit && !faultsOf(read).length) return read;
  const question = { title: `Paste into: ${field.title}`, field, table: { ...table, columns }, verb: "Paste", unitOf };
  return (await assignColumns({ ...question, check: faultsOf }, (chosen) => (read = chosen))) && read;
}

/** A block with a header may be meant as the whole table, and then no old row may stay behind. */
async function firstRow(table, { rows, index }) {
  const filled = rows.filter((row) => Object.keys(row ?? {}).length).length;
  if (!table.hasHeader) return index;
  const answers = { all: "Replace them all", over: `Fill in from row ${index + 1}`, below: "Add below them" };
  const answer = filled ? await choose("Paste", `The grid has ${counted(filled, "row")} already.`, answers) : "all";
  if (answer === "all") rows.length = 0;
  return { all: 0, over: index, below: rows.length }[answer];
}

/** Resolves with what was done, in words, or with nothing if nothing was. */
export async function pasteInto(grid, text) {
  const question = { edition: editionNamed(), id: grid.field.id, text };
  const table = await attempt("Nothing was pasted", () => ask("pasted", question));
  const columns = table?.rows > 0 && (await columnsOf(table, grid));
  const first = columns ? await firstRow(table, grid) : undefined;
  if (first === undefined) return null;
  const used = columns.filter(({ own }) => own);
  for (const { own, unit, cells } of used) {
    const asText = (cell) => (own.kind === "flag" && FLAGS[cell.toLowerCase()]) || cell;
    cells.forEach((cell, down) =>
      grid.setCell(first + down, own.id, own.kind === "number" ? withUnit(cell, unit) : asText(cell)),
    );
    if (unit) grid.units.set(own.id, unit);
  }
  const names = used.map(({ own, unit }) => own.id.replaceAll("_", " ") + (unit ? ` in ${printed(unit)}` : ""));
  return `Pasted ${counted(table.rows, "row")}: ${names.join(", ")}.`;
}
