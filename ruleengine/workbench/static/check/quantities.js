// A number and its unit. The unit stays when the number is typed over, and is always in sight.

import { attempt, choose } from "../shared/dialogs.js";
import { byId, element, fill, options } from "../shared/dom.js";
import { ask } from "../shared/server.js";

const NUMBER = String.raw`[±+\-−]?[\d\s.,']*\d\.?(?:e[+\-−]?\d+)?`;
const QUANTITY = new RegExp(String.raw`^(${NUMBER})(?:\s+(1/.+)|\s*([\p{L}°%].*))?$`, "iu");
const RAISED = { 2: "²", 3: "³", 4: "⁴" };

/** A Japanese keyboard types ４００ for 400. */
export const narrowed = (text) => text.replace(/[！-～\u3000]/g, (wide) => wide.normalize("NFKC")).trim();

export const printed = (unit) => unit.replaceAll("*", "·").replace(/\^([234])\b/g, (_, power) => RAISED[power]);

/** Null if it does not start with a plain number. */
export function split(text) {
  const found = typeof text === "string" && QUANTITY.exec(narrowed(text));
  return found ? { number: found[1], unit: found[2] ?? found[3] ?? "" } : null;
}

export function withUnit(typed, unit) {
  const text = narrowed(typed);
  return unit && split(text)?.unit === "" ? `${text} ${unit}` : text;
}

export function unitMenu(field, onChoice) {
  const select = element("select", { className: "unit", tabIndex: -1, "aria-label": `Unit of ${field.title}` });
  let shown;
  select.show = (unit) => {
    if (unit === shown) return;
    shown = unit;
    const units = new Set([...(field.unit ? field.units : [""]), unit]);
    const offers = options([...units], (one) => printed(one) || "no unit");
    fill(select, offers);
    select.value = unit;
  };
  select.onchange = () => {
    const chosen = select.value;
    select.value = shown;
    onChoice(chosen);
  };
  return select;
}

/** Resolves with the texts in the new unit, or with null. Only the user knows whether the old unit was a slip. */
export async function inAnotherUnit(texts, unit) {
  const sample = texts.find(split);
  if (!sample) return texts;
  const relabelled = texts.map((text) => (split(text) ? withUnit(split(text).number, unit) : text));
  const answer = await ask("convert", { texts, unit: unit || "1" }).catch(() => null);
  const at = texts.indexOf(sample);
  const answers = {
    ...(answer && { convert: `Convert: ${printed(answer.texts[at])}` }),
    keep: `Keep the number: ${printed(relabelled[at])}`,
  };
  const choice = await choose("Change the unit", `What is to become of ${printed(sample)}?`, answers);
  return choice && (choice === "convert" ? answer.texts : relabelled);
}

export async function convertedTo(text, unit) {
  const answer = unit && (await attempt("It cannot be converted", () => ask("convert", { texts: [text], unit })));
  return answer ? answer.texts[0] : text;
}

/** `column` gives the unit of the grid's column, if the box is a cell. A cell shows a unit only if it has another. */
export function quantityBox(field, value, change, fallback, column) {
  const input = element("input", { spellcheck: false, autocomplete: "off" });
  const usual = () => column?.() ?? (split(fallback)?.unit || field.unit || "");
  const menu = unitMenu(field, async (chosen) => {
    const texts = await inAnotherUnit([value], chosen);
    if (!texts) return;
    take(texts[0], chosen);
    change(value);
  });
  let own; // none while the box is empty and follows its column

  function show() {
    const unit = own ?? usual();
    const isTypedInFull = input.value.trim() && split(input.value)?.unit !== "";
    menu.hidden = isTypedInFull || (column ? unit === usual() : !unit && !field.unit);
    if (!menu.hidden) menu.show(unit);
    input.placeholder = split(fallback)?.unit === unit ? split(fallback).number : fallback;
  }

  function take(text, unit) {
    value = text;
    own = split(text)?.unit ?? unit;
    input.value = split(text)?.number ?? text;
    show();
  }

  input.oninput = () => {
    own = own || (field.unit ? usual() : (own ?? usual()));
    value = withUnit(input.value, own);
    show();
    change(value);
  };
  // A unit that was typed in full is kept from then on, unless the check has refused it.
  const isRefused = () => input.hasAttribute("aria-invalid") && byId("verdict").ariaBusy !== "true";
  input.onbeforeinput = () => {
    const isTypedOver = input.selectionStart < input.selectionEnd && input.selectionEnd === input.value.length;
    if (isTypedOver && !isRefused()) own = split(input.value)?.unit || own;
  };
  input.onblur = () => {
    if (!split(input.value)?.unit || !isRefused()) take(value, column && !value ? undefined : own);
  };
  take(value);
  return Object.assign(element("span", { className: "with-unit" }, input, menu), { refresh: show });
}
