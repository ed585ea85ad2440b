// Draws S, F and P over time, at the size that the page gives the chart.
function drawCurves(svg, { model, own, edited, windows, observations, logarithmic }) {
  const QUANTITIES = ["S", "F", "P"];
  const LANE = 7;
  const { width, height } = svg.getBoundingClientRect();
  const box = { left: 62, right: width - 16, top: 10 + LANE * model.treatments.length, bottom: height - 42 };
  const end = model.time.end;
  const values = [...[...own, ...edited].flatMap((row) => QUANTITIES.map((name) => row[name])), ...observations.map(([, , value]) => value)];
  const level = logarithmic ? Math.log10 : (value) => value;
  const levels = values.map(level).filter(Number.isFinite);
  const highest = levels.reduce((a, b) => Math.max(a, b), logarithmic ? -300 : 0);
  const lowest = levels.reduce((a, b) => Math.min(a, b), logarithmic ? highest - 1 : 0);
  const low = logarithmic ? Math.floor(Math.max(lowest, highest - 16)) : lowest;
  const high = highest > low ? highest + 0.04 * (highest - low) : low + 1;
  const x = (time) => box.left + ((box.right - box.left) * Math.min(time, end)) / end;
  const atLevel = (height) => box.bottom - ((box.bottom - box.top) * (height - low)) / (high - low);
  const y = (value) => atLevel(level(value));
  const isShown = (value) => level(value) >= low;

  const nodes = [];
  const add = (tag, attributes, text = "") => {
    const node = document.createElementNS(svg.namespaceURI, tag);
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    node.textContent = text;
    nodes.push(node);
  };
  const ticks = (from, to, count, least = 0) => {
    const power = 10 ** Math.floor(Math.log10((to - from) / count));
    const step = Math.max(least, [1, 2, 5, 10].map((digit) => digit * power).find((one) => (to - from) / one <= count));
    const first = Math.ceil(from / step);
    return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
  };
  const label = (value) => (value !== 0 && (Math.abs(value) >= 1e6 || Math.abs(value) < 1e-3) ? Number(value.toPrecision(3)).toExponential() : String(Number(value.toPrecision(6))));

  // Each treatment has a lane of its own above the chart, so that two at once can be told apart.
  model.treatments.forEach(({ name }, index) => {
    const given = windows.filter((one) => one.name === name && one.from < end);
    const bars = (top, bottom) => given.map(({ from, to }) => `M${x(from)} ${top}h${Math.max(1, x(to) - x(from))}V${bottom}H${x(from)}z`).join("");
    add("path", { class: `window t${index % 4}`, d: bars(box.top, box.bottom) });
    add("path", { class: `lane t${index % 4}`, d: bars(8 + LANE * index, 6 + LANE * (index + 1)) });
  });
  for (const tick of ticks(low, high, Math.max(3, height / 70), logarithmic ? 1 : 0)) {
    add("path", { class: "grid", d: `M${box.left} ${atLevel(tick)}H${box.right}` });
    add("text", { x: box.left - 6, y: atLevel(tick) + 4, "text-anchor": "end" }, label(logarithmic ? 10 ** tick : tick));
  }
  for (const tick of ticks(0, end, Math.max(3, width / 100))) {
    add("path", { class: "axis", d: `M${x(tick)} ${box.bottom}v4` });
    add("text", { x: x(tick), y: box.bottom + 18, "text-anchor": "middle" }, label(tick));
  }
  add("path", { class: "axis", d: `M${box.left} ${box.top}V${box.bottom}H${box.right}` });
  add("text", { x: (box.left + box.right) / 2, y: height - 5, "text-anchor": "middle" }, `Time (${model.timeUnit})`);
  add("text", { transform: `translate(12 ${(box.top + box.bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, "Density (cells)");

  for (const [kind, rows] of Object.entries({ own, edited })) {
    for (const name of QUANTITIES) {
      const point = (row, i) => (isShown(row[name]) ? `${i > 0 && isShown(rows[i - 1][name]) ? "L" : "M"}${x(row.t).toFixed(1)} ${y(row[name]).toFixed(1)}` : "");
      add("path", { class: `${kind} ${name}`, d: rows.map(point).join("") });
    }
  }
  observations.filter(([, , value]) => isShown(value)).forEach(([name, time, value]) => add("circle", { class: name, cx: x(time), cy: y(value), r: 2.5 }));
  svg.replaceChildren(...nodes);
}
