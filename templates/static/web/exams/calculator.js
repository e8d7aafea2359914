// GATE's scientific calculator: the number first and the function after, in degrees unless told otherwise.

const LONGEST_ENTRY = 20;

const root = (x, n) => (x < 0 && Math.abs(n % 2) === 1 ? -((-x) ** (1 / n)) : x ** (1 / n));
// Without this, 0.1 + 0.2 - 0.3 would show its binary dust.
const add = (a, b) => (Math.abs(a + b) < Math.abs(a) * 1e-15 ? 0 : a + b);
const rounded = (x) => Number(x.toPrecision(14));

// Each has its precedence and its function.
const OPERATORS = {
  "+": [1, add],
  "−": [1, (a, b) => add(a, -b)],
  "×": [2, (a, b) => a * b],
  "÷": [2, (a, b) => a / b],
  mod: [2, (a, b) => (Number.isInteger(rounded(a / b)) && Math.abs(a) < 1e12 ? 0 : a % b)],
  "^": [3, (a, b) => a ** b],
  root: [3, root],
  logy: [3, (a, b) => (b > 0 ? Math.log(a) / Math.log(b) : NaN)],
};

function factorial(x) {
  const n = rounded(x);
  if (!Number.isInteger(n) || n < 0 || n > 170) return NaN;
  return n ? n * factorial(n - 1) : 1;
}

// Exact at right angles, where sin 180° would otherwise be 1.2e-16 and tan 90° a large number.
function sine(x, rightAngle, shift = 0) {
  const quarters = rounded(x / rightAngle);
  if (Number.isInteger(quarters)) return [0, 1, 0, -1][(((quarters + shift) % 4) + 4) % 4];
  return (shift ? Math.cos : Math.sin)((x / rightAngle) * (Math.PI / 2));
}

const inverse = (arc) => (x, rightAngle) => (arc(Math.abs(rounded(x)) === 1 ? rounded(x) : x) / (Math.PI / 2)) * rightAngle;

const FUNCTIONS = {
  sin: (x, rightAngle) => sine(x, rightAngle),
  cos: (x, rightAngle) => sine(x, rightAngle, 1),
  tan: (x, rightAngle) => sine(x, rightAngle) / sine(x, rightAngle, 1),
  asin: inverse(Math.asin),
  acos: inverse(Math.acos),
  atan: inverse(Math.atan),
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  ln: Math.log,
  log: Math.log10,
  log2: Math.log2,
  exp: Math.exp,
  pow10: (x) => 10 ** x,
  sqr: (x) => x * x,
  cube: (x) => x * x * x,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  recip: (x) => 1 / x,
  percent: (x) => x / 100,
  fact: factorial,
};

export class Calculator {
  constructor() {
    this.memory = 0;
    this.inDegrees = true;
    this.clear();
  }

  clear() {
    // Open brackets, and operands that wait with their operator.
    this.pending = [];
    this.result = "";
    this.setValue(0);
    this.awaitsOperand = true;
  }

  // `entry` is the number being typed, if one is. `name` is how the top line writes the value.
  setValue(value, name) {
    [this.value, this.entry, this.awaitsOperand] = [value, null, false];
    this.name = name ?? this.display;
  }

  get display() {
    return this.entry ?? (Number.isFinite(this.value) ? String(Number(this.value.toPrecision(12))) : "Math error");
  }

  get working() {
    const earlier = this.pending.map((step) => step.text).join("");
    return this.result || earlier + (this.awaitsOperand ? "" : this.name);
  }

  press(key) {
    if (key === "Deg") return void (this.inDegrees = !this.inDegrees);
    if (key === "C" || !Number.isFinite(this.value)) this.clear();
    if (key.startsWith("M")) return this.useMemory(key);
    this.result = "";
    if (/^[0-9.]$|^Exp$|^back$/.test(key) || (key === "±" && this.entry !== null)) this.type(key);
    else if (key === "±") this.setValue(-this.value);
    else if (key === "π" || key === "e") this.setValue(key === "e" ? Math.E : Math.PI, key);
    else if (key in FUNCTIONS) this.setValue(FUNCTIONS[key](this.value, this.inDegrees ? 90 : Math.PI / 2), `${key}(${this.name})`);
    else if (key in OPERATORS) this.operate(key);
    else if (key === "(") this.open();
    else if (key === ")") this.close();
    else if (key === "=") this.finish();
  }

  type(key) {
    if (key === "back" && this.entry === null) return;
    let entry = this.entry ?? (key === "Exp" && !this.awaitsOperand && !this.display.includes("e") ? this.display : "0");
    const hasExponent = entry.includes("e");
    if (key === "back") entry = entry.slice(0, -1).replace(/e$/, "").replace(/^-?$/, "0");
    else if (key === "±" && hasExponent) entry = entry.replace(/e[-+]/, (sign) => (sign === "e+" ? "e-" : "e+"));
    else if (key === "±") entry = entry.startsWith("-") ? entry.slice(1) : `-${entry}`;
    else if (key === "Exp") entry = hasExponent ? entry : `${entry === "0" ? "1" : entry}e+`;
    else if (key === ".") entry += hasExponent || entry.includes(".") ? "" : ".";
    else if (entry.length < LONGEST_ENTRY) entry = entry.replace(/^(-?)0$/, "$1") + key;
    this.setValue(parseFloat(entry), entry);
    this.entry = Number.isFinite(this.value) ? entry : null;
  }

  useMemory(key) {
    const changed = { MC: 0, MS: this.value, "M+": this.memory + this.value, "M−": this.memory - this.value };
    this.memory = changed[key] ?? this.memory;
    this.entry = null;
    if (key === "MR") {
      this.result = "";
      this.setValue(this.memory);
    }
  }

  operate(operator) {
    // A second operator in a row replaces the first. So nothing is worked out before a bracket closes.
    if (this.awaitsOperand && this.pending.at(-1)?.operator) ({ value: this.value, name: this.name } = this.pending.pop());
    this.pending.push({ value: this.value, name: this.name, operator, text: `${this.name} ${operator} ` });
    [this.entry, this.awaitsOperand] = [null, true];
  }

  open() {
    // A minus sign with no digit yet belongs to the bracket.
    const sign = this.entry === "-0" ? -1 : 1;
    if (sign > 0 && (this.entry !== null || (!this.awaitsOperand && this.pending.length))) this.operate("×");
    this.pending.push({ text: sign < 0 ? "-(" : "(", sign });
    this.setValue(0);
    this.awaitsOperand = true;
  }

  close() {
    const start = this.pending.findLastIndex((step) => !step.operator);
    if (start < 0) return;
    const steps = this.pending.splice(start);
    this.setValue(steps[0].sign * evaluate(steps.slice(1), this.value), `${steps.map((step) => step.text).join("")}${this.name})`);
  }

  finish() {
    while (this.pending.some((step) => !step.operator)) this.close();
    const steps = this.pending.splice(0);
    this.result = `${steps.map((step) => step.text).join("")}${this.name} =`;
    this.setValue(evaluate(steps, this.value));
  }
}

// Operators of equal precedence go from left to right. An error anywhere spoils the whole.
function evaluate(steps, last) {
  if (!steps.length) return last;
  const lowest = Math.min(...steps.map((step) => OPERATORS[step.operator][0]));
  const at = steps.findLastIndex((step) => OPERATORS[step.operator][0] === lowest);
  const operands = [evaluate(steps.slice(0, at), steps[at].value), evaluate(steps.slice(at + 1), last)];
  return operands.every(Number.isFinite) ? OPERATORS[steps[at].operator][1](...operands) : NaN;
}
