// Gives work to the engines, shows its progress, and cancels it.
import { element } from "./dom";
import { Engine } from "./engine";
import { tell } from "./messages";
import type { Files, Reply, Request } from "./protocol";
import { display } from "./sheet";

/** Shorter work shows no progress bar, and is waited for rather than cancelled. In milliseconds, as is the pause. */
const PATIENCE = 500;
const PAUSE = 60;

const [previews, jobs, pdfs] = [new Engine("engine"), new Engine("engine"), new Engine("engine-pdf")];
let [running, pause, latest] = [0, 0, 0];
let preview: Promise<unknown> = Promise.resolve();

async function watched(engine: Engine, request: Request, files: Files): Promise<Reply | undefined> {
  const bar = element<HTMLProgressElement>("progress");
  const timer = setTimeout(() => (element("busy").hidden = false), PATIENCE);
  bar.removeAttribute("value");
  running += 1;
  const reply = await engine.run(request, files, (share) => (bar.value = share));
  clearTimeout(timer);
  running -= 1;
  if (running === 0) element("busy").hidden = true;
  return reply;
}

/** For what is asked by a click. The sheet goes on following the text meanwhile. */
export async function perform(request: Request, files: Files): Promise<Reply | undefined> {
  const isPdf = request.action === "download" && request.format === "pdf";
  // A second job would end the first, and nothing would say so.
  if ((isPdf ? pdfs : jobs).isBusy) return void tell([{ message: "the last task is still running", help: "wait for it, or cancel it" }]);
  const reply = await watched(isPdf ? pdfs : jobs, request, files);
  if (isPdf && !pdfs.isBusy) pdfs.stop();
  return reply;
}

/** After a pause in typing. With an error, the last good sheet stays. */
export function showSoon(asked: () => [Request, Files], onReply: (reply: Reply) => void): void {
  const turn = (latest += 1);
  const show = async (): Promise<void> => {
    await Promise.race([preview, new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
    if (turn !== latest) return;
    const reply = await (preview = watched(previews, ...asked()));
    if (!reply || turn !== latest) return;
    const sheet = reply.files.get("sheet.html");
    if (sheet) display(new TextDecoder().decode(sheet));
    onReply(reply);
  };
  clearTimeout(pause);
  pause = window.setTimeout(() => void show(), PAUSE);
}

element("cancel").onclick = (): void => {
  [previews, jobs, pdfs].filter((engine) => engine.isBusy).forEach((engine) => engine.stop());
  tell([], ["The work was cancelled."]);
};
