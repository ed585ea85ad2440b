// Reads out a time chart's values, under the pointer or by the arrow keys.
for (const figure of document.querySelectorAll("figure[data-readout]")) {
  const { columns, ...narrow } = JSON.parse(figure.dataset.readout);
  const wide = JSON.parse(figure.dataset.wide ?? "null");
  const values = columns.map((column) => column.values.split(" "));
  const times = values[0].map(Number);
  const chart = figure.querySelector(".chart");
  const image = chart.querySelector("img");
  const [cursor, box] = ["cursor", "readout"].map((className) =>
    chart.appendChild(Object.assign(document.createElement("div"), { className, hidden: true })),
  );
  const superscript = (digits) => [...digits].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit] ?? "⁻").join("");
  const typeset = (number) => number.replace(/e(-?\d+)$/, (_, power) => ` × 10${superscript(power)}`);
  let shown = 0;

  const place = (row) => {
    const { left, right } = wide && image.currentSrc.endsWith("-wide.svg") ? wide : narrow;
    return left + ((right - left) * (times[row] - times[0])) / (times.at(-1) - times[0]);
  };
  const show = (row) => {
    shown = Math.max(0, Math.min(times.length - 1, row));
    const share = place(shown);
    cursor.style.left = `${100 * share}%`;
    box.style.left = share < 0.55 ? `${100 * share + 2}%` : "";
    box.style.right = share < 0.55 ? "" : `${102 - 100 * share}%`;
    box.textContent = columns.map((column, index) => `${column.name}: ${typeset(values[index][shown])}`).join("\n");
    Object.assign(chart, { ariaValueNow: times[shown], ariaValueText: box.textContent.replaceAll("\n", "; ") });
    cursor.hidden = box.hidden = false;
  };
  const follow = (event) => {
    const bounds = chart.getBoundingClientRect();
    const gap = (row) => Math.abs(place(row) - (event.clientX - bounds.left) / bounds.width);
    show(times.reduce((best, _, candidate) => (gap(candidate) < gap(best) ? candidate : best), 0));
  };
  const hide = () => (cursor.hidden = box.hidden = true);

  Object.assign(chart, { tabIndex: 0, role: "slider", ariaLabel: image.alt, ariaValueMin: times[0], ariaValueMax: times.at(-1), ariaValueNow: times[0] });
  chart.addEventListener("pointermove", follow);
  chart.addEventListener("pointerdown", follow);
  chart.addEventListener("mouseleave", hide);
  chart.addEventListener("focus", () => show(shown));
  chart.addEventListener("blur", hide);
  chart.addEventListener("keydown", (event) => {
    const move = { ArrowRight: 1, ArrowLeft: -1, PageUp: 10, PageDown: -10, End: Infinity, Home: -Infinity }[event.key];
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    show(shown + move);
  });
}
