// The calculator's keys and display.
import { Calculator } from "./calculator.js";

// A key is its name, or its name, what it shows and what a screen reader says.
const FUNCTION_KEYS = [
  ["Deg", "Deg"], "mod", "π", "e", ["fact", "n!", "factorial"], ["abs", "|x|", "absolute value"],
  "sin", "cos", "tan", "ln", "log", ["log2", "log₂", "log base 2"],
  ["asin", "sin⁻¹", "inverse sine"], ["acos", "cos⁻¹", "inverse cosine"], ["atan", "tan⁻¹", "inverse tangent"],
  ["exp", "eˣ", "e to the x"], ["pow10", "10ˣ", "10 to the x"], ["logy", "logᵧx", "log base y"],
  "sinh", "cosh", "tanh", ["sqr", "x²", "square"], ["cube", "x³", "cube"], ["^", "xʸ", "x to the y"],
  ["asinh", "sinh⁻¹", "inverse sinh"], ["acosh", "cosh⁻¹", "inverse cosh"], ["atanh", "tanh⁻¹", "inverse tanh"],
  ["sqrt", "√x", "square root"], ["cbrt", "∛x", "cube root"], ["root", "ʸ√x", "y-th root"],
];
const NUMBER_KEYS = [
  "MC", "MR", "MS", "M+", "M−", ["back", "⌫", "backspace"],
  "7", "8", "9", "÷", "(", ")",
  "4", "5", "6", "×", ["recip", "1/x"], ["percent", "%"],
  "1", "2", "3", "−", "Exp", ["C", "C", "clear"],
  "0", ".", ["±", "±", "change sign"], "+", "=",
];
// Keys of a keyboard that are not named as the calculator's are.
const TYPED = { "*": "×", "/": "÷", "-": "−", "%": "percent", e: "Exp", E: "Exp", Backspace: "back", Delete: "C" };

export function attachCalculator(panel, opener) {
  const calculator = new Calculator();
  const part = (name) => panel.querySelector(`.${name}`);

  function draw() {
    part("working").textContent = calculator.working;
    part("display").textContent = calculator.display;
    part("memory").hidden = !calculator.memory;
    panel.querySelector("[value=Deg]").textContent = calculator.inDegrees ? "Deg" : "Rad";
  }

  function button(key) {
    const [value, text = value, spoken] = [key].flat();
    const element = Object.assign(document.createElement("button"), { value, textContent: text });
    if (spoken) element.title = spoken;
    element.classList.toggle("digit", /^[0-9.]$/.test(value));
    element.classList.toggle("primary", value === "=");
    element.onclick = () => {
      calculator.press(value);
      draw();
    };
    return element;
  }

  function toggle() {
    panel.hidden = !panel.hidden;
    opener.ariaExpanded = String(!panel.hidden);
    (panel.hidden ? opener : part("close")).focus();
  }

  function type(event) {
    if (event.key === "Escape") return toggle();
    const key = /^[0-9.+^()=]$/.test(event.key) ? event.key : TYPED[event.key];
    if (!key || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // 1.5e-3 is a small number, and so is 10^-3, where the minus key would subtract 3.
    const isExponentsSign = /^[-+]$/.test(event.key) && /e[-+]$/.test(calculator.entry ?? "");
    const isOperandsSign = event.key === "-" && calculator.awaitsOperand && calculator.pending.at(-1)?.operator;
    if (isOperandsSign) ["0", "±"].forEach((each) => calculator.press(each));
    else if (!isExponentsSign) calculator.press(key);
    else if (event.key === "-") calculator.press("±");
    draw();
    // Enter presses the key that has the focus.
    panel.querySelector("[value='=']").focus();
  }

  part("functions").append(...FUNCTION_KEYS.map(button));
  part("numbers").append(...NUMBER_KEYS.map(button));
  opener.onclick = part("close").onclick = toggle;
  panel.onkeydown = type;
  draw();
}
