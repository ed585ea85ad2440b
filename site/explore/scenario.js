// What can be moved in a scenario, and the scenario that results.
const Scenarios = (() => {
  const POPULATIONS = { slow: "Slow cells", fast: "Fast cells" };
  const MOST_LISTED = 12;
  const tidy = (number, digits) => Number(number.toPrecision(digits));

  /** The same shape, with every duration multiplied by a factor. */
  function stretch(kernel, factor) {
    const longer = (duration) => tidy(duration * factor, 14);
    const slower = (rate) => tidy(rate / factor, 14);
    const changes = {
      min: longer,
      max: longer,
      delay: longer,
      rate: slower,
      rates: (rates) => [rates].flat().map(slower),
      mu: (mu) => mu + Math.log(factor),
      points: (points) => points.map(([duration, density]) => [longer(duration), density]),
    };
    for (const key of Object.keys(kernel)) kernel[key] = changes[key]?.(kernel[key]) ?? kernel[key];
  }

  /** Each has a path, a group, a label, the scenario's own value, its slider's ends, any formula, and a way to set it. */
  function controls({ model, values, means }) {
    const unit = model.timeUnit;
    const typical = Math.max(1 / model.time.end, ...Object.keys(POPULATIONS).map((name) => values[`${name}.growthRate`] ?? Math.LN2 / (values[`${name}.doublingTime`] ?? Infinity)));
    const control = (prefix, owner, key, group, label, emptyTop, more = {}) => {
      const path = prefix ? `${prefix}.${key}` : key;
      const written = owner(model)[key];
      const own = values[path] ?? null;
      const ends = own < 0 ? { bottom: 3 * own, top: -own } : { top: own > 0 ? 3 * own : emptyTop };
      return { path, group, label, own, formula: typeof written === "string" ? written : "", ...ends, set: (edited, value) => (owner(edited)[key] = value), ...more };
    };
    const rates = (prefix, owner, group, whose = "") =>
      [...exploreData.rates, { key: "crowding", label: "Crowding", isShare: true }]
        .filter(({ key }) => key in (owner(model) ?? {}))
        .map(({ key, label, isShare }) => control(prefix, owner, key, group, whose + label + (isShare ? "" : ` (per ${unit})`), typical / 2, isShare ? { top: 1 } : {}));
    /** For the first few pairs of a list, such as windows. */
    const listed = (prefix, owner, group, labels) =>
      (owner(model) ?? []).slice(0, MOST_LISTED).flatMap((pair, i) =>
        Object.entries(labels).map(([key, label], side) => ({
          ...control(`${prefix}.${i + 1}`, () => ({ [key]: pair[side] }), key, group, label(i + 1), 1, key === "amount" ? {} : { top: model.time.end }),
          set: (edited, value) => (owner(edited)[i][side] = value),
        })),
      ).filter(({ own }) => own !== null);
    const capacity = control("", (edited) => edited, "carryingCapacity", "All cells", "Carrying capacity", 1);
    const named = Object.keys(model.parameters ?? {}).map((name) => control("parameters", (edited) => edited.parameters, name, "Named parameters", name, 1));
    const populations = Object.entries(POPULATIONS).filter(([name]) => name in model).flatMap(([name, group]) => {
      const { kernel } = model[name];
      const cycle = (key, label) => control(`${name}.kernel`, (edited) => edited[name].kernel, key, group, `${label} (${unit})`, 2 / typical);
      const stretched = {
        path: `${name}.meanCycle`,
        group,
        label: `Mean cycle (${unit})`,
        own: tidy(means[name], 6),
        top: means[name] > 0 ? 3 * means[name] : 2 / typical,
        set: (edited, value) =>
          means[name] > 0 && value > 0 ? stretch(edited[name].kernel, value / means[name]) : (edited[name].kernel = { type: "discrete", delay: value }),
      };
      const hasFormula = Object.entries(kernel).some(([key, item]) => key !== "type" && [item].flat().some((one) => typeof one === "string"));
      return [
        ...("doublingTime" in model[name] ? [control(name, (edited) => edited[name], "doublingTime", group, `Doubling time (${unit})`)] : []),
        ...rates(name, (edited) => edited[name], group),
        // A kernel that follows from named parameters is moved by those.
        ...("mean" in kernel ? [cycle("mean", "Mean cycle"), cycle("sd", "Its standard deviation")] : hasFormula ? [] : [stretched]),
      ];
    });
    const treatments = model.treatments.flatMap((treatment, index) => {
      const prefix = `treatments.${treatment.name}`;
      const group = `Treatment: ${treatment.name}`;
      const timing = (key, label, more) => (key in treatment ? [control(prefix, (edited) => edited.treatments[index], key, group, label, 1, more)] : []);
      const rule = (key, label) => control(`${prefix}.adaptive`, (edited) => edited.treatments[index].adaptive, key, group, label, 1);
      return [
        ...Object.keys(POPULATIONS).flatMap((name) => rates(`${prefix}.${name}`, (edited) => edited.treatments[index][name], group, `${POPULATIONS[name]}: `)),
        ...listed(`${prefix}.windows`, (edited) => edited.treatments[index].windows, group, { from: (n) => `Window ${n} opens (${unit})`, to: (n) => `Window ${n} closes (${unit})` }),
        ...timing("start", `Start (${unit})`, { top: Math.max(model.time.end, values[`${prefix}.start`]) }),
        ...timing("duration", `Duration (${unit})`),
        ...(values[`${prefix}.every`] > 0 ? [...timing("every", `Every (${unit})`), ...timing("times", "Number of doses", { bottom: 1, step: 1 })] : []),
        ...(treatment.adaptive ? [rule("every", `Between visits (${unit})`), rule("stopBelow", "Stop below, of the first size"), rule("resumeAbove", "Resume above, of the first size")] : []),
      ];
    });
    const drugs = (model.drugs ?? []).flatMap((drug, index) => {
      const labels = { amount: "Each dose", start: `First dose (${unit})`, every: `Every (${unit})`, times: "Number of doses", halfLife: `Half-life (${unit})`, absorptionHalfLife: `Absorption half-life (${unit})` };
      return Object.entries(labels)
        .filter(([key]) => key in drug && (drug.every !== 0 || !["every", "times"].includes(key)))
        .map(([key, label]) => control(`drugs.${drug.name}`, (edited) => edited.drugs[index], key, `Drug: ${drug.name}`, label, key === "start" ? model.time.end : 1, key === "times" ? { step: 1 } : {}))
        .concat(listed(`drugs.${drug.name}.doses`, (edited) => edited.drugs[index].doses, `Drug: ${drug.name}`, { time: (n) => `Dose ${n} at (${unit})`, amount: (n) => `Dose ${n}` }));
    });
    return [...named, ...drugs, ...treatments, ...populations, capacity];
  }

  /** The model with a map of changes by path. */
  function edited(scenario, changes) {
    const model = structuredClone(scenario.model);
    for (const control of controls(scenario)) {
      if (changes.has(control.path)) control.set(model, changes.get(control.path));
    }
    return model;
  }

  /** As rows of a path, a text and a number, in the form that Explorer.java reads. */
  function flat(node, path = "") {
    const isWord = /^(timeUnit|contactInhibition|switchingRestartsCycle|(slow|fast)\.\w+\.type)$/.test(path);
    if (isWord) return [[`=${path}`, String(node), 0]];
    if (typeof node !== "object") return [typeof node === "string" ? [path, node, 0] : [path, "", node]];
    if (path === "treatments" || path === "drugs") return node.flatMap(({ name, ...rest }) => [[`=${path}`, name, 0], ...flat(rest, `${path}.${name}`)]);
    if (!Array.isArray(node)) return Object.entries(node).flatMap(([key, item]) => flat(item, path ? `${path}.${key}` : key));
    if (path.endsWith(".points")) return node.flat().map((number) => [path, "", number]);
    const [first, second] = path.startsWith("drugs.") ? ["time", "amount"] : ["from", "to"];
    return node.flatMap((item, i) => flat(Array.isArray(item) ? { [first]: item[0], [second]: item[1] } : item, `${path}.${i + 1}`));
  }

  function yaml(title, model) {
    const quoted = (text) => JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufeff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
    const pairs = (node) => Object.entries(node).map(([key, item]) => `${key}: ${inline(item)}`);
    const inline = (node) =>
      typeof node === "string" ? quoted(node) : Array.isArray(node) ? `[${node.map(inline).join(", ")}]` : typeof node === "object" ? `{${pairs(node).join(", ")}}` : String(node);
    const section = ([key, node]) => {
      const lines = Array.isArray(node) ? node.map((item) => `- ${inline(item)}`) : typeof node === "object" ? pairs(node) : [];
      return lines.length > 0 ? `${key}:\n  ${lines.join("\n  ")}` : `${key}: ${inline(node)}`;
    };
    return ["# Edited on the Explore page. It has not been through Prolifera's checks.", ...Object.entries({ title: `${title} (edited)`, ...model }).map(section), ""].join("\n");
  }

  return { controls, edited, flat, yaml, tidy };
})();
