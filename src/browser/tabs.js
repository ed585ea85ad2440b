// Headless Chromium, for opening the generated sites from file://.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const WIDE = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 800 };
let browser;

before(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-background-networking", "--disable-component-update", "--no-pings"],
  });
});

after(() => browser?.close());

/** Runs a test on a fresh tab, and fails it on any console error, failed load or request beyond the disk. */
export async function withTab(options, body) {
  const context = await browser.newContext({ viewport: WIDE, offline: true, ...options });
  const page = await context.newPage();
  const problems = [];
  const loaded = new Set();
  page.on("console", (message) => message.type() === "error" && problems.push(`${page.url()}: ${message.text()}`));
  page.on("pageerror", (error) => problems.push(`${page.url()}: ${error.message}`));
  page.on("request", (request) => {
    if (request.url().startsWith("file:")) loaded.add(request.url());
    else if (!request.url().startsWith("blob:")) problems.push(`outside request: ${request.url()}`);
  });
  try {
    await body(page, loaded);
  } finally {
    await context.close();
  }
  assert.deepEqual(problems, []);
}

export const open = (page, ...path) => page.goto(pathToFileURL(join(...path)).href);
