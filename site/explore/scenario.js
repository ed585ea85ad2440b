// What can be moved in a scenario, and the scenario that results.
const Scenarios = (() => {
  const POPULATIONS = { slow: "Slow cells", fast: "Fast cells" };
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

  /** Each has a path, a group, a label, the scenario's own value, the top of its slider, and a way to set it. */
  function controls({ model, means }) {
    const unit = model.timeUnit;
    const typical = Math.max(model.slow.growthRate, model.fast.growthRate, 1 / model.time.end);
    const rate = (path, group, { key, label, isShare }, owner, whose = "") => {
      const own = owner(model)[key];
      const top = isShare ? 1 : own > 0 ? 3 * own : typical / 2;
      return { path: `${path}.${key}`, group, label: whose + label + (isShare ? "" : ` (per ${unit})`), own, top, set: (edited, value) => (owner(edited)[key] = value) };
    };
    const populations = Object.entries(POPULATIONS).flatMap(([name, group]) => [
      ...exploreData.rates.map((one) => rate(name, group, one, (edited) => edited[name])),
      {
        path: `${name}.meanCycle`,
        group,
        label: `Mean cycle (${unit})`,
        own: tidy(means[name], 6),
        top: means[name] > 0 ? 3 * means[name] : 2 / typical,
        set: (edited, value) =>
          means[name] > 0 && value > 0 ? stretch(edited[name].kernel, value / means[name]) : (edited[name].kernel = { type: "discrete", delay: value }),
      },
    ]);
    const treatments = model.treatments.flatMap((treatment, index) => {
      const path = `treatments.${treatment.name}`;
      const group = `Treatment: ${treatment.name}`;
      const timing = (key, label, top, step) => ({ path: `${path}.${key}`, group, label, own: treatment[key], top, step, set: (edited, value) => (edited.treatments[index][key] = value) });
      return [
        ...Object.keys(POPULATIONS).flatMap((name) =>
          exploreData.rates.filter(({ key }) => key in treatment[name]).map((one) => rate(`${path}.${name}`, group, one, (edited) => edited.treatments[index][name], `${POPULATIONS[name]}: `)),
        ),
        timing("start", `Start (${unit})`, Math.max(model.time.end, treatment.start)),
        timing("duration", `Duration (${unit})`, 3 * treatment.duration),
        ...(treatment.every > 0 ? [timing("every", `Every (${unit})`, 3 * treatment.every), timing("times", "Number of doses", 3 * treatment.times, 1)] : []),
      ];
    });
    return [...treatments, ...populations];
  }

  /** The model with a map of changes by path. */
  function edited(scenario, changes) {
    const model = structuredClone(scenario.model);
    for (const control of controls(scenario)) {
      if (changes.has(control.path)) control.set(model, changes.get(control.path));
    }
    return model;
  }

  /** As pairs of a path and a number, in the form that Explorer.java reads. */
  function flat(node, path = "") {
    if (typeof node === "string") return [[`${path}=${node}`, 0]];
    if (typeof node !== "object") return [[path, Number(node)]];
    const isList = Array.isArray(node) && path !== "treatments";
    return Object.entries(node).flatMap(([key, item]) => flat(item, isList ? path : path ? `${path}.${key}` : key));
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
