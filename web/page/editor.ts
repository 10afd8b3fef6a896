// CodeMirror, with completion from the schema and each error at its place.
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { yaml, yamlLanguage } from "@codemirror/lang-yaml";
import { syntaxTree } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, basicSetup } from "codemirror";
import schema from "../../templates/course/problem-set.schema.json";
import { element } from "./dom";
import { isError, worded } from "./messages";
import type { Note } from "./protocol";

interface Schema {
  $ref?: string;
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  properties?: Record<string, Schema>;
  items?: Schema;
  anyOf?: Schema[];
}

const definitions = schema.definitions as unknown as Record<string, Schema>;

/** It, and all that a value may be in its place. */
function alternatives(own?: Schema): Schema[] {
  if (!own) return [];
  return [own, ...[definitions[own.$ref?.split("/").pop() ?? ""], own.items, ...(own.anyOf ?? [])].flatMap(alternatives)];
}

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[\w-]*/);
  if (!word || (!/[a-z]/.test(word.text) && !context.explicit)) return null;
  const keys: string[] = [];
  const innermost = syntaxTree(context.state).resolveInner(context.pos, -1);
  for (let node: typeof innermost | null = innermost; node; node = node.parent) {
    const key = node.name === "Pair" ? node.getChild("Key") : null;
    if (key && key.to < word.from) keys.unshift(context.state.sliceDoc(key.from, key.to));
  }
  const allowed = keys.reduce((all, key) => all.flatMap((own) => alternatives(own.properties?.[key])), alternatives(schema));
  const values = allowed.flatMap((own) => (own.type === "boolean" ? [true, false] : (own.enum ?? []))).map((value) => ({ label: String(value) }));
  const properties = allowed.flatMap((own) => Object.entries(own.properties ?? {})).filter(([key]) => !values.some(({ label }) => label === key));
  const options = properties.map(([label, own]) => ({ label, apply: `${label}: `, info: alternatives(own).find((one) => one.description)?.description }));
  return { from: word.from, options: [...values, ...options], validFor: /^[\w-]*$/ };
}

export class Editor {
  private readonly view = new EditorView({ parent: element("editor") });

  constructor(private readonly onEdit: () => void) {}

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** It cannot be undone, and is no edit. */
  load(doc: string): void {
    const extensions = [
      basicSetup,
      yaml(),
      yamlLanguage.data.of({ autocomplete: complete }),
      lintGutter(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The problem set, in YAML", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.onEdit()),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
  }

  replace(insert: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert }, selection: { anchor: insert.length }, scrollIntoView: true });
  }

  mark(notes: Note[]): void {
    const { doc } = this.view.state;
    const marked = (note: Note): Diagnostic[] => {
      if (!note.line || !note.columns) return [];
      const line = doc.line(Math.min(note.line, doc.lines));
      const [from, to] = note.columns.map((column) => Math.min(line.from + column, line.to));
      return [{ from, to, severity: isError(note) ? "error" : "warning", message: worded(note) }];
    };
    this.view.dispatch(setDiagnostics(this.view.state, notes.flatMap(marked)));
  }
}
