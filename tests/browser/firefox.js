// Reads the site in output/ in Firefox, at a phone's width.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { hiddenInDivision } from "./division.js";

const site = pathToFileURL(resolve(process.argv[2], "output")).href + "/";
const executablePath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "firefox-esr")).find(existsSync);
const browser = await puppeteer.launch({ browser: "firefox", executablePath });
const page = await browser.newPage();
const faults = [];
page.on("pageerror", (error) => faults.push(String(error)));
await page.setViewport({ width: 360, height: 740 });

async function visit(path) {
  await page.goto(site + path);
  await page.evaluate(() => document.fonts.ready.then(() => new Promise((done) => setTimeout(done, 100))));
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= 360), `${path} is too wide`);
}

try {
  for (const path of ["math", "results", "every-method", "papers/fettis"]) await visit(`${path}/solutions.html`);
  assert.deepEqual(await page.evaluate(hiddenInDivision), []);
  assert.ok(await page.$eval("mtable", (table) => table.previousSibling.getBoundingClientRect().height > 0.9 * table.getBoundingClientRect().height));

  await visit("index.html?q=Danilevsky's method");
  assert.match(await page.$eval("#results a", (link) => link.href), /--danilevsky$/);

  const folded = () => page.$$eval(".folded", (parts) => parts.length);
  await visit("homework/first-course/v01/solutions.html");
  const atFirst = await folded();
  await page.click(".reveal button");
  const afterStep = await folded();
  await page.reload();
  assert.ok(afterStep < atFirst && (await folded()) === afterStep);
  assert.deepEqual(faults, []);
} finally {
  await browser.close();
}
console.log("pages checked");
