// What every page does: local times, and the data-confirm, data-resend and data-reload-after attributes.
"use strict";

function showLocalTimes(within) {
  for (const time of within.querySelectorAll("time[datetime*='T']")) {
    const style = { day: "numeric", month: "short", year: "numeric", hour: "numeric", minute: "2-digit" };
    time.textContent = new Date(time.dateTime).toLocaleString(undefined, style);
  }
}
showLocalTimes(document);

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

// Both wait a random while longer, so that a whole class does not arrive in the same instant.
for (const form of document.querySelectorAll("form[data-resend]")) {
  setTimeout(() => form.requestSubmit(), 2000 + 6000 * Math.random());
}
for (const notice of document.querySelectorAll("[data-reload-after]")) {
  const seconds = Math.min(Number(notice.dataset.reloadAfter), 3600) + 3 * Math.random();
  setTimeout(() => location.reload(), 1000 * seconds);
}
