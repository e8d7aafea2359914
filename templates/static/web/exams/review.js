// The review's filters.
import { fitWideMaths } from "../wide-maths.js";

const filters = document.querySelectorAll("[data-filter]");

function apply(chosen) {
  for (const filter of filters) filter.ariaPressed = String(filter === chosen);
  for (const line of document.querySelectorAll("[data-tags]")) {
    line.hidden = !line.dataset.tags.split(" ").includes(chosen.dataset.filter);
  }
  document.getElementById("none-left").hidden = Boolean(document.querySelector("[data-tags]:not([hidden])"));
  fitWideMaths();
}

for (const filter of filters) filter.onclick = () => apply(filter);
// A link must not lead to a question that a filter has hidden.
for (const link of document.querySelectorAll("a[href^='#Q']")) link.onclick = () => apply(filters[0]);
