// The dialog in which the columns of a file, or of a pasted block, are given their meaning and their unit.

import { formDialog } from "../shared/dialogs.js";
import { counted, element, fill, muted, option, options, tableRow } from "../shared/dom.js";
import { Refusal } from "../shared/server.js";
import { printed, split } from "./quantities.js";

const IGNORED = "/ignored";

const ROWS_SHOWN = 6;

export const hasOwnUnits = ({ cells }) => cells.every((cell) => !cell || split(cell)?.unit);

/** The unit is never guessed: where the heading has none, and the grid shows none, it must be chosen. */
function choiceFor(field, column, unitOf) {
  const name = column.heading || `column ${column.number}`;
  const offers = field.columns.map((own) => option(own.id, own.title));
  const meaning = element("select", { "aria-label": `Meaning of ${name}` }, option("", "?"), offers);
  meaning.append(option(IGNORED, "Leave it out"));
  meaning.value = column.ignored ? IGNORED : (column.meaning ?? "");
  const unit = element("select", { "aria-label": `Unit of ${name}` });
  meaning.autofocus = !meaning.value;
  const own = () => field.columns.find(({ id }) => id === meaning.value);
  meaning.onchange = () => {
    const known = column.unit ?? (own() && unitOf(own())) ?? "";
    const units = column.isUnitStated ? [known] : [...new Set([known, ...(own()?.units ?? [])])];
    const offers = options(units, (one) => printed(one) || "Unit?");
    fill(unit, offers);
    unit.hidden = !own() || (!own().unit && !known);
  };
  meaning.onchange();
  const read = () => ({
    ...column,
    own: own(),
    isIgnored: meaning.value === IGNORED,
    unit: unit.hidden ? "" : unit.value,
  });
  return { name, cell: element("td", {}, meaning, unit), read };
}

/** `accept` gets each column with `own`, the rules' column that it is. `unitOf` may know the unit of one of those. */
export function assignColumns({ title, field, table, verb, unitOf = () => null, check }, accept) {
  const choices = table.columns.map((column) => choiceFor(field, column, unitOf));
  const samples = Array.from({ length: Math.min(table.rows, ROWS_SHOWN) }, (_, index) =>
    tableRow(table.columns.map((column) => element("td", {}, column.cells[index]))),
  );
  const names = choices.map(({ name }) => element("th", {}, name));
  const head = [tableRow(choices.map(({ cell }) => cell)), tableRow(names)];
  const preview = element("div", { className: "preview" }, element("table", {}, head, samples));
  const advice = muted(`${counted(table.rows, "row")}. Say what each column holds, and in which unit.`);
  return formDialog(title, [advice, preview], verb, () => {
    const columns = choices.map(({ name, read }) => ({ ...read(), name }));
    const lacking = columns.filter((column) => column.own?.unit && !column.unit && !hasOwnUnits(column));
    const faults = [...lacking.map(({ name }) => `choose the unit of ${name}`), ...check(columns)];
    if (faults.length) throw new Refusal(faults.map((message) => ({ message })));
    return accept(columns);
  });
}
