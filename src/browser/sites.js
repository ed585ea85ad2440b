// The sites under test: the build's own report, and red ones that the jar writes here.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const project = fileURLToPath(new URL("../..", import.meta.url));
const scratch = join(project, "target", "browser test #1");

export const green = join(project, "target", "site");
export const red = join(scratch, "red");
export const graded = join(scratch, "graded");
export const fitted = join(scratch, "fitted");

export const calibrated = join(scratch, "calibrated");
export const studied = join(scratch, "studied");
export const diagnosed = join(scratch, "diagnosed");
export const compared = join(scratch, "compared");
export const outside = join(scratch, "outside");
export const large = join(scratch, "large");

export const pagesOf = (site) =>
  readdirSync(site, { recursive: true })
    .filter((name) => name.endsWith(".html"))
    .sort()
    .map((name) => join(site, name));

/** Returns what it prints. */
export function prolifera(expectedExit, ...args) {
  mkdirSync(scratch, { recursive: true });
  const run = spawnSync(join(project, "target", "prolifera"), args, { cwd: scratch, encoding: "utf8" });
  if (run.status !== expectedExit) throw new Error(`${args.join(" ")} exited ${run.status}: ${run.stderr}`);
  return run.stdout;
}

function buildSites() {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(join(scratch, "lab", "scenarios"), { recursive: true });
  for (const file of ["figure-3j", "stiff-switching"].flatMap((id) => [`scenarios/${id}.yaml`, `baselines/${id}.yaml`])) {
    cpSync(join(project, "verification", file), join(scratch, "lab", file));
  }
  const scenario = "lab/scenarios/figure-3j.yaml";
  const numbers = readFileSync(join(scratch, scenario), "utf8").replace(/^[^]*?(?=carryingCapacity)/, "");
  const markup = "<img src=x onerror=console.error(1)>";
  writeFileSync(
    join(scratch, "lab", "scenarios", "a name #2.yaml"),
    `title: '${markup}${"long".repeat(30)}'\ntags: ['${markup}']\ndescription: '${markup} ![x](https://example.invalid/x.png)'\n${numbers}`,
  );
  prolifera(1, "report", "lab", "--solver", "paper", "--previous", green, "--out", red);
  prolifera(1, "compare", green, red, "--max-error-ratio", "3", "--out", compared);
  prolifera(0, "solve", scenario, "--solver", "paper", "--out", "theirs.csv");
  prolifera(1, "grade", scenario, "theirs.csv", "--out", graded);
  writeFileSync(join(scratch, "cycles.csv"), "hours\n17\n19\n20\n21\n24\n29\n");
  prolifera(0, "fit", "cycles.csv", "--column", "hours", "--out", fitted);
  prolifera(0, "calibrate", join(project, "verification", "calibrations", "plate.yaml"), "--out", calibrated);

  prolifera(0, "init", "study", "--study");
  prolifera(0, "report", "study", "--out", studied);

  mkdirSync(join(scratch, "theirs"));
  writeFileSync(join(scratch, "theirs", "figure-3j.csv"), prolifera(0, "solve", scenario).replace("t,S,F", "t,F,S"));
  prolifera(1, "report", "lab", "--only", "figure-3j", "--results", "theirs", "--out", diagnosed);

  // A solver that answers one probe, by repeating its first values.
  mkdirSync(join(scratch, "probed"));
  prolifera(0, "init", "one");
  const drugs = "treatments:\n- {name: a, start: 100, duration: 200, fast: {deathRate: 0.01}}\n- {name: b, start: 300, duration: 200, slow: {deathRate: 0.01}}\n";
  writeFileSync(join(scratch, "one", "scenarios", "two-drugs.yaml"), numbers + drugs);
  prolifera(0, "cases", "one", "--out", "cases");
  const refill = JSON.parse(readFileSync(join(scratch, "cases", "probe-slow-refill.json"), "utf8"));
  writeFileSync(join(scratch, "probed", "probe-slow-refill.csv"), `t,S,F\n${refill.times.map((time) => `${time},900,0\n`).join("")}`);
  prolifera(1, "report", "one", "--results", "probed", "--out", outside);

  const small = readFileSync(join(project, "verification", "scenarios", "logistic-limit.yaml"), "utf8");
  mkdirSync(join(scratch, "many", "scenarios"), { recursive: true });
  for (let i = 0; i < 60; i++) writeFileSync(join(scratch, "many", "scenarios", `copy-${i}.yaml`), small);
  writeFileSync(join(scratch, "many", "counts.csv"), "t,n\n1,1e6\n");
  writeFileSync(join(scratch, "many", "scenarios", "z-misfit.yaml"), `${small}observations: {file: ../counts.csv, time: t, total: n, maxRmse: 1}\n`);
  prolifera(1, "report", "many", "--out", large);
}

// npm runs this file before the tests, which only import it.
if (process.argv[1] === fileURLToPath(import.meta.url)) buildSites();
