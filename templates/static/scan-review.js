// The review of scans. As a file it saves corrections.json; on the desk, the form is posted instead.
(() => {
  const form = document.getElementById("flags");
  if (!form) return;
  const cards = [...form.querySelectorAll(".flag")];
  const save = document.getElementById("save");
  const box = (card) => card.querySelector("[type=text]");
  const choice = (card) => card.querySelector("[type=radio]:checked").value;
  const choose = (card, value) => {
    card.querySelector(`[type=radio][value=${value}]`).checked = true;
  };
  let unsaved = false;

  function count() {
    const left = cards.filter((card) => choice(card) === "open").length;
    document.getElementById("flags-left").textContent = `${left} of ${cards.length} not settled`;
  }

  function changed() {
    unsaved = true;
    count();
  }

  form.addEventListener("input", ({ target }) => {
    if (target.type === "text") choose(target.closest(".flag"), "text");
    changed();
  });

  // Enter accepts what is in the box, and goes on to the next.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.target.type !== "text") return;
    event.preventDefault();
    const card = event.target.closest(".flag");
    choose(card, "text");
    changed();
    const next = cards.slice(cards.indexOf(card) + 1).find(box);
    if (!next) return form.querySelector("button").focus();
    next.scrollIntoView();
    box(next).focus({ preventScroll: true });
    box(next).select();
  });

  form.addEventListener("submit", (event) => {
    if (save) event.preventDefault();
    else unsaved = false;
  });

  save?.addEventListener("click", () => {
    const settled = cards.filter((card) => choice(card) !== "open");
    const pairs = settled.map((card) => [card.dataset.key, choice(card) === "text" ? box(card).value : null]);
    const saved = { paper: form.dataset.paper, corrections: Object.fromEntries(pairs) };
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([JSON.stringify(saved, null, 1)], { type: "application/json" }));
    link.download = "corrections.json";
    link.click();
    unsaved = false;
  });

  addEventListener("beforeunload", (event) => {
    if (unsaved) event.preventDefault();
  });
  count();
})();
