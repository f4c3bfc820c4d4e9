// The panel in which readers choose how terms are shown.
import { choose, chosen, watchChoices } from "./choices.js";
import { showTermsAs } from "./term-styles.js";

export function setUpChoiceControls() {
  const inputs = [...document.querySelectorAll(".choices input")].filter((input) => input instanceof HTMLInputElement);
  for (const input of inputs) {
    input.addEventListener("change", () =>
      input.name === "termList" ? choose("termList", String(input.checked)) : choose("definitions", input.value),
    );
  }
  let style = "tooltip";
  watchChoices(() => {
    for (const input of inputs) {
      input.checked = input.name === "termList" ? chosen("termList") === "true" : chosen("definitions") === input.value;
    }
    if (chosen("definitions") !== style) {
      style = chosen("definitions") ?? style;
      showTermsAs(style);
    }
  });
}
