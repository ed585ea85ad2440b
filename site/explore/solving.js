// Runs the solver in a worker, so that no setting can freeze the page.
class Solving {
  /** How long a solve may run when another is waiting, and at all, in milliseconds. */
  static WHEN_SUPERSEDED = 400;
  static AT_MOST = 8000;

  static #address = URL.createObjectURL(
    new Blob([`const solver = {}; (${solverModule})(solver); onmessage = ({ data }) => postMessage(solver.solve(...data));`], { type: "text/javascript" }),
  );

  #worker = null;
  #running = null;
  #waiting = null;

  /** Takes rows of a path, a text and a number. Calls back with { drawn, rows, windows, values, warnings } or { refusal }. Of several requests that have to wait, only the last is answered. */
  solve(rows, answer) {
    this.#waiting = { rows, answer };
    if (!this.#running) this.#next();
  }

  #next() {
    const job = (this.#running = this.#waiting);
    this.#waiting = null;
    if (!job) return;
    const began = performance.now();
    const finish = (result, isStuck) => {
      clearInterval(watch);
      if (isStuck) {
        this.#worker.terminate();
        this.#worker = null;
      }
      if (result) job.answer(result);
      this.#next();
    };
    const watch = setInterval(() => {
      const taken = performance.now() - began;
      if (this.#waiting && taken > Solving.WHEN_SUPERSEDED) finish(null, true);
      else if (taken > Solving.AT_MOST) finish({ refusal: "it takes too long for a browser. Download the YAML, and solve it with Prolifera", isTooSlow: true }, true);
    }, 100);
    this.#worker ??= new Worker(Solving.#address);
    this.#worker.onmessage = ({ data }) => finish(Solving.#parse(data), false);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      finish({ refusal: event.message }, true);
    };
    const { rows } = job;
    this.#worker.postMessage([rows.map(([path]) => path), rows.map(([, text]) => text), Float64Array.from(rows, ([, , number]) => number)]);
  }

  static #parse(text) {
    if (text.startsWith("!")) return { refusal: text.slice(1) };
    const [drawn, rows, windows, values, warnings] = text.split("\n\n").map((block) => block.trim().split("\n").map((line) => line.split(",")));
    const states = (block) => block.map((cells) => cells.map(Number)).map(([t, S, F]) => ({ t, S, F, P: S + F }));
    return {
      drawn: states(drawn),
      rows: states(rows),
      // The first is empty, so that the block never is.
      windows: windows.slice(1).map(([from, to, ...name]) => ({ from: Number(from), to: Number(to), name: name.join(",") })),
      values: new Map(values.map(([value, ...path]) => [path.join(","), Number(value)])),
      warnings: warnings.map((cells) => cells.join(",")).filter(Boolean),
    };
  }
}
