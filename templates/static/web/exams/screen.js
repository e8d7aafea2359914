// The exam screen: one question at a time, with sections, palette, keypad and countdown.
import { fitWideMaths } from "../wide-maths.js";
import { attachCalculator } from "./calculator-panel.js";
import { Outbox } from "./outbox.js";
import { Sheet } from "./sheet.js";

const STATES = {
  unvisited: "Not visited",
  unanswered: "Not answered",
  answered: "Answered",
  marked: "Marked for review",
  "answered-marked": "Answered and marked",
};
const KINDS = { mcq: "One correct option", msq: "One or more correct options", nat: "Numerical answer", written: "Written" };
const PLAIN_NUMBER = /^\s*([-+]?(\d+\.?\d*|\.\d+))?\s*$/;

const $ = (id) => document.getElementById(id);
const state = JSON.parse($("state").textContent);
const outbox = new Outbox(document.querySelector("[data-save-url]"));
const sheet = new Sheet(state, outbox, refresh);
const sections = state.sections.map(([code, title]) => ({ code, title: title || "Questions" }));
let questions = [];
let current = null;
// Under the real exam's rule: what is chosen on screen, but not yet saved by a button.
let draft = null;
let countedUntil = performance.now();

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

const plural = (count, noun) => `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
const inSection = (code) => questions.filter((question) => question.section === code);
const countIn = (code, name) => inSection(code).filter((question) => stateOf(question) === name).length;

function stateOf(question) {
  if (!sheet.entries.has(question.label)) return question.wasSeen ? "unanswered" : "unvisited";
  const { response, flagged } = sheet.entry(question.label);
  return response ? (flagged ? "answered-marked" : "answered") : flagged ? "marked" : "unanswered";
}

function countTime() {
  const seconds = Math.round((performance.now() - countedUntil) / 1000);
  countedUntil += 1000 * seconds;
  if (current && current.kind !== "written" && sheet.millisecondsLeft) sheet.visit(current.label, seconds);
}

function show(question) {
  const dropped = draft !== null && `Your answer to ${current.label} was not saved. Use Save & Next to keep an answer.`;
  countTime();
  [current, draft, question.wasSeen] = [question, null, true];
  countTime();
  sheet.sendIn(0);
  history.replaceState(null, "", `#${question.label}`);
  $("notice").hidden = !dropped;
  setText($("notice"), dropped || "");
  setText($("number"), `Question ${question.label.slice(1)}`);
  setText($("kind"), question.kind === "written" ? KINDS.written : `${question.kind.toUpperCase()} · ${KINDS[question.kind]}`);
  setText($("worth"), `+${plural(question.marks, "mark")}`);
  setText($("penalty"), question.penalty === "0" ? "No penalty" : `−${question.penalty} if wrong`);
  $("penalty").classList.toggle("error", question.penalty !== "0");
  // The server has escaped this HTML, and the content security policy would run no script in it.
  $("stem").innerHTML = question.stem;
  $("options").replaceChildren(...question.options.map(([label, html]) => optionRow(question.kind, label, html)));
  $("options").hidden = !question.options.length;
  $("numeric").hidden = question.kind !== "nat";
  $("written").hidden = question.kind !== "written";
  setText($("unit"), question.unit);
  typesetMaths($("question"));
  showPalette();
  fitWideMaths($("question"));
  refresh();
  $("scroller").scrollTop = 0;
  $("number").focus({ preventScroll: true });
}

function optionRow(kind, label, html) {
  const input = make("input", { type: kind === "msq" ? "checkbox" : "radio", name: "option", value: label });
  const name = make("span", { className: "label" }, `(${label})`);
  return make("label", { className: "choice" }, input, name, make("div", { innerHTML: html }));
}

function showPalette() {
  document.body.classList.remove("palette-open");
  $("show-palette").ariaExpanded = "false";
  setText($("section-title"), sections.find((section) => section.code === current.section).title);
  $("palette").replaceChildren(...inSection(current.section).map((question) => question.button));
}

function refresh() {
  if (!sheet.isOpen && !outbox.waiting.size) return location.replace($("screen").dataset.reviewUrl);
  if (!current) return;
  const response = draft ?? sheet.entry(current.label).response;
  for (const input of $("options").querySelectorAll("input")) input.checked = response.split(";").includes(input.value);
  if ($("value").value.trim() !== response) $("value").value = response;
  $("not-a-number").hidden = PLAIN_NUMBER.test(response);
  for (const question of questions) {
    const [name, isUnsaved] = [stateOf(question), sheet.failure && sheet.isUnsaved(question.label)];
    question.button.className = `state ${name}${isUnsaved ? " unsaved" : ""}`;
    question.button.ariaLabel = `Question ${question.label.slice(1)}: ${STATES[name]}${isUnsaved ? ", not saved" : ""}`;
    question.button.ariaCurrent = String(question === current);
  }
  for (const section of sections) section.tab.ariaCurrent = String(section.code === current.section);
  for (const name in STATES) setText($(`count-${name}`), String(countIn(current.section, name)));
  $("previous").disabled = current === questions[0];
  showSaving();
  tick();
}

function showSaving() {
  const [count, failure] = [sheet.unsavedCount, sheet.failure];
  let [text, tone] = ["All answers saved", "success"];
  if (failure) [text, tone] = count ? [`${plural(count, "answer")} not saved`, "error"] : ["Offline. All answers saved", "warning"];
  else if (draft !== null) [text, tone] = ["Not saved until Save & Next", "warning"];
  else if (count) [text, tone] = ["Saving…", ""];
  setText($("saving"), text);
  $("saving").className = `badge ${tone}`;
  $("trouble").hidden = !failure;
  setText(
    $("trouble"),
    [401, 403, 404].includes(failure?.status)
      ? "You have been signed out. Reload this page and sign in again: your answers are kept on this device."
      : "The server cannot be reached. Keep this page open: your answers are kept, and will be sent when it is back.",
  );
}

function tick() {
  const left = Math.ceil(sheet.millisecondsLeft / 1000);
  const fields = [Math.floor(left / 3600), Math.floor(left / 60) % 60, left % 60];
  setText($("clock"), fields.map((field) => String(field).padStart(2, "0")).join(":"));
  $("clock").classList.toggle("urgent", left <= 300);
  setText($("reminder"), left && left <= 300 ? `Less than ${left <= 60 ? "a minute" : "five minutes"} left.` : "");
  // Many systems hide their scroll bars, and a last option could go unseen.
  $("more-below").hidden = $("question").getBoundingClientRect().bottom < $("scroller").getBoundingClientRect().bottom + 16;
  // Only the server ends the exam: its next receipt may bring extra time.
  if (!left && $("time-up").hidden) sheet.sendIn(200);
  $("time-up").hidden = left > 0;
  $("scroller").inert = $("actions").inert = !left;
}

function respond(response, isTyping) {
  if (!state.savesByButton) return sheet.answer(current.label, { response }, isTyping);
  draft = response === sheet.entry(current.label).response ? null : response;
  refresh();
}

function saveAndNext(flagged) {
  if (current.kind !== "written") sheet.answer(current.label, draft === null ? { flagged } : { flagged, response: draft });
  draft = null;
  const next = questions[questions.indexOf(current) + 1];
  show(next ?? current);
  if (!next) {
    $("notice").hidden = false;
    // On a phone the other Submit button is out of sight, in the palette.
    const finish = make("button", { className: "small", onclick: askToSubmit }, "Finish the exam");
    $("notice").replaceChildren("That was the last question. You can still go back to any other. ", finish);
  }
}

function typed(isTyping) {
  respond($("value").value.replace(/\p{Cc}|\p{Cs}/gu, " ").trim(), isTyping);
}

function pressKey(key) {
  const box = $("value");
  const [from, to] = [box.selectionStart, box.selectionEnd];
  const moveTo = (at) => box.setSelectionRange(at, at);
  if (key === "left") moveTo(Math.max(0, from - 1));
  else if (key === "right") moveTo(to + 1);
  else if (key === "back") box.setRangeText("", from === to ? Math.max(0, from - 1) : from, to, "end");
  else if (key === "clear") box.value = "";
  else if (key === "sign") box.setRangeText(...(box.value.startsWith("-") ? ["", 0, 1] : ["-", 0, 0]));
  else if (box.value.length < box.maxLength && !(key === "." && box.value.includes("."))) box.setRangeText(key, from, to, "end");
  if (key === "sign") moveTo(box.value.length);
  typed(true);
}

function askToSubmit() {
  const rows = Object.entries(STATES).map(([name, title]) => {
    const count = questions.filter((question) => stateOf(question) === name).length;
    return make("li", {}, make("span", { className: `state ${name}` }, String(count)), title);
  });
  $("summary").replaceChildren(...rows);
  $("draft-warning").hidden = draft === null;
  $("submit-failed").hidden = true;
  $("confirm").showModal();
}

async function submit() {
  $("really-submit").disabled = true;
  countTime();
  await sheet.send(true);
  $("submit-failed").hidden = !sheet.isOpen;
  $("really-submit").disabled = !sheet.isOpen;
}

function listen() {
  $("options").onchange = () => respond([...$("options").querySelectorAll(":checked")].map((input) => input.value).join(";"));
  $("value").oninput = () => typed(true);
  $("value").onkeydown = (event) => void (event.key === "Enter" && saveAndNext(false));
  // On a touch screen the keypad stands in for the system's keyboard, which would cover it.
  if (matchMedia("(pointer: coarse)").matches) $("value").inputMode = "none";
  for (const key of $("keypad").children) {
    key.onmousedown = (event) => {
      event.preventDefault();
      $("value").focus({ preventScroll: true });
    };
    key.onclick = () => pressKey(key.value);
  }
  $("save").onclick = () => saveAndNext(false);
  $("mark").onclick = () => saveAndNext(true);
  $("previous").onclick = () => show(questions[questions.indexOf(current) - 1]);
  $("clear").onclick = () => {
    draft = null;
    sheet.answer(current.label, { response: "" });
    refresh();
  };
  $("show-palette").onclick = () => ($("show-palette").ariaExpanded = String(document.body.classList.toggle("palette-open")));
  $("show-rules").onclick = () => $("rules").showModal();
  $("submit").onclick = askToSubmit;
  $("really-submit").onclick = submit;
  attachCalculator($("calculator"), $("show-calculator"));
  addEventListener("beforeunload", (event) => sheet.isOpen && (sheet.unsavedCount || draft !== null) && event.preventDefault());
  addEventListener("pagehide", () => sheet.isOpen && countTime());
  setInterval(tick, 250);
  setInterval(countTime, 30000);
}

async function fetchQuestions() {
  for (;;) {
    try {
      return await (await fetch($("screen").dataset.paperUrl)).json();
    } catch {
      setText($("stem"), "The questions could not be fetched. Trying again…");
      await new Promise((resolve) => setTimeout(resolve, 2000));
    }
  }
}

questions = await fetchQuestions();
for (const question of questions) {
  question.button = make("button", { onclick: () => (question === current ? showPalette() : show(question)) }, question.label.slice(1));
}
for (const section of sections) {
  section.tab = make("button", { onclick: () => show(inSection(section.code)[0]) }, section.title);
}
$("sections").replaceChildren(...sections.map((section) => section.tab));
listen();
const wanted = questions.find((question) => `#${question.label}` === location.hash);
show(wanted ?? questions.find((question) => stateOf(question) === "unvisited") ?? questions[0]);
