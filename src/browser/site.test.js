// The pages of green and red sites.
import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { calibrated, compared, diagnosed, fitted, graded, green, large, outside, pagesOf, red, studied } from "./sites.js";
import { open, PHONE, WIDE, withTab } from "./tabs.js";

const loadEverything = (page) =>
  page.evaluate(async () => {
    await Promise.all([...document.images].map((image) => Object.assign(image, { loading: "eager" }).decode()));
    await document.fonts.ready;
  });

async function seriousFindings(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"], preload: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

for (const [name, site] of Object.entries({ green, red, graded, fitted, calibrated, studied, diagnosed, compared, outside, large })) {
  test(`every page of the ${name} site is whole, accessible in both themes, and fits a phone`, () =>
    withTab({}, async (page) => {
      // The manual and the claims' texts are the same in every site as in the green.
      const wanted = { red: /^(?!manual|claims.(?!baseline|non-neg))/, diagnosed: /^index/, outside: /^(index|probes.probe-slow-refill|claims.accuracy)/, studied: /^(index|calibrations|scenarios.doses\.)/, large: /^(index|all-)/ }[name] ?? /./;
      const files = pagesOf(site).filter((file) => wanted.test(relative(site, file)));
      assert.ok(files.length > 0);
      const faults = [];
      for (const file of files) {
        const note = (fault) => faults.push(`${relative(site, file)}: ${fault}`);
        await page.setViewportSize(WIDE);
        await page.emulateMedia({ colorScheme: "light" });
        await open(page, file);
        await loadEverything(page);
        if (await page.locator(".math:not(:has(.katex)), .katex-error").count()) note("a formula is not rendered");
        if (await page.locator("a:not([href])").count()) note("a link has no target");
        (await seriousFindings(page)).forEach(note);
        await page.setViewportSize(PHONE);
        await page.emulateMedia({ colorScheme: "dark" });
        if ((await overflow(page)) > 0) note("scrolls sideways at 390 px");
        (await seriousFindings(page)).forEach(note);
      }
      assert.deepEqual(faults, []);
    }));
}

test("the audits notice a page that is broken", () =>
  withTab({ viewport: PHONE }, async (page) => {
    await open(page, green, "model.html");
    await page.evaluate(() => document.querySelector("main").insertAdjacentHTML("beforeend", '<p style="width:900px;color:#eee">faint</p>'));
    assert.ok((await overflow(page)) > 0);
    assert.match((await seriousFindings(page)).join(), /color-contrast/);
  }));

test("formulas are typeset, and read as TeX without JavaScript", async () => {
  await withTab({}, async (page) => {
    await open(page, green, "model.html");
    assert.ok((await page.locator(".katex").count()) > 20);
  });
  await withTab({ javaScriptEnabled: false }, async (page) => {
    await open(page, green, "model.html");
    assert.match(await page.locator(".math.display").first().innerText(), /\\frac\{dS\}\{dt\}/);
    await open(page, green, "index.html");
    assert.match(await page.locator("h1").innerText(), /Passed/);
    assert.equal(await page.locator(".search:visible, .filters:visible").count(), 0);
  });
});

test("search finds scenarios, claims and sections of the manual as a reader types them, from a page in a subfolder", () =>
  withTab({}, async (page) => {
    await open(page, green, "manual", "index.html");
    const box = page.getByRole("searchbox");
    await box.fill("no such wordz");
    assert.equal(await page.locator(".search li").innerText(), "Nothing matches.");
    for (const [typed, first] of Object.entries({
      gronwall: /claims\/continuous-dependence/,
      "Figure 3(j)": /scenarios\/figure-3j/,
      "figure 3e": /scenarios\/figure-3e/,
      β: /model|claims|parameters/,
      "eigenvalues −r and β": /claims\/slow-corner/,
      "eigenvalues -r and beta": /claims\/slow-corner/,
      csv: /manual\/.*#/,
      "--strict": /manual\/(ci|commands|regression)/,
      "non-negativity": /claims\/non-negativity/,
      "plate map": /manual\/data.html#plate-maps/,
    })) {
      await box.fill(typed);
      assert.match(await page.locator(".search a").first().getAttribute("href"), first, typed);
    }
    await box.fill("few FAST take");
    await Promise.all([page.waitForURL(/figure-3j/), box.press("Enter")]);
    assert.equal(await page.locator("h1").innerText(), "A few fast cells take over");
  }));

test("filters narrow the matrix", () =>
  withTab({}, async (page) => {
    const shown = () => page.locator("#matrix tbody tr:visible").count();
    await open(page, green, "index.html");
    await page.locator("#matrix summary").click();
    await page.getByLabel("Tag").selectOption("figure-3");
    assert.deepEqual(await shown(), 9);
    await page.locator("select[name=status]").selectOption("failed");
    assert.deepEqual(await shown(), 0);
    await open(page, red, "index.html");
    await page.locator("select[name=status]").selectOption("failed");
    assert.deepEqual(await shown(), 2);
  }));

test("tables sort by value", () =>
  withTab({}, async (page) => {
    await open(page, green, "claims", "stored-reference.html");
    const values = () => page.locator("td[data-label=Measured]").evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.order)));
    const ascending = (await values()).sort((a, b) => a - b);
    assert.notDeepEqual(await values(), ascending);
    await page.getByRole("button", { name: "Measured" }).click();
    assert.deepEqual(await values(), ascending);
  }));

test("the table of what moved has the worst first, and sorts by value", () =>
  withTab({}, async (page) => {
    await open(page, compared, "index.html");
    const values = (label) => page.locator(`td[data-label="${label}"]`).evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.order)));
    const limit = await page.locator(".alert.failed").boundingBox();
    assert.ok(limit.y + limit.height < page.viewportSize().height, "the limit that failed is on the first screen");
    // The scenario that is no longer solved has no ratio, and is worse than any that has.
    assert.equal(await page.locator("table.changes tbody th").first().innerText(), "stiff-switching");
    assert.equal((await values("Error ratio"))[1], Math.max(...(await values("Error ratio"))));
    await page.getByRole("button", { name: "Work before" }).click();
    assert.deepEqual(await values("Work before"), (await values("Work before")).sort((a, b) => a - b || 0));
  }));

test("pointing at a time chart reads out the values of the download", () =>
  withTab({}, async (page) => {
    await open(page, green, "scenarios", "figure-3j.html");
    const chart = page.locator("figure[data-readout] .chart").first();
    await chart.hover();
    const [time, slow] = (await chart.locator(".readout").innerText()).split("\n").map((line) => Number(line.split(": ")[1]));
    const rows = readFileSync(join(green, "scenarios", "figure-3j", "figure-3j.csv"), "utf8").split("\n");
    const stored = Number(rows.find((row) => row.startsWith(`${time},`)).split(",")[1]);
    assert.ok(time > 400 && time < 500, `the middle of the chart is at ${time} h`);
    assert.equal(slow, Number(stored.toPrecision(4)));
  }));

test("a red front page shows its failures on the first screen, one click from the evidence", () =>
  withTab({}, async (page) => {
    await open(page, red, "index.html");
    const link = page.locator("#changes").getByRole("link", { name: "figure-3j", exact: true });
    assert.ok((await page.locator(".answers a").first().boundingBox()).y < WIDE.height);
    await link.click();
    await page.waitForURL(/#baseline/);
    assert.match(await page.locator("#baseline").innerText(), /moved[^]*Difference/);
  }));

test("the front page, with all that it loads, is under 1 MB", () =>
  withTab({}, async (page, loaded) => {
    await open(page, green, "index.html");
    await loadEverything(page);
    const bytes = [...loaded].reduce((sum, url) => sum + statSync(fileURLToPath(url)).size, 0);
    assert.ok(loaded.size > 20 && bytes < 1e6, `${loaded.size} files, ${bytes} bytes`);
    console.log(`The front page loads ${bytes} bytes.`);
  }));

test("a large catalogue's front page shows what failed first, and leads to the rest", () =>
  withTab({}, async (page) => {
    await open(page, large, "index.html");
    assert.equal(await page.locator("#matrix tbody tr").count(), 60);
    assert.equal(await page.locator("#matrix tbody th a").first().innerText(), "z-misfit");
    await page.getByRole("link", { name: "See all 61" }).click();
    assert.equal(await page.locator("#matrix tbody tr").count(), 61);
  }));

test("a chart's values can be read by keyboard, and its CSV is the next stop but one", () =>
  withTab({}, async (page) => {
    await open(page, green, "scenarios", "figure-3j.html");
    const chart = page.locator("figure.main .chart");
    await chart.focus();
    assert.match(await chart.getAttribute("aria-valuetext"), /^Time \(h\): 0; S, slow: 100;/);
    await page.keyboard.press("End");
    await page.keyboard.press("ArrowLeft");
    assert.match(await chart.locator(".readout").innerText(), /^Time \(h\): 995\n/);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    assert.match(await page.locator(":focus").getAttribute("href"), /figure-3j\.csv$/);
  }));

test("a green front page leads with claims, has a card for each theorem, and says nothing of failure", () =>
  withTab({}, async (page) => {
    await open(page, green, "index.html");
    assert.match(await page.locator(".verdict .shown").innerText(), /^\d\d claims hold, on \d\d scenarios/);
    assert.deepEqual((await page.locator("#theorems h3 .aside").allInnerTexts()).slice(0, 4), ["Figure 3(j)", "Theorem 2", "Theorem 4", "Theorem 5"]);
    const headings = await page.locator("h2").allInnerTexts();
    assert.ok(!headings.includes("What failed") && headings.indexOf("Claims") < headings.indexOf("Calibrations"));
    await open(page, green, "claims", "finding-parameters.html");
    assert.equal(await page.locator(".badge.passed").count(), 0);
    await open(page, green, "figure-3.html");
    assert.match(await page.locator("main").innerText(), /at 104\.5 h, where the paper says about 200 h/);
  }));

test("a solver from outside is counted in cases, and a failing probe has a red card, a page and its case", () =>
  withTab({}, async (page) => {
    await open(page, outside, "index.html");
    assert.match(await page.locator("h1").innerText(), /Failed, on 10 of 10 cases/);
    assert.equal(await page.locator(".answers .passed").count(), 0);
    assert.equal(await page.locator("#theorems :has(> .badge.failed)", { hasText: "A full tumour" }).count(), 1);
    await page.locator("#failures").getByRole("link", { name: /Not so: near \(1, 0\), free space/ }).click();
    await page.waitForURL(/probes\/probe-slow-refill/);
    assert.match(await page.locator("table.checks").innerText(), /The error is over the tolerance/);
    const address = await page.getByRole("link", { name: "Case (JSON)" }).evaluate((link) => link.href);
    assert.equal(readFileSync(fileURLToPath(address), "utf8"), readFileSync(join(outside, "..", "cases", "probe-slow-refill.json"), "utf8"));
  }));

test("the texts of a chart keep apart in a wider font", () =>
  withTab({}, async (page) => {
    await open(page, green, "claims", "linear-rates", "theorem.svg");
    const overlaps = (isFitted) =>
      page.evaluate((fitted) => {
        const texts = [...document.querySelectorAll("text")];
        texts.forEach((text) => (fitted || text.removeAttribute("textLength"), (text.style.fontFamily = "DejaVu Sans Mono, monospace")));
        const boxes = texts.map((text) => text.getBoundingClientRect());
        return boxes.filter((a) => boxes.some((b) => a !== b && Math.abs(a.top - b.top) < 2 && a.left < b.left && a.right > b.left)).length;
      }, isFitted);
    assert.equal(await overlaps(true), 0);
    assert.ok((await overlaps(false)) > 0);
  }));

test("the matrix keeps its headings in sight, and a long formula shows that it scrolls", () =>
  withTab({ viewport: PHONE }, async (page) => {
    await open(page, green, "index.html");
    await page.locator("#matrix summary").click();
    const frame = page.locator("#matrix .scroll");
    await frame.evaluate((node) => (node.scrollIntoView(), node.scrollTo(0, node.scrollHeight)));
    assert.ok(await frame.evaluate((node) => node.scrollTop > 100));
    assert.ok(Math.abs((await page.locator("#matrix thead th").nth(1).boundingBox()).y - (await frame.boundingBox()).y) < 2);
    await open(page, green, "model.html");
    const cut = await page.locator(".math.display").evaluateAll((all) => all.filter((node) => node.scrollWidth > node.clientWidth).map((node) => getComputedStyle(node).backgroundAttachment));
    assert.ok(cut.length > 0 && cut.every((shadows) => shadows === "local, local, scroll, scroll"));
  }));
