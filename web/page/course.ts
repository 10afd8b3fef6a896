// The homework editor: the course's files, the live sheet, and what can be downloaded.
import { choice, download, element, encoded, offer } from "./dom";
import { Editor } from "./editor";
import * as link from "./link";
import { announce, isError, tell } from "./messages";
import type { Chosen, Files, Reply, Request } from "./protocol";
import { recipes, withRecipe } from "./recipes";
import * as store from "./store";
import { perform, showSoon } from "./work";

const FOLDER = "problems/";

/** As they are stored. */
let files: Files = new Map();
let path = "";
let students: string[] | undefined;
/** What the next message is to end with. */
let news: string[] = [];
let queue: Promise<unknown> = Promise.resolve();
let unsaved = 0;

const isYaml = (own: string): boolean => /\.ya?ml$/i.test(own);
const isSet = (own: string): boolean => isYaml(own) && !/\/[_.]/.test(own);
const short = (own: string): string => own.slice(FOLDER.length);
/** It cannot pose as the course's defaults, or choose a folder. */
const safeName = (name: string): string => name.replace(/[^\p{L}\p{N} _-]/gu, "").replace(/^[_ -]+/, "").slice(0, 60).trim();
const chosen = (): Chosen => ({ set: path, document: Number(choice("document").value) });
const current = (): Files => new Map(files).set(path, encoded(editor.text));
const numberedOptions = (labels: string[]): [string, string][] => labels.map((label, k) => [String(k), label]);

/** One change to the store at a time, each with the last one's result. */
function inTurn(work: () => Promise<unknown>): Promise<unknown> {
  const done = queue.then(work);
  queue = done.catch(() => undefined);
  return done;
}

const editor = new Editor(() => {
  students = undefined;
  unsaved += 1;
  void inTurn(async () => {
    const [bytes, edited] = [encoded(editor.text), path];
    path = await store.save(edited, bytes, files.get(edited));
    unsaved -= 1;
    files.set(path, bytes);
    if (path === edited) return;
    news.push(`Another tab has changed ${short(edited)}, so your text is now ${short(path)}.`);
    await reload();
  });
  show();
});

function show(): void {
  if (element("course-panel").hidden) return;
  const asked = (): [Request, Files] => [{ action: "preview", ...chosen(), sheet: choice("sheet").value, student: Number(choice("student").value) }, current()];
  showSoon(asked, (reply) => {
    students = reply.students;
    if (students) offer("student", numberedOptions(students));
    if (reply.documents) offer("document", numberedOptions(Array.from({ length: reply.documents }, (_, k) => String(k + 1))));
    element("student-label").hidden = choice("student").length === 0;
    element("document-label").hidden = choice("document").length < 2;
    editor.mark(reply.notes.filter((note) => note.file === path));
    tell(isSet(path) ? reply.notes : [], news);
    news = [];
  });
}

function listed(own: string): HTMLElement {
  const [item, button] = [document.createElement("li"), document.createElement("button")];
  Object.assign(button, { textContent: "Delete", ariaLabel: `Delete ${short(own)}`, disabled: own === path });
  button.onclick = (): void => void (confirm(`Delete ${short(own)} from this browser?`) && inTurn(() => store.remove(own).then(() => reload())));
  item.append(short(own), button);
  return item;
}

/** Reads the store again, and turns to this set. Text that is not yet saved stays. */
async function reload(wanted = path): Promise<void> {
  const [stored, earlier] = [await store.all(), files.get(path)];
  const keepsText = wanted === path && earlier && (unsaved > 0 || !stored.has(path));
  files = keepsText ? stored.set(path, earlier) : stored;
  const text = new TextDecoder().decode(files.get(wanted));
  if (!keepsText && (wanted !== path || text !== editor.text)) editor.load(text);
  path = wanted;
  sessionStorage.setItem("set", path);
  offer("set", [...files.keys()].filter(isYaml).map((own) => [own, short(own)]), path);
  element("files").replaceChildren(...[...files.keys()].map(listed));
  show();
}

/** It never replaces a file. One that must take another name keeps the seed that its own name gave it. */
async function addSet(name: string, text: string): Promise<string> {
  const [own, stored] = [`${FOLDER}${name}.yaml`, await store.all()];
  const isRenamed = stored.has(own) && !store.areSame(stored.get(own), encoded(text));
  return store.save(own, encoded(isRenamed && !/^seed:/m.test(text) && /^\w+:/m.test(text) ? `${text.trimEnd()}\nseed: ${JSON.stringify(name)}\n` : text));
}

function homework(title: string, firstProblem = ""): string {
  const seed = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const settings = [`title: ${title}`, `seed: ${seed}`, "variants: 3", "methods: [cofactor]", "detail: brief"];
  return `${settings.join("\n")}\nproblems:\n${firstProblem}  - generate: {order: 2}\n`;
}

/** `firstProblem` starts a new set, and is an item of its list. */
export function open(fragment: string, firstProblem?: string): Promise<unknown> {
  return inTurn(async () => {
    const sets = [...(await store.all()).keys()].filter(isSet);
    const shared = fragment.startsWith(link.PREFIX) ? await link.setIn(fragment).catch(() => void news.push("The link is damaged, or was cut short. Ask for it again.")) : undefined;
    const last = sets.find((own) => own === sessionStorage.getItem("set")) ?? sets.at(0);
    const wanted = shared ? await addSet(safeName(shared.name) || "shared", shared.text) : firstProblem || !last ? await addSet("homework", homework("Homework", firstProblem)) : last;
    if (shared) news.push(`The link's set has been added to your files as ${short(wanted)}.`);
    await reload(wanted);
  });
}

/** A lock file is stored before its sheets are handed over. */
async function deliver(request: Request, further: Files = new Map()): Promise<void> {
  await inTurn(async () => void (files = new Map([...(await store.all()), ...[...files].filter(([own]) => own === path)])));
  const given = new Map([...current(), ...further]);
  const reply: Reply | undefined = await perform(request, given);
  if (!reply) return;
  for (const [own, bytes] of [...reply.files].filter(([own]) => own.startsWith(FOLDER))) {
    const saved = await store.save(own, bytes, given.get(own));
    if (saved !== own) return store.remove(saved).then(() => announce([{ message: "another tab has just handed this set out", help: "download it again" }]));
    files.set(own, bytes);
    element("files").replaceChildren(...[...files.keys()].map(listed));
  }
  [...reply.files].filter(([own]) => !own.startsWith(FOLDER)).forEach(([name, bytes]) => download(name, bytes));
  announce(reply.notes, reply.lines);
}

async function addFiles(picked: File[]): Promise<void> {
  const added: Files = new Map();
  for (const file of picked) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const reply = /\.zip$/i.test(file.name) ? await perform({ action: "unpack", archive: file.name }, new Map([[file.name, bytes]])) : { notes: [], files: new Map([[FOLDER + file.name, bytes]]) };
    if (!reply) return;
    if (reply.notes.some(isError)) return announce(reply.notes);
    reply.files.forEach((contents, own) => added.set(own, contents));
  }
  await inTurn(async () => {
    const stored = await store.all();
    const clashes = [...added].filter(([own, bytes]) => stored.has(own) && !store.areSame(stored.get(own), bytes)).map(([own]) => short(own));
    if (clashes.length > 0 && !confirm(`Replace ${clashes.join(", ")} in this browser?`)) return;
    for (const [own, bytes] of added) await store.save(own, bytes, stored.get(own));
    news.push(`Added ${[...added.keys()].map(short).join(", ")}.`);
    await reload([...added.keys()].find(isSet));
  });
}

async function mark([file]: File[]): Promise<void> {
  if (file) await deliver({ action: "mark", ...chosen(), responses: file.name }, new Map([[file.name, new Uint8Array(await file.arrayBuffer())]]));
}

async function share(): Promise<void> {
  if (!students) return announce([{ message: "a set with an error cannot be shared", help: "correct it first" }]);
  const fragment = await link.fragmentOf(short(path).replace(/^.*\/|\.ya?ml$/gi, ""), editor.text, students);
  if (!fragment) return announce([{ message: "the set names a student outside `variants`, so no link is made", help: "remove the name" }]);
  element<HTMLInputElement>("link").value = new URL(fragment, location.href).href;
  element<HTMLInputElement>("link").select();
}

function takeFiles(zone: HTMLElement, id: string, take: (picked: File[]) => Promise<void>): void {
  const input = element<HTMLInputElement>(id);
  input.onchange = (): void => void take([...(input.files ?? [])]).finally(() => (input.value = ""));
  zone.ondragover = (event): void => event.preventDefault();
  zone.ondrop = (event): void => {
    event.preventDefault();
    event.stopPropagation();
    void take([...(event.dataTransfer?.files ?? [])]);
  };
}

offer("recipe", numberedOptions(recipes.map(({ title }) => title)));
takeFiles(element("course-tools"), "add-files", addFiles);
takeFiles(element("marking"), "responses", mark);
store.onChangeElsewhere(() => void inTurn(() => reload()));
window.onbeforeunload = (event): void => void (unsaved > 0 && event.preventDefault());
for (const id of ["sheet", "student", "document"]) choice(id).onchange = show;
choice("set").onchange = (): void => void inTurn(() => reload(choice("set").value));
element("new-set").onclick = (): void => {
  const title = prompt("What is the new set's title?")?.trim();
  if (title) void inTurn(async () => reload(await addSet(safeName(title) || "homework", homework(JSON.stringify(title)))));
};
element("share").onclick = (): void => void share();
element("pack").onclick = (): void => void deliver({ action: "pack" });
element("blank-form").onclick = (): void => void deliver({ action: "mark", ...chosen() });
element("download").onclick = (): void => {
  const reissue = element<HTMLInputElement>("reissue");
  void deliver({ action: "download", ...chosen(), sheet: choice("sheet").value, format: choice("format").value, reissue: reissue.checked });
  reissue.checked = false;
};
element("add-recipe").onclick = (): void => {
  const text = withRecipe(editor.text, chosen().document, recipes[Number(choice("recipe").value)].text);
  if (text) editor.replace(text);
  else announce([{ message: "the set has no list `problems` that can be read", help: "correct its errors, or put its problem into such a list" }]);
};
