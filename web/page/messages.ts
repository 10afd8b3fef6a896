// Errors, warnings and news, as the page words and shows them.
import { element } from "./dom";
import type { Note } from "./protocol";

/** Remedies that name the command line, and the same on this page. */
const REMEDIES: [string, string][] = [
  ["build with `--sheets questions --reissue`", "tick “These questions replace those that I handed out”, and download the questions"],
  ["build them with `--sheets questions`", "download the questions again"],
  ["use `--format pdf`", "download a PDF"],
  ["use `--format tex`", "download the LaTeX"],
  ["see the reading with `eigensheet check`", "look through the list of students"],
];

export const isError = (note: Note): boolean => !note.isWarning;

const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");

/** What is wrong, after its place if that is given, and then the remedy. */
export function worded({ message, help }: Note, place = ""): string {
  const remedy = help ? `\n${sentence(REMEDIES.reduce((text, [own, here]) => text.replace(own, here), help))}` : "";
  return sentence(place + message) + remedy;
}

/** What stands between backticks is set as code. */
function paragraph(text: string, className = ""): HTMLElement {
  const own = Object.assign(document.createElement("p"), { className });
  own.append(...text.split(/`([^`\n]+)`/).map((part, k) => (k % 2 ? Object.assign(document.createElement("code"), { textContent: part }) : part)));
  return own;
}

export function tell(notes: Note[], lines: string[] = []): void {
  const place = ({ file, line }: Note): string => (file ? `In ${file.replace("problems/", "")}${line ? `, line ${line}` : ""}: ` : "");
  const shown = notes.map((note) => paragraph(worded(note, place(note)), isError(note) ? "error" : "warning"));
  element("messages").replaceChildren(...shown, ...lines.map((line) => paragraph(line)));
}

/** For the answer to a click, which may have been far from the messages. */
export function announce(notes: Note[], lines: string[] = []): void {
  tell(notes, lines);
  if (notes.length + lines.length > 0) element("messages").scrollIntoView({ block: "nearest" });
}
