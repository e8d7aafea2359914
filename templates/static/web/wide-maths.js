// A line of working that is cut off shows a wrong number. One that is a little too wide shrinks, and a wider one
// is broken. What cannot be broken shrinks while it stays legible, and then scrolls, by keyboard too.
// Practice pages in a file hold this script too, so it imports nothing.
const SMALLEST_UNBROKEN = 0.88;
const SMALLEST = 0.7;
const unbroken = new WeakMap();
const fit = (line) => line.clientWidth / line.scrollWidth;
const overflows = (element) => element.scrollWidth > element.clientWidth;

const ALIGNED = /^\s*\\begin\{aligned\}(.*)\\end\{aligned\}\s*$/s;
const TOKEN = /\\(?:left|right)\b\s*(?:\\[a-zA-Z]+|\\?.)|\\\\(?:\[[^\]]*\])?|\\[a-zA-Z]+|\\.| [-+=](?= )|./gs;
const OPENS = /^(?:[{([]|\\left\b|\\begin$)/;
const CLOSES = /^(?:[})\]]|\\right\b|\\end$)/;

// Cuts before each token that matches `sign` and lies outside all brackets. The first piece may be empty.
function cut(latex, sign) {
  const pieces = [""];
  let depth = 0;
  for (const token of latex.match(TOKEN) ?? []) {
    if (depth === 0 && sign.test(token)) pieces.push("");
    depth += OPENS.test(token) - CLOSES.test(token);
    pieces[pieces.length - 1] += token;
  }
  return pieces;
}

// Each row as [what stands before its "&", the rest]. Undefined for rows with several columns.
function rowsOf(latex) {
  const inside = latex.match(ALIGNED)?.[1];
  if (inside === undefined) return [["", latex]];
  const rows = cut(inside, /^\\\\/).map((row) => cut(row.replace(/^\\\\(?:\[[^\]]*\])?/, ""), /^&/));
  if (rows.every((cells) => cells.length === 2)) return rows.map(([left, right]) => [left, right.slice(1)]);
}

function span(className, ...children) {
  const element = Object.assign(document.createElement("span"), { className });
  element.append(...children);
  return element;
}

// After "{}", a leading sign is spaced as an operator.
const piece = (latex) => span("math", `\\displaystyle ${/^(?:=| [-+=] )/.test(latex) ? "{}" : ""}${latex}`);
const side = (latex) => span("side", ...cut(latex, /^ [-+]/).filter((term) => term.trim()).map(piece));

// A typeset line set again in pieces, between which the browser may break; undefined if that cannot be done.
// The pieces nest, so it breaks before "=" if it can, else before "+" or "-", and only then within a term.
function inBreakableRows(line) {
  const latex = line.querySelector("annotation")?.textContent;
  const rows = latex && rowsOf(latex);
  if (!rows) return undefined;
  const cells = rows.flatMap(([left, right]) => [
    span("", ...(left.trim() ? [piece(left.trim())] : [])),
    span("sides", ...cut(right, /^ =/).map(side)),
  ]);
  const grid = span("breakable", ...cells);
  typesetMaths(grid);
  return grid.querySelector(".math-error") ? undefined : grid;
}

// Each loop only measures or only changes, since mixing the two lays the page out again for every line.
export function fitWideMaths(root = document) {
  const lines = [...root.querySelectorAll(".math.display")];
  const boxes = [...lines, ...root.querySelectorAll(":is(.question, .solution) table")];
  for (const line of lines) {
    line.style.fontSize = "";
    line.classList.remove("scrolls");
    if (unbroken.has(line)) line.replaceChildren(unbroken.get(line));
    unbroken.delete(line);
  }
  for (const line of lines.filter((each) => fit(each) < SMALLEST_UNBROKEN)) {
    const rows = inBreakableRows(line);
    if (!rows) continue;
    unbroken.set(line, line.firstChild);
    line.replaceChildren(rows);
  }
  const sizes = lines.filter(overflows).map((line) => [line, 0.98 * fit(line)]);
  for (const [line, size] of sizes) line.style.fontSize = `${Math.max(SMALLEST, size)}em`;
  const scrolling = new Set(boxes.filter(overflows));
  for (const box of boxes) {
    box.classList.toggle("scrolls", scrolling.has(box));
    if (scrolling.has(box)) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}

// A phone's window changes height as it scrolls, which changes no line.
let width = innerWidth;
addEventListener("resize", () => {
  if (width !== innerWidth) fitWideMaths();
  width = innerWidth;
});
addEventListener("load", () => fitWideMaths());
document.addEventListener("toggle", (event) => fitWideMaths(event.target), true);
document.fonts.addEventListener("loadingdone", () => fitWideMaths());
