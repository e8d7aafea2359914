// Typesets every .math element once the page has loaded. Load it after katex.min.js.
// For content added later, call typesetMaths(element).
function typesetMaths(root) {
  "use strict";
  for (const element of root.querySelectorAll(".math:not(.typeset)")) {
    const latex = element.textContent;
    try {
      katex.render(latex, element, {
        displayMode: element.classList.contains("display"),
        trust: false,
        strict: "ignore",
        maxSize: 20,
      });
      element.classList.add("typeset");
    } catch (error) {
      // KaTeX's own error display sets a style attribute, which a strict CSP refuses.
      element.textContent = latex;
      element.title = error.message;
      element.classList.add("math-error");
    }
  }
}

if (document.readyState === "loading") {
  document.addEventListener("DOMContentLoaded", () => typesetMaths(document));
} else {
  typesetMaths(document);
}
