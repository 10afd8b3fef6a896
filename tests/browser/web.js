// Drives the page in web/dist from a pasted matrix to a marked class, and leaves its downloads in the working folder.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import axe from "axe-core";
import { launch } from "./chromium.js";
import { serve } from "./web-server.js";

const SET = `title: Week 5
seed: chalk and cheese
variants: {roster: class.csv}
problems:
  - {id: own, generate: {order: 2}, statement: '![A disc](disc.svg)'}
  - {id: warm-up, matrix: [2 1; 1 2], find: [eigenvalues]}
`;
/** Makes the real engine panic, by sending it no JSON. */
const PANICKING = `import * as real from "./real.js";
export default real.default;
export const answer = (request, ...files) => real.answer("{", ...files);`;

const [{ address, requested, standIns }, browser] = await Promise.all([serve(), launch()]);
const context = await browser.newContext({ viewport: { width: 1300, height: 850 } });
context.setDefaultTimeout(60_000);
context.on("request", (request) => assert.ok(request.url().startsWith(address) || /^(data|blob):/.test(request.url()), request.url()));
context.on("dialog", (dialog) => (dialog.type() === "alert" ? assert.fail("a script ran") : dialog.accept()));
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function tab(url, own = context) {
  const page = await own.newPage();
  page.on("pageerror", assert.ifError);
  await page.goto(url);
  const editor = page.getByLabel("The problem set");
  return {
    page,
    editor,
    shows: (text) => page.frameLocator("#preview").getByText(text).first().waitFor(),
    says: (text) => page.getByRole("status").getByText(text).first().waitFor(),
    async type(text) {
      await editor.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
    async saves(name, act) {
      const [download] = await Promise.all([page.waitForEvent("download"), act()]);
      await download.saveAs(name);
      return download.suggestedFilename();
    },
  };
}

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  // The sheets have their own tests, and no script runs in their frame.
  const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false, preload: false }));
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
}

const { page, editor, shows, says, type, saves } = await tab(address);
const press = (name) => page.getByRole("button", { name, exact: true }).press("Enter");
const choose = (id, value) => page.locator(`#${id}`).selectOption(value);

await shows("The eigenvalues and their eigenvectors");
await page.locator("#matrix").fill("array([[2, 1],\n       [0, 2]])");
await choose("find", "diagonalization");
await choose("method", "fettis");
await shows("is not diagonalizable");
await shows("Fettis");
await choose("method", "cofactor");
await page.locator("#matrix").fill("2 k\n0 2");
await says("under Parameters");
await page.getByLabel("Parameters").fill("k");
await shows("if and only if");
await page.getByLabel("Parameters").clear();
await page.locator("#matrix").fill("1 2\n3");
await says("row");
await page.locator("#matrix").fill("\\begin{pmatrix} 4 & 1 \\\\ 2 & 3 \\end{pmatrix}");
await page.locator("#messages:empty").waitFor({ state: "attached" });
await assertAccessible(page);
await page.screenshot({ path: "matrix.png" });
await page.setViewportSize({ width: 360, height: 740 });
assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= 360);
await choose("method", "fettis");
await page.locator("#matrix").fill("2 1 0 3 1; 1 3 1 7 0; 0 1 5 -2 2; 4 4 1 9 1; 1 0 0 2 7");
await page.frameLocator("#preview").locator(".division.pinned").first().waitFor();
await page.screenshot({ path: "phone.png", fullPage: true });
await page.setViewportSize({ width: 1300, height: 850 });

await press("Make a homework from this");
await shows("Problem 2");
await choose("recipe", { label: "Find a formula for the Fibonacci numbers." });
await press("Add");
await shows("Problem 3");
await type("problems:\n  - matrix: [1 2; 3 4]\n    find: [jor");
await page.keyboard.press("Control+Space");
await page.getByRole("option", { name: "jordan-form", exact: true }).waitFor();
await type("title: Broken\nproblems:\n  - matrix: [1 2; 3 4]\n    fnid: [inverse]\n");
await says("line 4");
await says("Did you mean find?");
assert.equal(await page.locator(".cm-lintRange-error").textContent(), "fnid");
await shows("Problem 3");

await page.getByText("Files: class lists").press("Enter");
await page.locator("#add-files").setInputFiles([file("class.csv", "Name,ID\nIda Larch,1\nOtto Maple,2\n"), file("disc.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='40'><circle cx='20' cy='20' r='18'/></svg>")]);
await says("Added class.csv");
await type(SET);
await shows("Ida Larch");
await choose("student", { label: "Otto Maple" });
await shows("Otto Maple");
await choose("format", "html");
await saves("questions.html", () => press("Download for the class"));
await choose("format", "json");
assert.equal(await saves("json.zip", () => press("Download for the class")), "homework-record-json.zip");
await choose("format", "html");
await choose("sheet", "answers");
await saves("answers.html", () => press("Download for the class"));
for (const format of ["md", "tex", "moodle"]) {
  await choose("format", format);
  await saves(format === "moodle" ? "moodle.download" : `${format}.zip`, () => press("Download for the class"));
}
assert.ok(!requested.some((url) => url.includes("pdf")));
await choose("format", "pdf");
await saves("pdf.zip", () => press("Download for the class"));
await page.getByText("Mark typed answers").press("Enter");
await saves("marks.zip", () => page.locator("#responses").setInputFiles(file("form.csv", "Name,warm-up: eigenvalues\nOtto Maple,3\n")));
await says("Marked 1 of 2 students");
await saves("course.zip", () => press("Save the course as a zip"));
await page.getByText("Share this set").press("Enter");
await assertAccessible(page);
await page.screenshot({ path: "homework.png", fullPage: true });

// A second tab sees the first one's work and its lock file, and neither undoes the other.
const second = await tab(`${address}#homework`);
await second.shows("Week 5");
await second.type(SET.replace("[2 1; 1 2]", "[2 1; 1 3]"));
await second.says(/its numbers are not those on.*download the questions/s);
await editor.getByText("[2 1; 1 3]").waitFor();
await second.page.close();

// A link has no names, runs no script, and replaces nothing.
await type("title: <img src=x onerror=alert(1)>\nvariants: [Ida Larch]\nmatrix: 1\nstatement: <script>alert(1)</script> [a](https://example.edu)\n");
await shows("onerror");
await press("Make a link");
await page.waitForFunction(() => document.getElementById("link").value);
const link = await page.locator("#link").inputValue();
const opened = await tab(link);
await opened.says("added to your files as homework-2.yaml");
await opened.shows("v01");
assert.doesNotMatch(await opened.editor.textContent(), /Larch/);
assert.match(await editor.textContent(), /Larch/);
await (await tab(link.slice(0, -9))).says("The link is damaged");

// Long work is cancelled, and a fault loses no text.
await page.bringToFront();
await type("variants: 1000\nmethods: all\nfind: all\ngenerate: {order: 8, kind: random}\n");
await shows("v01");
await choose("format", "tex");
await press("Download for the class");
await page.locator("#progress[value]").waitFor();
await press("Cancel");
await says("cancelled");
standIns.set("engine.js", PANICKING).set("real.js", readFileSync(new URL("../../web/dist/engine.js", import.meta.url)));
await press("Save the course as a zip");
await says(/has been restarted.*the worker sends JSON/s);
standIns.clear();
assert.match(await editor.textContent(), /order: 8/);
await saves("again.zip", () => press("Save the course as a zip"));

// The zip opens in a browser that has never seen it.
const fresh = await tab(`${address}#homework`, await browser.newContext());
await fresh.shows("Problem 1");
fresh.page.on("dialog", (dialog) => dialog.accept("Week 6: rotations"));
await fresh.page.locator("#add-files").setInputFiles("course.zip");
await fresh.shows("Ida Larch");
await fresh.page.getByRole("button", { name: "New set" }).click();
await fresh.shows("Week 6: rotations");
assert.equal(await fresh.page.locator("#set").inputValue(), "problems/Week 6 rotations.yaml");
await browser.close();
