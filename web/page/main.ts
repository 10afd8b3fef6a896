// The page opens on one matrix. The editor is loaded when it is first wanted.
import { choice, element, encoded, offer } from "./dom";
import { tell } from "./messages";
import type { Files, Note, Request } from "./protocol";
import { ready } from "./sheet";
import { perform, showSoon } from "./work";

const SET = "problems/Worked example.yaml";

function problem(indent: string): string {
  const rows = element<HTMLTextAreaElement>("matrix").value.trim().split(/[\n\u0085\u2028\u2029]/);
  const letters = element<HTMLInputElement>("parameters").value.split(/[\s,;]+/).filter(Boolean);
  const keys = ["matrix: |", ...rows.map((row) => `  ${row}`), `find: [${choice("find").value}]`, `methods: [${choice("method").value}]`, `detail: ${choice("detail").value}`];
  if (letters.length > 0) keys.push(`parameters: ${JSON.stringify(letters)}`);
  return `${keys.join(`\n${indent}`)}\n`;
}

/** She has typed no YAML, so its lines and keys mean nothing to her. */
function withoutYaml({ message, help, isWarning }: Note): Note {
  const remedy = help?.includes("`parameters: [") ? "correct it, or type the letter under Parameters" : help;
  return { message: message.replace("problem `1`: ", ""), help: remedy, isWarning };
}

function solve(): void {
  const asked = (): [Request, Files] => [{ action: "preview", set: SET, document: 0, sheet: "solutions", student: 0 }, new Map([[SET, encoded(problem(""))]])];
  showSoon(asked, ({ notes }) => tell(notes.map(withoutYaml)));
}

function switchTo(isCourse: boolean): void {
  for (const id of ["course-panel", "course-tools", "sheet-choice"]) element(id).hidden = !isCourse;
  element("matrix-panel").hidden = isCourse;
  element("show-matrix").ariaPressed = String(!isCourse);
  element("show-course").ariaPressed = String(isCourse);
  history.replaceState(null, "", isCourse ? "#homework" : location.pathname + location.search);
}

async function showCourse(isNew: boolean): Promise<void> {
  const fragment = location.hash;
  const course = await import("./course");
  switchTo(true);
  await course.open(fragment, isNew ? `  - ${problem("    ")}` : undefined);
}

element("matrix-panel").oninput = solve;
element("make-homework").onclick = (): void => void showCourse(true);
element("show-course").onclick = (): void => void showCourse(false);
element("show-matrix").onclick = (): void => {
  switchTo(false);
  solve();
};
window.onhashchange = (): void => void (location.hash && showCourse(false));
window.onunhandledrejection = ({ reason }): void => tell([{ message: String(reason), help: "Copy your text to a safe place before you close this tab." }]);

offer("method", [["cofactor", "Cofactor expansion"]]);
await ready;
if (location.hash) await showCourse(false);
else solve();
const described = await perform({ action: "describe" }, new Map());
if (described?.methods) offer("method", described.methods);
