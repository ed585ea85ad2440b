// Sorting of tables, and the filters of a matrix.
for (const table of document.querySelectorAll("table[data-sortable]")) {
  const headers = [...table.tHead.rows[0].cells];
  headers.forEach((header, column) => {
    const button = document.createElement("button");
    button.append(...header.childNodes);
    header.append(button);
    button.addEventListener("click", () => {
      const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headers.forEach((other) => other.removeAttribute("aria-sort"));
      header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const compare = (a, b) =>
        "order" in a.dataset
          ? Math.sign(a.dataset.order - b.dataset.order) || 0
          : a.textContent.localeCompare(b.textContent, "en", { numeric: true });
      const body = table.tBodies[0];
      body.append(...[...body.rows].sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
    });
  });
}

for (const form of document.querySelectorAll(".filters")) {
  const apply = () => {
    const { status, tag } = Object.fromEntries(new FormData(form));
    for (const item of document.querySelectorAll("[data-status]")) {
      const tagged = !tag || !item.dataset.tags || JSON.parse(item.dataset.tags).includes(tag);
      item.hidden = !tagged || (status !== "" && item.dataset.status !== status);
    }
    const count = (selector) => document.querySelectorAll(selector).length;
    form.querySelector("output").textContent = `${count("#matrix tbody tr:not([hidden])")} of ${count("#matrix tbody tr")} scenarios`;
  };
  form.hidden = false;
  form.addEventListener("change", apply);
  // A browser may restore the choices when the reader comes back.
  window.addEventListener("pageshow", apply);
}
