// A set in the address's fragment, which no server is sent.
import { isScalar, parseAllDocuments } from "yaml";
import { written } from "./recipes";

export const PREFIX = "#set=";
const MOST_BYTES = 2_000_000;
/** In place of a class. */
const VARIANTS = "3";

async function transformed(bytes: Uint8Array<ArrayBuffer>, transform: CompressionStream): Promise<Uint8Array<ArrayBuffer>> {
  const [reader, chunks] = [new Blob([bytes]).stream().pipeThrough(transform).getReader(), [] as Uint8Array<ArrayBuffer>[]];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > MOST_BYTES) throw new RangeError("the set is too large for a link");
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** With numbered variants in place of the students. Nothing if one of them is still named. */
export async function fragmentOf(name: string, text: string, students: string[]): Promise<string | undefined> {
  const documents = [...parseAllDocuments(text, { schema: "failsafe" })];
  for (const own of documents) {
    for (const key of own.contents && "items" in own.contents ? own.contents.items : []) {
      if (!("key" in key) || String(key.key).toLowerCase() !== "variants") continue;
      if (!(isScalar(key.value) && /^\d+$/.test(String(key.value.value)))) Object.assign(key, { value: own.createNode(VARIANTS) });
    }
  }
  const shared = written(documents);
  if (students.some((student) => !/^v\d+$/.test(student) && student.length > 2 && shared.normalize().includes(student))) return undefined;
  const bytes = await transformed(new TextEncoder().encode(`${name}\n${shared}`), new CompressionStream("deflate"));
  return PREFIX + btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function setIn(fragment: string): Promise<{ name: string; text: string }> {
  const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = await transformed(Uint8Array.from(binary, (sign) => sign.charCodeAt(0)), new DecompressionStream("deflate"));
  const [name, ...lines] = new TextDecoder().decode(bytes).split("\n");
  return { name, text: lines.join("\n") };
}
