// Runs the engine, web/src/lib.rs, off the page's thread.
import type { Files, FromWorker, Reply, Request } from "./protocol";

interface Bindings {
  default(): Promise<unknown>;
  answer(request: string, given: Files, made: Files): string;
}

let engine: Promise<Bindings> | undefined;
let reason: string | undefined;

const post = (message: FromWorker, transfer: Transferable[] = []): void => self.postMessage(message, { transfer });

async function load(): Promise<Bindings> {
  const host = {
    progress: (done: number, all: number): void => post({ progress: [done, all] }),
    fault: (why: string): void => void (reason = why),
  };
  Object.assign(self, { host });
  const bindings = (await import(new URL(`${self.name}.js`, location.href).href)) as Bindings;
  await bindings.default();
  return bindings;
}

self.onmessage = async ({ data }: MessageEvent<{ request: Request; files: Files }>): Promise<void> => {
  try {
    const files: Files = new Map();
    const reply = JSON.parse((await (engine ??= load())).answer(JSON.stringify(data.request), data.files, files)) as Reply;
    post({ reply: { ...reply, files } }, [...files.values()].map((bytes) => bytes.buffer));
  } catch (error) {
    post({ fault: reason ?? String(error) });
  }
};
