// The Explore page, which alone uses the other scripts. Its whole state is in the address: #scenario-ID&path=value&…
(() => {
  const byId = (id) => document.getElementById(id);
  const [solvingOwn, solvingEdited] = [new Solving(), new Solving()];
  let scenario;
  let controls;
  let changes;
  let inputs;
  let curves;
  let requests = 0;

  function show(hash) {
    const [anchor, ...rest] = hash.slice(1).split("&");
    const chosen = exploreData.scenarios.find((one) => one.anchor === anchor);
    const given = new URLSearchParams(chosen ? rest.join("&") : "");
    scenario = chosen ?? exploreData.scenarios.find((one) => one.anchor === exploreData.opening);
    controls = Scenarios.controls(scenario);
    const movable = controls.filter(({ path, own }) => own !== null && given.has(path));
    changes = new Map(movable.map(({ path }) => [path, given.get(path).trim() ? Number(given.get(path)) : NaN]));
    const strays = [...given.keys()].filter((path) => path !== "log" && !changes.has(path));
    const gone = anchor && !chosen ? "The link is to a scenario that this report does not have. This is another one, without the link's changes." : "";
    say("stale", gone || (strays.length ? `This scenario has no ${strays.join(" or ")} to move, so that part of the link is not applied.` : ""));
    say("origin", scenario.note);
    byId("logarithmic").checked = given.has("log");
    byId("scenario").value = scenario.anchor;
    byId("source").href = scenario.page;
    inputs = new Map(controls.map((control) => [control.path, input(control)]));
    byId("controls").replaceChildren(...Controls.fieldsets(controls, inputs));
    const names = scenario.model.treatments.map(({ name }) => name);
    byId("treatments").replaceChildren(...names.map((name, index) => Controls.create("span", { className: `treatment t${index % 4}` }, name)));
    const asked = (curves = { own: [], edited: [], windows: [], model: scenario.model });
    solvingOwn.solve(Scenarios.flat(scenario.model), ({ drawn = [] }) => {
      asked.own = drawn;
      draw();
    });
    solve();
  }

  const say = (id, text) => Object.assign(byId(id), { hidden: !text, textContent: text });

  const input = (control) =>
    Controls.row(control, changes.get(control.path) ?? (control.own === null ? null : Scenarios.tidy(control.own, 6)), (number) => {
      if (number === control.own && !control.formula) changes.delete(control.path);
      else changes.set(control.path, number);
      writeAddress();
      solve();
    });

  const address = (anchor, pairs) => `#${[anchor, new URLSearchParams(pairs), byId("logarithmic").checked ? "log" : ""].map(String).filter(Boolean).join("&")}`;
  const presentAddress = () => address(scenario.anchor, [...changes].map(([path, number]) => [path, Number.isNaN(number) ? "" : number]));
  let addressTimer = null;

  // Browsers ignore or refuse over 100 changes of address in 10 seconds, which a held arrow key would make. So after one change
  // the next waits, and is then of the state at that time.
  function writeAddress() {
    if (addressTimer !== null || presentAddress() === location.hash) return;
    history.replaceState(null, "", presentAddress());
    addressTimer = setTimeout(() => {
      addressTimer = null;
      writeAddress();
    }, 350);
  }

  /** Before the reader moves on, so that Back finds the last change too. */
  function settleAddress() {
    if (addressTimer !== null) history.replaceState(null, "", presentAddress());
    clearTimeout(addressTimer);
    addressTimer = null;
  }

  function offer(id, name, text) {
    const link = byId(id);
    URL.revokeObjectURL(link.href);
    link.hidden = !text;
    Object.assign(link, { download: name, href: URL.createObjectURL(new Blob([text], { type: "text/plain" })) });
  }

  /** The solver's words start with a path, which a reader knows by its label. */
  function inLabels(text) {
    const control = controls.find(({ path }) => text.startsWith(`${path} `));
    return { path: control?.path, text: `${control ? `${control.group}: ${control.label}${text.slice(control.path.length)}` : text}.` };
  }

  function solve() {
    const [asked, request] = [curves, ++requests];
    const empty = controls.filter(({ path }) => changes.has(path) && !Number.isFinite(changes.get(path)));
    if (empty.length) return answer({ refusals: empty.map(({ path }) => `${path} needs a number`) }, "");
    const model = Scenarios.edited(scenario, changes);
    byId("explorer").ariaBusy = "true";
    solvingEdited.solve(Scenarios.flat(model), (result) => {
      if (request === requests) {
        // What is only too slow for a browser is still a scenario.
        answer({ ...result, refusals: result.refusal ? [result.refusal] : [] }, result.refusal && !result.isTooSlow ? "" : Scenarios.yaml(scenario.title, model));
      } else if (asked === curves && result.drawn && byId("explorer").ariaBusy === "true") {
        Object.assign(curves, { edited: result.drawn, windows: result.windows });
        draw();
      }
    });
  }

  function answer({ drawn = [], rows, windows = [], values, warnings = [], refusals }, yaml) {
    Object.assign(curves, { edited: drawn, windows });
    draw();
    const problems = refusals.map(inLabels);
    for (const { path, formula } of controls) {
      inputs.get(path).mark(changes.has(path), problems.find((problem) => problem.path === path)?.text);
      // What follows from a formula moves with the numbers in it, until it is set itself.
      if (formula && values && !changes.has(path)) inputs.get(path).follow(values.get(path));
    }
    const last = drawn.at(-1);
    const brief = (number) => Scenarios.tidy(number, 4);
    say("refusal", last ? "" : `Not solved. ${problems.map(({ text }) => text[0].toUpperCase() + text.slice(1)).join(" ")}`);
    say("warnings", warnings.map((warning) => inLabels(warning).text).join(" "));
    say("summary", last ? `At ${last.t} ${scenario.model.timeUnit}, S is ${brief(last.S)}, F is ${brief(last.F)} and P is ${brief(last.P)}.` : "There is no curve for these values.");
    offer("yaml", `${scenario.name}-edited.yaml`, yaml);
    offer("csv", `${scenario.name}-edited.csv`, last ? `t,S,F,P\n${rows.map(({ t, S, F, P }) => `${t},${S},${F},${P}\n`).join("")}` : "");
    byId("explorer").ariaBusy = "false";
  }

  const draw = () => drawCurves(byId("curves"), { ...curves, observations: scenario.observations, logarithmic: byId("logarithmic").checked });

  /** As a step that Back undoes. */
  function open(anchor) {
    settleAddress();
    history.pushState(null, "", address(anchor, []));
    show(location.hash);
  }

  byId("explorer").hidden = false;
  byId("explorer").addEventListener("submit", (event) => event.preventDefault());
  byId("scenario").addEventListener("change", ({ target }) => open(target.value));
  byId("undo").addEventListener("click", () => open(scenario.anchor));
  byId("logarithmic").addEventListener("change", () => {
    writeAddress();
    draw();
  });
  // Followed as a link, it would put its own address in place of the state.
  document.querySelector(".skip").addEventListener("click", (event) => {
    event.preventDefault();
    byId("content").focus();
  });
  document.addEventListener("click", ({ target }) => target.closest("a") && settleAddress());
  window.addEventListener("hashchange", () => {
    clearTimeout(addressTimer);
    addressTimer = null;
    show(location.hash);
  });
  show(location.hash);
  new ResizeObserver(draw).observe(byId("curves"));
})();
