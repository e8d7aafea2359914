// A line of working that is cut off shows a wrong number. It shrinks while it stays legible, and then scrolls.
// Whatever scrolls can be reached by keyboard.
const SMALLEST = 0.7;
const overflows = (element) => element.scrollWidth > element.clientWidth;

// Each loop only measures or only changes, since mixing the two lays the page out again for every line.
export function fitWideMaths(root = document) {
  const lines = [...root.querySelectorAll(".math.display")];
  const boxes = [...lines, ...root.querySelectorAll(":is(.question, .solution) table")];
  for (const line of lines) {
    line.style.fontSize = "";
    line.classList.remove("scrolls");
  }
  const sizes = lines.filter(overflows).map((line) => [line, (0.98 * line.clientWidth) / line.scrollWidth]);
  for (const [line, size] of sizes) line.style.fontSize = `${Math.max(SMALLEST, size)}em`;
  const scrolling = new Set(boxes.filter(overflows));
  for (const box of boxes) {
    box.classList.toggle("scrolls", scrolling.has(box));
    if (scrolling.has(box)) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}

for (const name of ["load", "resize"]) addEventListener(name, () => fitWideMaths());
document.addEventListener("toggle", (event) => fitWideMaths(event.target), true);
document.fonts.addEventListener("loadingdone", () => fitWideMaths());
