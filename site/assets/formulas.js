// Typesets the TeX that the pages carry as text.
for (const element of document.querySelectorAll(".math")) {
  katex.render(element.textContent.replace(/^\$+|\$+$/g, ""), element, {
    displayMode: element.classList.contains("display"),
    throwOnError: false,
    strict: "ignore",
    maxSize: 20,
  });
}
