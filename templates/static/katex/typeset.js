// Typesets every .math element once the page has loaded. Load it after katex.min.js.
// For content added later, call typesetMaths(element).
function typesetMaths(root) {
  "use strict";

  // KaTeX sizes the arrow of \vec with a style attribute. A strict CSP refuses that, and the arrow
  // vanishes. So the attribute is set aside while the nodes are built, then applied from script.
  function setStylesAside(node) {
    if (node.attributes && node.attributes.style) {
      node.attributes["data-style"] = node.attributes.style;
      delete node.attributes.style;
    }
    (node.children || []).forEach(setStylesAside);
  }

  for (const element of root.querySelectorAll(".math:not(.typeset)")) {
    const options = {
      displayMode: element.classList.contains("display"),
      trust: false,
      strict: "ignore",
      maxSize: 20,
    };
    try {
      const tree = katex.__renderToDomTree(element.textContent, options);
      setStylesAside(tree);
      element.replaceChildren(tree.toNode());
    } catch (error) {
      element.title = error.message;
      element.classList.add("math-error");
      continue;
    }
    for (const styled of element.querySelectorAll("svg[data-style]")) {
      styled.style.cssText = styled.dataset.style;
    }
    element.classList.add("typeset");
  }
}

if (document.readyState === "loading") {
  document.addEventListener("DOMContentLoaded", () => typesetMaths(document));
} else {
  typesetMaths(document);
}
