// One worker, with one job at a time. It is replaced if it is cancelled or has a fault.
import type { Files, FromWorker, Reply, Request } from "./protocol";

export class Engine {
  private worker?: Worker;
  private finish?: (reply?: Reply) => void;

  /** `name` is that of its files in dist, which are fetched for the first job. */
  constructor(private readonly name: string) {}

  get isBusy(): boolean {
    return this.finish !== undefined;
  }

  /** Gives nothing if it is cancelled, as it is by a later job. */
  run(request: Request, files: Files, onProgress?: (share: number) => void): Promise<Reply | undefined> {
    if (this.isBusy) this.stop();
    const worker = (this.worker ??= new Worker("worker.js", { type: "module", name: this.name }));
    const fail = (why: string): void => {
      const help = "Your text is kept. Change the problem or try again, and please report this.";
      this.stop({ notes: [{ message: `the engine stopped, and has been restarted: ${why}`, help }], files: new Map() });
    };
    worker.onerror = (): void => fail("its worker cannot be loaded");
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => {
      if ("progress" in data) onProgress?.(data.progress[0] / data.progress[1]);
      else if ("fault" in data) fail(data.fault);
      else this.settle(data.reply);
    };
    worker.postMessage({ request, files });
    return new Promise((resolve) => (this.finish = resolve));
  }

  /** Also gives its memory back. */
  stop(reply?: Reply): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.settle(reply);
  }

  private settle(reply?: Reply): void {
    const finish = this.finish;
    this.finish = undefined;
    finish?.(reply);
  }
}
