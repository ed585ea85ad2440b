// The Explore page. Its whole state is in the address: #scenario-ID&path=value&…
(() => {
  const byId = (id) => document.getElementById(id);
  const create = (tag, properties, ...children) => {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  };
  const [solvingOwn, solvingEdited] = [new Solving(), new Solving()];
  let scenario;
  let changes;
  let curves;
  let followers;
  let requests = 0;

  function show(hash) {
    const [anchor, ...rest] = hash.slice(1).split("&");
    const chosen = exploreData.scenarios.find((one) => one.anchor === anchor);
    // The link that skips to the content is no change of state.
    if (!chosen && scenario) return;
    const given = new URLSearchParams(rest.join("&"));
    scenario = chosen ?? exploreData.scenarios.find((one) => one.anchor === exploreData.opening);
    changes = new Map(Scenarios.controls(scenario).filter(({ path }) => given.get(path)).map(({ path }) => [path, Number(given.get(path))]));
    byId("logarithmic").checked = given.has("log");
    byId("scenario").value = scenario.anchor;
    byId("source").href = scenario.page;
    showControls();
    const asked = (curves = { own: [], edited: [], windows: [], model: scenario.model });
    solvingOwn.solve(scenario.model, ({ drawn = [] }) => {
      asked.own = drawn;
      draw();
    });
    solve();
  }

  const address = (anchor, pairs) => `#${[anchor, new URLSearchParams(pairs), byId("logarithmic").checked ? "log" : ""].map(String).filter(Boolean).join("&")}`;
  let addressTimer = null;

  // Browsers ignore or refuse over 100 changes of address in 10 seconds, which a held arrow key would make. So after one change
  // the next waits, and is then of the state at that time.
  function writeAddress() {
    const wanted = address(scenario.anchor, [...changes]);
    if (addressTimer !== null || wanted === location.hash) return;
    history.replaceState(null, "", wanted);
    addressTimer = setTimeout(() => {
      addressTimer = null;
      writeAddress();
    }, 350);
  }

  function showControls() {
    const groups = new Map();
    followers = [];
    for (const control of Scenarios.controls(scenario)) {
      if (!groups.has(control.group)) groups.set(control.group, create("fieldset", {}, create("legend", {}, control.group)));
      groups.get(control.group).append(row(control));
    }
    byId("controls").replaceChildren(...groups.values());
  }

  function row({ path, group, label, own, formula, bottom = 0, top, step = "any" }) {
    // What varies has no one value, and is moved by the named parameters in it.
    if (own === null) return create("div", { className: "control" }, create("span", {}, label, create("code", { className: "formula" }, ` = ${formula}`)));
    const value = changes.get(path) ?? (formula ? Scenarios.tidy(own, 6) : own);
    const slider = create("input", { type: "range", min: bottom, max: top, step, value, ariaLabel: `${group}: ${label}` });
    const box = create("input", { type: "number", step, value, name: path, ariaLabel: `${group}: ${label}, as a number` });
    const line = create("div", { className: "control" }, create("span", {}, label, formula ? create("code", { className: "formula" }, ` = ${formula}`) : ""), box, slider);
    const set = (number) => {
      if (number === own && !formula) changes.delete(path);
      else changes.set(path, number);
      line.classList.toggle("changed", changes.has(path));
      writeAddress();
      solve();
    };
    // What follows from a formula moves with the numbers in it, until it is set itself.
    if (formula) followers.push((values) => changes.has(path) || (box.value = slider.value = Scenarios.tidy(values.get(path), 6)));
    line.classList.toggle("changed", changes.has(path));
    slider.addEventListener("input", () => set((box.value = step === 1 ? slider.valueAsNumber : Scenarios.tidy(slider.valueAsNumber, 3))));
    box.addEventListener("input", () => Number.isFinite(box.valueAsNumber) && set((slider.value = box.valueAsNumber)));
    return line;
  }

  function offer(id, name, text) {
    const link = byId(id);
    URL.revokeObjectURL(link.href);
    link.hidden = !text;
    Object.assign(link, { download: name, href: URL.createObjectURL(new Blob([text], { type: "text/plain" })) });
  }

  function solve() {
    const model = Scenarios.edited(scenario, changes);
    const [asked, request, name] = [curves, ++requests, `${scenario.name}-edited`];
    byId("explorer").ariaBusy = "true";
    offer("yaml", `${name}.yaml`, Scenarios.yaml(scenario.title, model));
    solvingEdited.solve(model, ({ drawn = [], rows, windows = [], values, refusal }) => {
      if (asked !== curves) return;
      Object.assign(curves, { edited: drawn, windows });
      draw();
      if (request < requests) return;
      if (!refusal) followers.forEach((follow) => follow(values));
      const last = drawn.at(-1);
      const brief = (number) => Scenarios.tidy(number, 4);
      Object.assign(byId("refusal"), { hidden: !refusal, textContent: refusal ? `Not solved: ${refusal}.` : "" });
      byId("summary").textContent = refusal ? "There is no curve for these values." : `At ${last.t} ${model.timeUnit}, S is ${brief(last.S)}, F is ${brief(last.F)} and P is ${brief(last.P)}.`;
      offer("csv", `${name}.csv`, refusal ? "" : `t,S,F,P\n${rows.map(({ t, S, F, P }) => `${t},${S},${F},${P}\n`).join("")}`);
      byId("explorer").ariaBusy = "false";
    });
  }

  const draw = () => drawCurves(byId("curves"), { ...curves, observations: scenario.observations, logarithmic: byId("logarithmic").checked });

  function open(anchor) {
    show(address(anchor, []));
    writeAddress();
  }

  byId("explorer").hidden = false;
  byId("explorer").addEventListener("submit", (event) => event.preventDefault());
  byId("scenario").addEventListener("change", ({ target }) => open(target.value));
  byId("undo").addEventListener("click", () => open(scenario.anchor));
  byId("logarithmic").addEventListener("change", () => {
    writeAddress();
    draw();
  });
  window.addEventListener("hashchange", () => show(location.hash));
  show(location.hash);
  new ResizeObserver(draw).observe(byId("curves"));
})();
