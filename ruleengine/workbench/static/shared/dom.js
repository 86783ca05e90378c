// Builds the page's elements. A string is always set as text; only `setReport` takes markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  fill(made, children);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") made.setAttribute(name, value);
    else made[name] = value;
  }
  return made;
}

/** One element around each of the items. */
export const elements = (tag, items) => items.map((item) => element(tag, {}, item));

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
}

/** Text that stays the same is left alone, which spares the browser a new layout. */
export function setText(parent, text) {
  if (parent.textContent !== text) parent.textContent = text;
}

export const button = (label, onclick, className = "") =>
  element("button", { type: "button", onclick, className }, label);
export const signButton = (sign, label, onclick) =>
  element("button", { type: "button", onclick, className: "sign", title: label, "aria-label": label }, sign);
export const option = (value, label = value) => element("option", { value }, label);
export const options = (values, labelOf) => values.map((value) => option(value, labelOf?.(value)));
export const tableRow = (...cells) => element("tr", {}, cells);
export const muted = (text) => element("p", { className: "muted" }, text);
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const commonest = (items) =>
  [...Map.groupBy(items, (item) => item)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];

/** A key handler for Enter in a text box. On a Japanese keyboard, that key may only end a word. */
export const onEnter = (act) => (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
  event.preventDefault();
  act();
};

/** A title from the rule book, with the B of α_B lowered. */
export function prose(text) {
  const parts = text.split(/(?<=(?<![\p{L}\d_.])\p{L})_([A-Za-z0-9]{1,4})\b/u);
  return parts.map((part, index) => (index % 2 ? element("sub", {}, part) : part));
}

/** For markup from the server's report writer, which escapes all text. */
export function setReport(parent, markup) {
  parent.innerHTML = markup ?? "";
  for (const bar of parent.querySelectorAll("[data-width]")) bar.style.width = bar.dataset.width;
  // So that a narrow pane can leave a column out.
  for (const table of parent.querySelectorAll("table.listing"))
    for (const row of table.rows)
      for (const cell of row.cells) cell.dataset.column = table.rows[0].cells[cell.cellIndex].textContent;
}

/** In a report, a link's target is the id of an entry. */
export function onLink(parent, follow) {
  parent.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']") ?? event.target.closest("tr")?.querySelector("a[href^='#']");
    if (!link || (!link.contains(event.target) && String(getSelection()))) return;
    event.preventDefault();
    follow(link.getAttribute("href").slice(1));
  });
}

export function problemNote(problem, ...more) {
  return element(
    "div",
    { className: problem.warning ? "problem warning" : "problem" },
    element("strong", {}, problem.warning ? "! Warning: " : "✗ "),
    problem.message,
    problem.place && element("small", {}, problem.place),
    elements("small", problem.details ?? []),
    problem.hint && element("small", {}, sentence(problem.hint)),
    more,
  );
}

export const problemNotes = (problems) => problems.map((problem) => problemNote(problem));

export function noVerdict(why) {
  return element("div", { className: "banner none" }, element("strong", {}, "– NO VERDICT"), element("span", {}, why));
}

let noticeTimer;

export function notify(text) {
  byId("notice").textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => fill(byId("notice")), 6000);
}
