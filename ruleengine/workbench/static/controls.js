// The control for one value. Each takes the field, its value as the file has it, and a function to call with a new one.

import { element, option } from "./dom.js";

const BARE_NUMBER = /^[±+\-−]?[\d\s.,]*\d\.?(e[+-]?\d+)?$/i;
const FLAGS = { __proto__: null, yes: "true", no: "false" };
const FLAG_WORDS = { __proto__: null, true: "yes", false: "no" };

export const isEmpty = (value) => value == null || value === "" || (Array.isArray(value) && !value.length);

export function asText(value) {
  if (Array.isArray(value)) return value.map(asText).join(", ");
  return typeof value === "object" && value ? JSON.stringify(value) : (value ?? "");
}

/** `fallback` is what holds while it is empty: a default, or in a variant the design's own value. */
export function control(field, value, change, fallback = "") {
  if (field.kind === "choice" && field.many) return ticks(field, value, change);
  if (field.kind === "choice")
    return menu(
      field.choices.map((choice) => option(choice)),
      value,
      change,
      fallback,
    );
  if (field.kind === "flag")
    return menu(
      [option("true", "yes"), option("false", "no")],
      FLAGS[value] ?? value,
      change,
      FLAG_WORDS[fallback] ?? fallback,
    );
  return textBox(field, value, change, fallback);
}

export function menu(options, value, change, fallback) {
  const text = asText(value);
  const asWritten = text && !options.some((known) => known.value === text) && option(text);
  const select = element("select", { value: text }, option("", fallback ? `(${fallback})` : ""), asWritten, options);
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

/** A bare number is in the unit shown beside it, and is saved with that unit. Any other unit may be typed. */
export function withUnit(field, text) {
  return field.unit && !field.many && BARE_NUMBER.test(text) ? `${text} ${field.unit}` : text;
}

function withoutUnit(field, text) {
  const bare = text.slice(0, -` ${field.unit}`.length);
  return bare && withUnit(field, bare) === text ? bare : text;
}

function textBox(field, value, change, fallback) {
  const input = element("input", {
    value: withoutUnit(field, asText(value)),
    placeholder: withoutUnit(field, fallback),
    spellcheck: false,
    autocomplete: "off",
  });
  const unit = element("span", { className: "unit" }, field.printedUnit);
  const showUnit = () => (unit.hidden = !field.unit || /[^\d\s.,;±+\-−e]/i.test(input.value));
  input.oninput = () => {
    showUnit();
    const text = input.value.trim();
    const isListed = field.many && text.includes(", ");
    change(isListed ? text.split(/,\s+/).map((item) => withUnit({ unit: field.unit }, item)) : withUnit(field, text));
  };
  showUnit();
  if (value && input.value === value) unit.hidden = true; // the file states no unit, or another one
  return element("span", { className: "with-unit" }, input, unit);
}

export const focusable = (parent) => (parent.matches("input, select") ? parent : parent.querySelector("input, select"));
