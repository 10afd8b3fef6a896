// Reads the site in output/ as a student would, from file:// and from a sub-path of a server.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import axe from "axe-core";
import { launch } from "./chromium.js";
import { hiddenInDivision } from "./division.js";

const root = resolve(process.argv[2], "output");
const site = pathToFileURL(root).href + "/";
const browser = await launch();
const faults = [];

/** A page that reports every error, dialog and request for anything outside `home`. */
async function open(home, options = {}) {
  const page = await (await browser.newContext({ viewport: { width: 360, height: 740 }, ...options })).newPage();
  const report = (what) => faults.push(`${page.url()}: ${what}`);
  page.on("console", (message) => message.type() === "error" && report(message.text()));
  page.on("pageerror", report);
  page.on("dialog", (dialog) => report(`a script ran: ${dialog.message()}`) && dialog.dismiss());
  page.on("requestfailed", (request) => report(`failed: ${request.url()}`));
  await page.route("**", (route) => {
    if (route.request().url().startsWith(home)) return route.continue();
    report(`requested ${route.request().url()}`);
    return route.abort();
  });
  return page;
}

async function visit(page, url) {
  await page.goto(url);
  await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
}

async function checkPage(page, path) {
  await visit(page, site + path);
  for (const button of await page.getByText("Show the whole solution").elementHandles()) await button.click();
  const { width, links, ids } = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    links: [...document.querySelectorAll("a")].map((link) => link.href),
    ids: [...document.querySelectorAll("[id]")].map((element) => element.id),
  }));
  assert.ok(width <= 360, `${path} is ${width} px wide`);
  assert.equal(new Set(ids).size, ids.length, `${path} repeats an id`);
  assert.equal(await page.locator("merror").count(), 0);
  for (const link of links.filter((link) => !link.startsWith("https://example.org/")).map((link) => new URL(link))) {
    assert.ok(link.href.startsWith(site) && existsSync(fileURLToPath(link)), `${path} links to ${link}`);
    const anchor = decodeURIComponent(link.hash.slice(1));
    assert.ok(!anchor || readFileSync(fileURLToPath(link), "utf8").includes(` id="${anchor}"`), `${path} links to ${link}`);
  }
}

async function checkAccessibility(page, path) {
  await checkPage(page, path);
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"], preload: false }));
    faults.push(...violations.map(({ id, nodes }) => `${path} (${colorScheme}): ${id}: ${nodes[0].html.slice(0, 200)}`));
  }
}

async function checkSearch(page, home) {
  await visit(page, home + "papers/horst/solutions.html");
  await page.getByRole("searchbox").fill("pivot VANISHES danilevsky");
  await Promise.all([page.waitForURL(/index\.html/), page.keyboard.press("Enter")]);
  await page.getByText("1 problem found.").waitFor();
  for (const [words, expected] of [["hoRST", "Problem 1"], ["frobenius form", "A pivot that vanishes"], ["left eigenvectors", "No pivot vanishes"]]) {
    await page.getByRole("searchbox").fill(words);
    assert.match(await page.locator("#results").innerText(), new RegExp(expected));
  }
  for (const [words, anchor] of [["Danilevsky's method", /--danilevsky$/], ["phase portrait", /--phase-portrait$/], ["linear algebra II", /discrete-and-symmetric/]]) {
    await page.getByRole("searchbox").fill(words);
    assert.match(await page.locator("#results a").first().getAttribute("href"), anchor);
    assert.match(await page.locator("#results p").first().innerText(), /\w+ \w+/);
  }
  await page.getByRole("searchbox").fill("no pivot vanishes");
  await page.locator("#results a").first().click();
  await page.waitForURL(/chen\/solutions\.html#problem-chen-1$/);
  await page.evaluate(() => document.fonts.ready);
}

async function checkFolding() {
  const url = site + "homework/first-course/v01/solutions.html";
  const page = await open(site);
  await visit(page, url);
  const working = page.locator(".solution").first().locator(".formulas:visible");
  assert.equal(await working.count(), 0);
  await page.getByText("Show the first step").first().click();
  const firstStep = await working.count();
  await page.getByText("Show the next step").click();
  assert.ok(firstStep > 0 && (await working.count()) > firstStep);
  const opened = await working.count();
  await page.reload();
  assert.equal(await working.count(), opened);
  const hint = page.getByText("its conjugate is the other");
  assert.ok(await hint.isHidden());
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator(".formulas:visible").count(), await page.locator(".formulas").count());
  assert.ok(await hint.evaluate((element) => element.checkVisibility()));

  const plain = await open(site, { javaScriptEnabled: false });
  await plain.goto(url);
  assert.equal(await plain.locator(".formulas:visible").count(), await plain.locator(".formulas").count());
  assert.equal(await plain.locator("button:visible").count(), 0);
}

/** With the bundled font a bracket is as high as its matrix, and the font really is the bundled one. */
async function checkBrackets(page, url) {
  await visit(page, url);
  const ratio = await page.locator("mtable").first().evaluate((table) => table.previousSibling.getBoundingClientRect().height / table.getBoundingClientRect().height);
  assert.ok(ratio > 0.9, `a bracket has ${ratio} of its matrix's height`);
  assert.ok(await page.evaluate(() => [...document.fonts].some((font) => font.family.includes("Sheet Math") && font.status === "loaded")));
}

async function checkCopying(home) {
  const page = await open(home, { permissions: ["clipboard-read", "clipboard-write"] });
  await visit(page, home + "papers/chen/solutions.html");
  for (const [button, expected] of [["Copy as text", "1\t3\t2\n4\t5\t7\n3\t8\t4"], ["Copy as LaTeX", String.raw`\begin{bmatrix} 1 & 3 & 2 \\ 4 & 5 & 7 \\ 3 & 8 & 4 \end{bmatrix}`]]) {
    await page.getByText(button).first().click();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), expected);
  }
}

const server = createServer((request, response) => {
  const file = root + new URL(request.url, "http://127.0.0.1").pathname.replace("/course/notes", "");
  response.setHeader("Content-Type", { css: "text/css", js: "text/javascript" }[file.split(".").pop()] ?? "text/html");
  response.end(readFileSync(file));
});
await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
const served = `http://127.0.0.1:${server.address().port}/course/notes/`;

const pages = readdirSync(root, { recursive: true }).filter((path) => path.endsWith(".html"));
const audited = /^(index|browse\/.*-(chen|symmetric)|papers\/.*\/solutions|(math|every-method|hostile\/germain)\/solutions|homework\/first-course\/(v01\/\w+|answers))\.html$/;
const page = await open(site);
for (const path of pages) await (audited.test(path) ? checkAccessibility : checkPage)(page, path);
await checkSearch(page, site);
await checkSearch(await open(served), served);
await checkFolding();
await visit(page, site + "papers/fettis/solutions.html");
assert.deepEqual(await page.evaluate(hiddenInDivision), []);
// A box that no longer scrolls is no longer a tab stop.
assert.ok((await page.locator(".formulas[tabindex]").count()) > 0);
await page.setViewportSize({ width: 1300, height: 740 });
await page.waitForFunction(() => [...document.querySelectorAll(".formulas[tabindex]")].every((box) => box.scrollWidth > box.clientWidth));
await page.setViewportSize({ width: 360, height: 740 });
await checkCopying(served);
await checkBrackets(page, site + "papers/fettis/solutions.html");
const single = pathToFileURL(resolve(process.argv[2], "single/horst/solutions.html")).href;
await checkBrackets(await open(single), single);

await browser.close();
server.close();
assert.deepEqual(faults, []);
console.log(`${pages.length} pages checked`);
