// Edits problems/set.yaml while its served page is open.
import { writeFileSync } from "node:fs";
import { launch } from "./chromium.js";

const browser = await launch();
const page = await browser.newPage();
await page.goto(process.argv[2]);
writeFileSync("problems/set.yaml", "title: Broken\nmatrx: 1");
await page.locator("#build-errors", { hasText: "unknown key" }).waitFor();
writeFileSync("problems/set.yaml", "title: After\nmatrix: 1");
await page.locator("h1", { hasText: "After" }).waitFor();
await page.locator("#build-errors").waitFor({ state: "detached" });
await browser.close();
console.log("reloaded");
