// Sends the answers that a closed tab never managed to, so that the instructor can rule on them.
import { Outbox } from "./outbox.js";

for (const element of document.querySelectorAll("[data-save-url]")) {
  const outbox = new Outbox(element);
  if (outbox.waiting.size) {
    outbox.send().then(
      () => new Outbox(element).waiting.size || location.reload(),
      (failure) => console.warn("Unsent answers are kept for the next visit.", failure),
    );
  }
}
