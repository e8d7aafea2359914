// Conveniences for the practice pages, whose forms work without them.
"use strict";

function setUpChooser(form) {
  const status = form.querySelector("#chosen");
  const invitation = status.textContent;
  const boxOf = (branch) => branch.querySelector("input");
  const parentOf = (branch) => branch.parentElement.closest(".branch");

  function update() {
    let questions = 0;
    for (const branch of form.querySelectorAll(".branch")) {
      const box = boxOf(branch);
      const parent = parentOf(branch);
      box.indeterminate = !box.checked && branch.querySelector(":checked") !== null;
      if (box.checked && !(parent && boxOf(parent).checked)) questions += parseInt(branch.querySelector(".count").textContent);
    }
    status.textContent = questions ? `Drawing from ${questions} question${questions === 1 ? "" : "s"}.` : invitation;
  }

  form.addEventListener("change", ({ target }) => {
    const branch = target.closest(".branch");
    if (!branch) return;
    for (const box of branch.querySelectorAll("input")) box.checked = target.checked;
    for (let above = parentOf(branch); above; above = parentOf(above)) boxOf(above).checked = false;
    update();
  });
  addEventListener("pageshow", update);
}

function showReadings(input) {
  const note = document.getElementById(input.getAttribute("aria-describedby"));
  let timer;
  async function show() {
    const text = input.value;
    const reply = await fetch(`${input.dataset.reading}&text=${encodeURIComponent(text.slice(0, 300))}`)
      .then((response) => response.json())
      .catch(() => ({ reading: "" }));
    if (text === input.value) note.textContent = reply.reading;
  }
  input.addEventListener("input", () => {
    input.removeAttribute("aria-invalid");
    note.classList.remove("objection");
    note.textContent = "";
    clearTimeout(timer);
    timer = setTimeout(show, 350);
  });
}

function setUpTask(form) {
  form.elements.offset.value = -new Date().getTimezoneOffset();
  const inputs = [...form.querySelectorAll("input[data-reading]:enabled")];
  inputs.forEach((input, index) => {
    showReadings(input);
    input.addEventListener("keydown", (event) => {
      const empty = event.key === "Enter" && inputs.slice(index + 1).find((later) => !later.value);
      if (!empty) return;
      event.preventDefault();
      empty.focus();
    });
  });
  // After the load, when the maths has its final height.
  addEventListener("load", () => {
    const target = form.querySelector("[data-refused]") ?? form.querySelector(":target");
    if (target) {
      target.focus({ preventScroll: true });
      target.scrollIntoView({ block: target.offsetHeight > innerHeight / 2 ? "start" : "center" });
    } else if (matchMedia("(pointer: fine)").matches && document.activeElement === document.body) {
      // On a phone the keyboard would cover the question.
      form.querySelector("#answer input:enabled")?.focus({ preventScroll: true });
    }
  });
}

for (const form of document.querySelectorAll("#chooser")) setUpChooser(form);
for (const form of document.querySelectorAll("#task")) setUpTask(form);
