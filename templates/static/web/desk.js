// The desk's conveniences. Every page works without them.
"use strict";

{
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const REFRESH_MS = 5000;

  // A time is shown in the reader's zone, and sent with the offset that the zone has on that date.
  for (const input of all("input[type=datetime-local]")) {
    const offset = input.form.elements[`${input.name}_offset`];
    if (input.value && offset.value === "") {
      const moment = new Date(`${input.value}Z`);
      offset.value = -moment.getTimezoneOffset();
      input.value = new Date(+moment + offset.value * 60000).toISOString().slice(0, 16);
    }
    input.addEventListener("input", () => (offset.value = -new Date(input.value).getTimezoneOffset() || 0));
  }
  for (const zone of all("[data-zone]")) {
    zone.textContent = `your time zone, ${Intl.DateTimeFormat().resolvedOptions().timeZone}`;
  }

  for (const search of all("[data-search]")) {
    search.addEventListener("input", () => {
      const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
      const rows = all(search.dataset.search);
      for (const row of rows) row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
      for (const shelf of all(".shelf")) {
        shelf.hidden = all("tbody tr", shelf).every((row) => row.hidden);
        shelf.open = words.length > 0;
      }
      for (const notice of all("[data-nothing-found]")) notice.hidden = rows.some((row) => !row.hidden);
    });
  }

  for (const master of all("[data-tick-all]")) {
    master.addEventListener("change", () => {
      for (const box of all(`[name=${master.dataset.tickAll}]`)) box.checked = master.checked;
    });
  }
  for (const counter of all("[data-ticks]")) {
    const invitation = counter.textContent;
    const count = () => {
      const ticked = all(`[name=${counter.dataset.ticks}]:checked`).length;
      counter.textContent = ticked ? `${ticked} ticked` : invitation;
    };
    document.addEventListener("change", count);
    addEventListener("pageshow", count);
  }

  // A second press would send the files, or make the exam, twice.
  for (const form of all("form[data-busy]")) {
    form.addEventListener("submit", ({ submitter }) => {
      const words = submitter.textContent;
      Object.assign(submitter, { disabled: true, textContent: form.dataset.busy });
      addEventListener("pageshow", () => Object.assign(submitter, { disabled: false, textContent: words }));
    });
  }

  for (const form of all("form.plan")) {
    form.addEventListener("input", () => (form.dataset.edited = ""));
    for (const link of all("[data-discards]")) {
      link.addEventListener("click", (event) => {
        if ("edited" in form.dataset && !confirm("Discard what you have typed?")) event.preventDefault();
      });
    }
    // A button that adds a row scrolls to it, and would leave a refusal out of sight.
    addEventListener("load", () => document.querySelector("[role=alert]")?.scrollIntoView({ block: "center" }));
  }

  for (const editor of all("textarea[data-lines]")) {
    const show = () => {
      const line = editor.value.slice(0, editor.selectionStart).split("\n").length;
      document.querySelector("[data-line-number]").textContent = `The cursor is on line ${line}.`;
    };
    for (const event of ["keyup", "click"]) editor.addEventListener(event, show);
  }

  for (const live of all("[data-live]")) {
    let shown = "";
    const refresh = async () => {
      const response = await fetch(live.dataset.live, { redirect: "error" }).catch(() => null);
      const html = response?.ok && (await response.text().catch(() => ""));
      document.querySelector("[data-stale]").hidden = Boolean(html);
      if (!html || html === shown) return;
      const focusable = () => all("a, [tabindex]", live);
      const focused = focusable().indexOf(document.activeElement);
      const scrolled = live.querySelector(".table")?.scrollLeft ?? 0;
      live.innerHTML = shown = html;
      showLocalTimes(live);
      focusable()[focused]?.focus({ preventScroll: true });
      live.querySelector(".table")?.scrollTo({ left: scrolled });
    };
    const again = () => setTimeout(() => (document.hidden ? again() : refresh().finally(again)), REFRESH_MS);
    again();
  }
}
