// The page in web/dist: what it fetches, how soon the sheet follows the text, and a class's PDFs.
// It needs `web/build`, Chromium, and `npm ci` in tests/browser.
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { launch } from "../tests/browser/chromium.js";
import { serve } from "../tests/browser/web-server.js";

const EDITS = 15;
const set = (title, variants) => `title: ${title}\nseed: a benchmark\nvariants: ${variants}\nproblems:\n${"  - generate: {order: 3}\n".repeat(5)}`;
const gzipped = (name) => gzipSync(readFileSync(new URL(`../web/dist/${name}`, import.meta.url))).length / 1e6;

const [{ address, requested }, browser] = await Promise.all([serve(), launch()]);
const page = await browser.newPage();
await page.goto(address);
await page.frameLocator("#preview").locator("article").waitFor();
const names = [...new Set(requested.map((url) => (url.endsWith("/") ? "index.html" : basename(url))))];
console.log(`Before the first solution: ${names.reduce((sum, name) => sum + gzipped(name), 0).toFixed(1)} MB gzipped`);
console.log(`For PDF: ${gzipped("engine-pdf_bg.wasm").toFixed(1)} MB gzipped`);

/** From the edit until the sheet has been laid out, in seconds. */
async function edit(title, variants) {
  await page.getByLabel("The problem set").press("ControlOrMeta+a");
  await page.evaluate((title) => {
    const sheet = document.getElementById("preview").contentDocument;
    document.addEventListener("beforeinput", () => (globalThis.start = performance.now()), { once: true, capture: true });
    globalThis.shown = new Promise((resolve) => {
      const isShown = () => sheet.querySelector("h1")?.textContent === title && sheet.body.offsetHeight > 0;
      new MutationObserver(() => isShown() && resolve(performance.now() - globalThis.start)).observe(sheet.body, { childList: true });
    });
  }, title);
  await page.keyboard.insertText(set(title, variants));
  return (await page.evaluate(() => globalThis.shown)) / 1000;
}

await page.getByRole("button", { name: "My homework" }).click();
for (const sheet of ["questions", "solutions"]) {
  await page.locator("#sheet").selectOption(sheet);
  const times = [];
  for (let k = 0; k < EDITS; k += 1) times.push(await edit(`${sheet} ${k}`, 30));
  console.log(`The ${sheet} follow an edit in ${times.sort((a, b) => a - b)[EDITS >> 1].toFixed(2)} s`);
}

await edit("Class", 100);
const start = performance.now();
const [download] = await Promise.all([page.waitForEvent("download", { timeout: 0 }), page.locator("#download").click()]);
console.log(`Solutions in PDF for 100 students: ${((performance.now() - start) / 1000).toFixed(0)} s, ${(statSync(await download.path()).size / 1e6).toFixed(0)} MB`);
await browser.close();
