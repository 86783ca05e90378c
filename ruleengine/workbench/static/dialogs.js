// Questions that need an answer before work goes on.

import { button, element, fill, problemNotes } from "./dom.js";
import { problemsOf } from "./server.js";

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
    const buttons = element(
      "div",
      { className: "actions" },
      actions(close),
      button(dismissal, () => close(null)),
    );
    fill(box, element("h2", {}, title), content(close), buttons);
    document.body.append(box);
    box.showModal();
  });
}

export const tell = (title, problems) => dialog(title, () => problemNotes(problems), undefined, "Close");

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

/** Stays open, with the cause, for as long as `accept` refuses the texts. Resolves with whether it accepted. */
export function askFor(title, defaults, verb, accept) {
  const inputs = Object.values(defaults).map((value) => element("input", { value, spellcheck: false }));
  const labels = Object.keys(defaults).map((label, index) =>
    element("label", { className: "slot" }, label, inputs[index]),
  );
  const faults = element("div", { role: "alert" });
  inputs[0].select();

  let isUnderWay = false;

  async function submit(close) {
    if (isUnderWay) return;
    isUnderWay = true;
    try {
      await accept(...inputs.map((input) => input.value.trim()));
      close(true);
    } catch (error) {
      fill(faults, problemNotes(problemsOf(error)));
    }
    isUnderWay = false;
  }

  const onEnter = (close) => (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    submit(close);
  };
  return dialog(
    title,
    (close) => element("div", { onkeydown: onEnter(close) }, labels, faults),
    (close) => button(verb, () => submit(close), "primary"),
  );
}

export function pickFile(accept) {
  return new Promise((resolve) => {
    const input = element("input", { type: "file", accept, oncancel: () => resolve(null) });
    input.onchange = () => resolve(input.files[0]);
    input.click();
  });
}
