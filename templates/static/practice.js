// Marks a practice page. Marks are whole numbers of 1/unit, so that thirds add up exactly.
(function () {
  "use strict";

  const score = document.getElementById("score");
  const unit = Number(score.dataset.unit);
  const forms = Array.from(document.forms);
  const total = { marked: 0, marks: 0, worth: 0 };

  function shown(marks) {
    const rounded = Math.round((Math.abs(marks) * 100) / unit) / 100;
    return (marks < 0 && rounded ? "−" : "") + rounded;
  }

  // Twelve significant figures, as the grader keeps. Floats order such decimals exactly.
  function readNumber(text) {
    const plain = text.replace("−", "-");
    return /^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)$/.test(plain) ? Number(Number(plain).toPrecision(12)) : null;
  }

  function within(value, [low, high]) {
    return Number(low) <= value && value <= Number(high);
  }

  // The marks that an answer earns, and the explanations to open; or `unreadable`.
  function judge(answer, skipped) {
    const marking = JSON.parse(answer.dataset.marking);
    const result = { answer, worth: marking.worth, marks: 0, blank: true, reasons: [] };
    const field = answer.querySelector(".number input");
    const chosen = Array.from(answer.querySelectorAll(":checked"));
    if (skipped || !(field ? field.value.trim() : chosen.length)) {
      return result;
    }
    result.blank = false;
    if (!field) {
      result.marks = marking.marks[chosen.map((input) => input.value).join(";")];
      result.reasons = chosen.map((input) => input.parentElement.querySelector(".why"));
      return result;
    }
    const value = readNumber(field.value.trim());
    if (value === null) {
      return { answer, unreadable: true };
    }
    const inside = marking.ranges.some((range) => within(value, range));
    result.marks = inside ? marking.marks.inside : marking.marks.outside;
    const distance = (mistake) => Math.abs(Number(mistake[2]) - value);
    const nearest = marking.mistakes.filter((band) => within(value, band)).sort((a, b) => distance(a) - distance(b))[0];
    if (nearest && !inside) {
      result.reasons = [answer.querySelectorAll(".why")[marking.mistakes.indexOf(nearest)]];
    }
    return result;
  }

  // A later part of a linked question is never penalised, and counts only if the earlier ones are right.
  function link(results) {
    let earlierRight = true;
    results.forEach((result, index) => {
      if (index) {
        result.unearned = result.marks > 0 && !earlierRight;
        result.marks = earlierRight ? Math.max(result.marks, 0) : 0;
      }
      earlierRight = earlierRight && result.marks === result.worth;
    });
  }

  function tell(answer, text, tone) {
    const verdict = answer.querySelector(".verdict");
    verdict.textContent = text;
    verdict.className = "verdict " + tone;
  }

  function announce(result) {
    const [word, tone] = result.blank ? ["Not answered", ""]
      : result.unearned ? ["This counts only when the earlier parts are right", "wrong"]
      : result.marks === result.worth ? ["Correct", "right"]
      : result.marks > 0 ? ["Partly right", ""]
      : ["Wrong", "wrong"];
    tell(result.answer, `${word}: ${shown(result.marks)} of ${shown(result.worth)}.`, tone);
    result.reasons.forEach((reason) => { reason.hidden = false; });
    total.marks += result.marks;
    total.worth += result.worth;
  }

  function mark(form, skipped) {
    if (form.classList.contains("marked")) {
      return;
    }
    const results = Array.from(form.querySelectorAll(".answer"), (answer) => judge(answer, skipped));
    const advice = "Type a plain decimal such as -12.5, with no unit or comma.";
    results.forEach((result) => tell(result.answer, result.unreadable ? advice : "", ""));
    if (results.some((result) => result.unreadable)) {
      return;
    }
    if (!skipped && results.every((result) => result.blank)) {
      tell(results[results.length - 1].answer, "Give an answer first, or skip.", "");
      return;
    }
    if (form.dataset.follow === "linked") {
      link(results);
    }
    if (skipped) {
      form.reset();
    }
    results.forEach(announce);
    form.classList.add("marked");
    form.querySelectorAll("input").forEach((input) => { input.disabled = true; });
    form.querySelector(".working").open = true;
    // So that what is too wide for the screen can be scrolled from the keyboard.
    for (const wide of form.querySelectorAll(".math.display, table")) {
      if (wide.scrollWidth > wide.clientWidth) {
        wide.tabIndex = 0;
      }
    }
    form.querySelector(".working summary").focus({ preventScroll: true });
    total.marked += 1;
    score.textContent = `Score: ${shown(total.marks)} of ${shown(total.worth)}. Done: ${total.marked} of ${forms.length}.`;
  }

  document.body.classList.add("scripted");
  for (const form of forms) {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      mark(form, false);
    });
    form.querySelector(".skip").addEventListener("click", () => mark(form, true));
    // The decimal keypads of some phones have no minus sign.
    for (const button of form.querySelectorAll(".sign")) {
      button.addEventListener("click", () => {
        const field = button.parentElement.querySelector("input");
        const text = field.value.trim();
        field.value = /^[-−]/.test(text) ? text.slice(1) : "-" + text.replace(/^\+/, "");
        field.focus();
      });
    }
  }
})();
