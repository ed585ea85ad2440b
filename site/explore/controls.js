// One number's box and slider.
const Controls = (() => {
  const create = (tag, properties, ...children) => {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  };
  const rounded = (number, digits) => Number(number.toPrecision(digits));

  /** A unit of the second digit, so that 0.08 goes to 0.081, and 0.1 down to 0.099. */
  function stepped(value, direction, top) {
    const size = 10 ** (Math.floor(Math.log10(Math.abs(value) * (direction * value < 0 ? 0.9999 : 1) || top / 10) + 1e-9) - 1);
    return rounded(value + direction * size, 12);
  }

  /** Calls back with each new number, which is NaN while the box holds none. */
  function row({ path, group, label, own, formula, bottom = 0, top, step = "any" }, value, onChange) {
    const name = create("span", {}, label, formula ? create("code", { className: "formula" }, ` = ${formula}`) : "");
    // What varies has no one value, and is moved by the named parameters in it.
    if (own === null) return { line: create("div", { className: "control" }, name), follow() {}, mark() {} };
    const slider = create("input", { type: "range", min: bottom, max: top, step, value, ariaLabel: `${group}: ${label}` });
    const box = create("input", { type: "number", step, value: Number.isNaN(value) ? "" : value, name: path, ariaLabel: `${group}: ${label}, as a number` });
    const problem = create("span", { className: "problem", id: `problem-${encodeURIComponent(path)}`, hidden: true });
    const line = create("div", { className: "control" }, name, box, slider, problem);
    box.setAttribute("aria-describedby", problem.id);
    slider.addEventListener("input", () => onChange((box.value = step === 1 ? slider.valueAsNumber : rounded(slider.valueAsNumber, 3))));
    box.addEventListener("input", () => {
      if (Number.isFinite(box.valueAsNumber)) slider.value = box.valueAsNumber;
      onChange(box.valueAsNumber);
    });
    box.addEventListener("keydown", (event) => {
      const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!direction || step === 1) return;
      event.preventDefault();
      onChange((box.value = slider.value = stepped(Number.isFinite(box.valueAsNumber) ? box.valueAsNumber : own, direction, top)));
    });
    return {
      line,
      follow: (number) => (box.value = slider.value = rounded(number, 6)),
      mark(isChanged, message = "") {
        line.classList.toggle("changed", isChanged);
        box.ariaInvalid = String(message !== "");
        Object.assign(problem, { hidden: !message, textContent: message });
      },
    };
  }

  /** The rows of some controls, in a fieldset for each group. */
  function fieldsets(controls, rows) {
    const groups = new Map();
    for (const { group, path } of controls) {
      if (!groups.has(group)) groups.set(group, create("fieldset", {}, create("legend", {}, group)));
      groups.get(group).append(rows.get(path).line);
    }
    return [...groups.values()];
  }

  return { create, row, fieldsets };
})();
