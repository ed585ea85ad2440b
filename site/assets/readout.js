// Reads out a time chart's values under the pointer.
for (const figure of document.querySelectorAll("figure[data-readout]")) {
  const { columns, ...narrow } = JSON.parse(figure.dataset.readout);
  const wide = JSON.parse(figure.dataset.wide ?? "null");
  const values = columns.map((column) => column.values.split(" "));
  const times = values[0].map(Number);
  const chart = figure.querySelector(".chart");
  const [cursor, box] = ["cursor", "readout"].map((className) =>
    chart.appendChild(Object.assign(document.createElement("div"), { className, hidden: true })),
  );
  const superscript = (digits) => [...digits].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit] ?? "⁻").join("");
  const typeset = (number) => number.replace(/e(-?\d+)$/, (_, power) => ` × 10${superscript(power)}`);
    const follow = (event) => {
    const { left, right } = wide && chart.querySelector("img").currentSrc.endsWith("-wide.svg") ? wide : narrow;
    const place = (time) => left + ((right - left) * (time - times[0])) / (times.at(-1) - times[0]);
    const bounds = chart.getBoundingClientRect();
    const gap = (row) => Math.abs(place(times[row]) - (event.clientX - bounds.left) / bounds.width);
    const row = times.reduce((best, _, candidate) => (gap(candidate) < gap(best) ? candidate : best), 0);
    const share = place(times[row]);
    cursor.style.left = `${100 * share}%`;
    box.style.left = share < 0.55 ? `${100 * share + 2}%` : "";
    box.style.right = share < 0.55 ? "" : `${102 - 100 * share}%`;
    box.textContent = columns.map((column, index) => `${column.name}: ${typeset(values[index][row])}`).join("\n");
    cursor.hidden = box.hidden = false;
  };
  chart.addEventListener("pointermove", follow);
  chart.addEventListener("pointerdown", follow);
  chart.addEventListener("mouseleave", () => (cursor.hidden = box.hidden = true));
}
