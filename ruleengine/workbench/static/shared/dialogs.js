// Questions that need an answer before work goes on.

import { button, element, fill, notify, onEnter, problemNotes } from "./dom.js";
import { download, problemsOf } from "./server.js";

const MOST_FAULTS = 8;

/** Resolves with the value given to `close`, or with null after Cancel or Esc. */
export function dialog(title, content, actions = () => [], dismissal = "Cancel") {
  return new Promise((resolve) => {
    const box = element("dialog", { "aria-label": title });
    const close = (answer) => {
      box.close();
      box.remove();
      resolve(answer);
    };
    box.onclose = () => close(null);
    const dismiss = button(dismissal, () => close(null));
    const buttons = element("div", { className: "actions" }, actions(close), dismiss);
    fill(box, element("h2", {}, title), element("div", { className: "content" }, content(close)), buttons);
    document.body.append(box);
    box.showModal();
  });
}

export const inform = (title, content) => dialog(title, () => content, undefined, "Close");
export const tell = (title, problems) => inform(title, problemNotes(problems));

/** Runs a user's command, and says so if it fails. */
export async function attempt(title, command) {
  try {
    return await command();
  } catch (error) {
    await tell(title, problemsOf(error));
    return null;
  }
}

/** `answers` has a label for each value. */
export function choose(title, content, answers) {
  const buttons = (close) =>
    Object.entries(answers).map(([value, label], index) => button(label, () => close(value), index ? "" : "primary"));
  return dialog(title, () => element("div", {}, content), buttons);
}

/** Stays open, with the cause, for as long as `accept` refuses. Resolves with true once it accepts, or with null. */
export function formDialog(title, content, verb, accept) {
  const faults = element("div", { role: "alert" });
  const submit = element("button", { type: "button", className: "primary" }, verb);

  async function tryToClose(close) {
    Object.assign(submit, { disabled: true, textContent: "Working…" });
    try {
      await accept();
      close(true);
    } catch (error) {
      fill(faults, problemNotes(problemsOf(error).slice(-MOST_FAULTS)));
      faults.scrollIntoView({ block: "nearest" });
    }
    Object.assign(submit, { disabled: false, textContent: verb });
  }

  const form = element("div", { onkeydown: onEnter(() => submit.click()) }, content, faults);
  const actions = (close) => Object.assign(submit, { onclick: () => tryToClose(close) });
  return dialog(title, () => form, actions);
}

export function labelled(label, input, advice) {
  input.setAttribute("aria-label", label);
  const below = advice && element("small", { className: "was" }, advice);
  return element("label", { className: "slot" }, label, input, below);
}

export const textInput = (value = "", more = {}) => element("input", { value, spellcheck: false, ...more });

/** `accept` gets the texts, in the order of `defaults`. A path is offered with only its last part selected. */
export function askFor(title, defaults, verb, accept, about) {
  const inputs = Object.values(defaults).map((value) => textInput(value));
  const labels = Object.keys(defaults).map((label, index) => labelled(label, inputs[index]));
  inputs[0].setSelectionRange(inputs[0].value.lastIndexOf("/") + 1, inputs[0].value.length);
  return formDialog(title, [about, labels], verb, () => accept(...inputs.map((input) => input.value.trim())));
}

/** Asks the server for a file, and says what there is to say about it. */
export async function offerDownload(action, question) {
  notify(`Making ${question.name}…`);
  const warnings = await attempt("No file was made", () => download(action, question));
  notify(warnings ? `✓ Downloaded ${question.name}` : "");
  const notes = (warnings ?? []).map((message) => ({ message, warning: true }));
  if (notes.length) await tell("Look over the file", notes);
}

export function pickFile(accept) {
  return new Promise((resolve) => {
    const input = element("input", { type: "file", accept, oncancel: () => resolve(null) });
    input.onchange = () => resolve(input.files[0]);
    input.click();
  });
}
