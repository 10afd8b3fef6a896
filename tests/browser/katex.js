// Parses every formula of a page in KaTeX, and prints how many there are.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import katex from "katex";

const path = process.argv[2];
const page = readFileSync(path, "utf8");
const isMarkdown = path.endsWith(".md");
const formulas = isMarkdown ? /\$`(.*?)`\$|```math\n(.*?)\n *```/gs : /\\\((.*?)\\\)|\\\[(.*?)\\\]/gs;
const entities = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&#39;": "'" };

let count = 0;
for (const [, inline, display] of page.matchAll(formulas)) {
  const latex = (inline ?? display).replace(/&[#\w]+;/g, (entity) => entities[entity] ?? entity);
  katex.renderToString(latex, { displayMode: inline === undefined, throwOnError: true, strict: "ignore" });
  if (isMarkdown) assert.doesNotMatch(latex, /\\(operatorname|[hv]?phantom)/, "GitHub refuses this command");
  count += 1;
}
assert.doesNotMatch(page.replace(formulas, ""), /\\(frac|lambda|begin\{array)/, "LaTeX is left outside the formulas");
console.log(count);
