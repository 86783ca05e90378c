// The control for one value. Each takes the field, its value as the file has it, and a function to call with a new one.

import { element, option, options } from "../shared/dom.js";
import { narrowed, quantityBox, withUnit } from "./quantities.js";

export const FLAGS = { __proto__: null, true: "true", yes: "true", false: "false", no: "false" };
const FLAG_WORDS = { __proto__: null, true: "yes", false: "no" };

export const isEmpty = (value) => value == null || value === "" || (Array.isArray(value) && !value.length);

export function asText(value) {
  if (Array.isArray(value)) return value.map(asText).join(", ");
  if (typeof value !== "object" || !value) return value ?? "";
  const inner = (item) => (typeof item === "object" ? `(${asText(item)})` : item);
  return Object.entries(value)
    .map(([key, item]) => `${key}: ${inner(item)}`)
    .join(", ");
}

/** `fallback` is what holds while it is empty: a default, or in a variant the design's own value. */
export function control(field, value, change, fallback = "", columnUnit) {
  if (field.kind === "choice" && field.many) return ticks(field, value, change);
  if (field.kind === "choice") return menu(options(field.choices), value, change, fallback);
  if (field.kind === "flag") {
    const yesOrNo = [option("true", "yes"), option("false", "no")];
    return menu(yesOrNo, FLAGS[value] ?? value, change, FLAG_WORDS[fallback] ?? fallback);
  }
  if (["number", "integer"].includes(field.kind) && !field.many && typeof (value ?? "") === "string")
    return quantityBox(field, value ?? "", change, fallback, field.kind === "number" ? columnUnit : undefined);
  return textBox(field, value, change, fallback);
}

export function menu(offers, value, change, fallback) {
  const text = asText(value);
  const asWritten = text && !offers.some((known) => known.value === text) && option(text);
  const select = element("select", { value: text }, option("", fallback ? `(${fallback})` : ""), asWritten, offers);
  select.onchange = () => change(select.value);
  return select;
}

function ticks(field, value, change) {
  const chosen = asText(value)
    .split(/\s*[,;]\s*/)
    .filter(Boolean);
  const boxes = [...new Set([...field.choices, ...chosen])].map((choice) =>
    element("input", { type: "checkbox", value: choice, checked: chosen.includes(choice) }),
  );
  const onchange = () => change(boxes.filter((box) => box.checked).map((box) => box.value));
  const labels = boxes.map((box) => element("label", {}, box, box.value));
  return element("span", { className: "ticks", role: "group", onchange }, labels);
}

function textBox(field, value, change, fallback) {
  const input = element("input", {
    value: asText(value),
    placeholder: fallback,
    spellcheck: false,
    autocomplete: "off",
  });
  input.readOnly = typeof value === "object" && value !== null && !field.many; // as text, it would lose its shape
  input.oninput = () => change(field.many ? listed(field, input.value) : input.value.trim());
  const unit = field.unit && element("small", { className: "muted" }, field.printedUnit);
  return element("span", { className: "with-text" }, input, unit);
}

/** A bare number in a list is in the unit beside the box. */
function listed(field, typed) {
  const text = field.kind === "text" ? typed.trim() : narrowed(typed.replace(/[，、]/g, ", "));
  return text.includes(", ")
    ? text.split(/,\s+/).map((item) => (field.unit ? withUnit(item, field.unit) : item))
    : text;
}

export const focusable = (parent) => (parent.matches("input, select") ? parent : parent.querySelector("input, select"));
