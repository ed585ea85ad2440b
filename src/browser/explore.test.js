// The Explore page, against the jar.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { green, outside, prolifera, studied } from "./sites.js";
import { open, PHONE, withTab } from "./tabs.js";

const settled = (page) => page.locator("#explorer[aria-busy=false]").waitFor();
const box = (page, path) => page.locator(`input[name="${path}"]`);

async function explore(page, id) {
  await open(page, green, "scenarios", `${id}.html`);
  await page.getByRole("link", { name: "Explore this scenario" }).click();
  await settled(page);
}

async function download(page, id) {
  await settled(page);
  // A browser blocks a long run of real downloads, so the link's content is read where it lies.
  return page.evaluate(async (link) => (await fetch(document.getElementById(link).href)).text(), id);
}

/** The largest difference between two CSVs, as a fraction of the capacity or of a larger total. */
function distance(ours, theirs, yaml) {
  const capacity = Number(yaml.match(/carryingCapacity: (\S+)/)[1]);
  const [a, b] = [ours, theirs].map((csv) => csv.trim().split("\n").slice(1).map((line) => line.split(",").map(Number)));
  assert.ok(a.length > 10 && a.length === b.length, `${a.length} rows against ${b.length} for\n${yaml}`);
  return Math.max(...a.flatMap((row, i) => row.map((value, column) => Math.abs(value - b[i][column]) / Math.max(capacity, b[i][3]))));
}

test("every shipped scenario has the jar's numbers", () =>
  withTab({}, async (page) => {
    const ids = readdirSync(join(green, "scenarios")).filter((name) => name.endsWith(".html")).map((name) => name.slice(0, -5));
    assert.ok(ids.length > 30);
    let worst = 0;
    await open(page, green, "explore.html");
    for (const id of ids) {
      await page.locator("#scenario").selectOption(`${(await page.locator(`#guesses-${id}`).count()) ? "guesses" : "scenario"}-${id}`);
      const gap = distance(await download(page, "csv"), readFileSync(join(green, "scenarios", id, `${id}.csv`), "utf8"), await download(page, "yaml"));
      assert.ok(gap <= 1e-9, `${id} differs by ${gap}`);
      worst = Math.max(worst, gap);
    }
    console.log(`On ${ids.length} scenarios the browser differs from the jar by ${worst} of K at most.`);
  }));

for (const [id, changes] of Object.entries({
  "weekly-dose": { "treatments.drug.fast.deathRate": 0.2, "treatments.drug.times": 2, "fast.meanCycle": 30, "slow.symmetricDivision": 0.6 },
  "dosing-adaptive": { "parameters.dose": 3, "treatments.drug.adaptive.stopBelow": 0.3 },
  injections: { "drugs.level.halfLife": 2, carryingCapacity: 9000 },
  "one-population": { "fast.doublingTime": 30, "fast.kernel.mean": 15 },
  "other-kernels": { "slow.meanCycle": 50, "fast.meanCycle": 11, "fast.deathRate": 0.01 },
  "synthetic-cell-line": { "slow.meanCycle": 30, "fast.meanCycle": 12 },
})) {
  test(`an edit of ${id} lives in the link, and its YAML gives its CSV`, () =>
    withTab({}, async (page) => {
      await explore(page, id);
      const before = await download(page, "csv");
      for (const [path, value] of Object.entries(changes)) await box(page, path).fill(String(value));
      const [csv, yaml] = [await download(page, "csv"), await download(page, "yaml")];
      assert.ok(distance(csv, before, yaml) > 1e-3);

      const folder = mkdtempSync(join(tmpdir(), "explore"));
      writeFileSync(join(folder, "edited.yaml"), yaml);
      assert.ok(distance(csv, prolifera(0, "solve", join(folder, "edited.yaml")), yaml) <= 1e-9);
      rmSync(folder, { recursive: true });

      await page.waitForURL((url) => Object.keys(changes).every((path) => url.hash.includes(path)));
      await page.reload();
      assert.equal(await download(page, "csv"), csv);
      assert.match(await page.locator(".notes").innerText(), /not been through the checks/);
    }));
}

test("a slider works by keyboard on a phone, under a chart that stays in sight", () =>
  withTab({ viewport: PHONE }, async (page) => {
    await explore(page, "plate-drug");
    const before = await page.locator("#curves .edited.F").getAttribute("d");
    await page.getByRole("slider", { name: "Fast cells: Growth rate" }).focus();
    for (let i = 0; i < 8; i++) await page.keyboard.press("ArrowRight");
    await settled(page);
    assert.notEqual(await page.locator("#curves .edited.F").getAttribute("d"), before);
    await page.waitForURL(/fast\.growthRate=0\.0/);
    assert.ok((await page.locator("#curves").boundingBox()).y >= 0);
    assert.equal(await page.locator("#curves circle").count(), 48);
    const [file] = await Promise.all([page.waitForEvent("download"), page.locator("#yaml").click()]);
    assert.equal(file.suggestedFilename(), "plate-drug-edited.yaml");
  }));

test("holding an arrow key keeps within the browser's limit, and the link and the reset follow", () =>
  withTab({}, async (page) => {
    await explore(page, "dosing-pulsed");
    const own = await download(page, "csv");
    const killing = await box(page, "parameters.killing").inputValue();
    await page.evaluate(() => {
      const replace = history.replaceState.bind(history);
      window.replaced = 0;
      history.replaceState = (...args) => (window.replaced++, replace(...args));
    });
    await page.getByRole("slider", { name: "Named parameters: dose" }).evaluate((slider) => {
      for (let i = 1; i <= 300; i++) {
        slider.value = (i / 300) * slider.max;
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      }
    });
    await settled(page);
    const dose = await box(page, "parameters.dose").inputValue();
    await page.waitForURL((url) => url.hash.includes(`parameters.dose=${dose}`));
    assert.ok((await page.evaluate(() => window.replaced)) < 20);
    assert.ok(Math.abs((await box(page, "parameters.killing").inputValue()) / killing - 3) < 0.05, "a formula follows what it uses");
    await page.getByRole("button", { name: "Back to its own values" }).click();
    assert.equal(await download(page, "csv"), own);
  }));

test("a refusal gives its reason, and a long solve does not freeze the page", () =>
  withTab({}, async (page) => {
    await explore(page, "weekly-dose");
    await box(page, "treatments.drug.duration").fill("200");
    await settled(page);
    assert.match(await page.getByRole("alert").innerText(), /Treatment: drug: Every \(h\) must be at least the duration/);
    assert.equal(await page.locator("#csv").isVisible(), false);

    await page.getByRole("button", { name: "Back to its own values" }).click();
    for (const [path, value] of Object.entries({ "treatments.drug.duration": 0.01, "treatments.drug.every": 0.03, "treatments.drug.times": 20000, "treatments.drug.fast.deathRate": 3000 })) {
      await box(page, path).fill(String(value));
    }
    await page.getByRole("button", { name: "Back to its own values" }).click();
    await settled(page);
    assert.match(await page.locator("#summary").innerText(), /At 800 h, S is/);
  }));

test("no other page loads the solver", () =>
  withTab({}, async (page, loaded) => {
    await open(page, green, "index.html");
    await open(page, green, "scenarios", "figure-3j.html");
    assert.deepEqual([...loaded].filter((url) => url.includes("/explore")), []);
  }));

test("an empty or a refused box is marked in its label's words, and leaves no result behind", () =>
  withTab({}, async (page) => {
    await explore(page, "figure-3e");
    const rate = box(page, "fast.growthRate");
    for (const [typed, words] of [["", /Fast cells: Growth rate r \(per h\) needs a number/], ["-1", /Fast cells: Growth rate r \(per h\) must be/]]) {
      await rate.fill("0.2");
      await rate.fill(typed);
      await settled(page);
      assert.equal(await rate.getAttribute("aria-invalid"), "true");
      assert.match(await page.locator(".problem:visible").innerText(), words);
      assert.equal(await page.locator("#csv:visible, #yaml:visible").count(), 0);
      assert.equal(await page.locator("#curves .edited.F").getAttribute("d"), "");
      await page.waitForURL((url) => url.hash.endsWith(`fast.growthRate=${typed}`));
    }
    await rate.fill("0.08");
    await rate.press("ArrowUp");
    await settled(page);
    assert.deepEqual([await rate.inputValue(), await rate.getAttribute("aria-invalid")], ["0.081", "false"]);
    assert.match(await page.locator("#warnings").innerText(), /outside the theorems' hypotheses: the slow growthRate/);
  }));

test("a link to what is gone says so, and neither skipping nor Back loses the state", () =>
  withTab({}, async (page) => {
    await open(page, green, "explore.html");
    await page.evaluate(() => (location.hash = "#scenario-gone&fast.deathRate=0.5"));
    await page.locator("#stale", { hasText: "does not have" }).waitFor();
    assert.equal(await page.locator(".control.changed").count(), 0);

    await explore(page, "figure-3e");
    await box(page, "fast.growthRate").fill("0.2");
    await box(page, "fast.growthRate").fill("0.3");
    await page.locator(".skip").press("Enter");
    await page.locator("#scenario").selectOption("scenario-figure-3j");
    await page.goBack();
    await page.locator('.changed input[name="fast.growthRate"]').waitFor();
    assert.equal(await box(page, "fast.growthRate").inputValue(), "0.3");
    await page.locator("#source").click();
    await page.waitForURL(/scenarios/);
    await page.goBack();
    await settled(page);
    assert.equal(await box(page, "fast.growthRate").inputValue(), "0.3");
  }));

test("a calibrated arm opens on its estimates, and its listed window can be moved", () =>
  withTab({}, async (page) => {
    const { estimates } = JSON.parse(prolifera(0, "calibrate", "study/calibrations/doses.yaml", "--json"));
    await open(page, studied, "explore.html");
    await settled(page);
    assert.match(await page.locator("#origin").innerText(), /the estimates of the calibration/);
    for (const { key, value } of estimates) assert.ok(Math.abs((await box(page, key).inputValue()) / value - 1) < 1e-5, key);
    await box(page, "treatments.drug.windows.1.to").fill("100");
    assert.match(await download(page, "yaml"), /windows: \[\[48, 100\]\]/);
  }));

test("each of two drugs has its own shading and its name in the key", () =>
  withTab({}, async (page) => {
    await open(page, outside, "explore.html");
    await page.locator("#scenario").selectOption("scenario-two-drugs");
    await settled(page);
    const lanes = await page.locator("#curves .lane").evaluateAll((all) => all.map((lane) => [lane.getAttribute("d"), getComputedStyle(lane).fill]));
    assert.equal(new Set(lanes.flat().filter(Boolean)).size, 4);
    assert.equal(await page.locator(".key .treatment").count(), 2);
  }));
