import type { Job, Notice, Outcome } from "../host/messages.ts";
import { Cancelled, outOfMemory, type Runner } from "../state/engine.ts";
import { builtIn } from "./built_in.ts";

// The engine is compiled once, and each worker shares the result.
const parts = (async () => ({
  module: await WebAssembly.compile(await builtIn("engine").arrayBuffer()),
  script: URL.createObjectURL(new Blob([await builtIn("worker").text()], { type: "text/javascript" })),
}))();

/** A worker is started when it is first needed, and again after it was cancelled. */
export class WorkerRunner implements Runner {
  private worker?: Worker;
  private cancellations = 0;
  private readonly waiting: { resolve(outcome: Outcome): void; reject(error: Error): void }[] = [];
  onProgress = (_words: string): void => {};

  async run(job: Omit<Job, "module">): Promise<Outcome> {
    const cancellations = this.cancellations;
    const { module, script } = await parts;
    if (cancellations !== this.cancellations) throw new Cancelled();
    return new Promise<Outcome>((resolve, reject) => {
      this.worker ??= this.start(script);
      this.worker.postMessage({ ...job, module });
      this.waiting.push({ resolve, reject });
    });
  }

  cancel(): void {
    ++this.cancellations;
    if (this.waiting.length > 0) this.end(new Cancelled());
  }

  private end(cause: Error): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const job of this.waiting.splice(0)) job.reject(cause);
  }

  private start(script: string): Worker {
    const worker = new Worker(script);
    const crash = (cause: string): void =>
      this.end(
        new Error(
          /memory|allocation|string length/i.test(cause)
            ? outOfMemory
            : `The engine stopped, and there is no result (${cause}). Please try the sigconform command line.`,
        ),
      );
    worker.onerror = (event) => crash(event.message);
    worker.onmessage = ({ data }: MessageEvent<Notice>) => {
      if (worker !== this.worker) return;
      if ("progress" in data) this.onProgress(data.progress);
      else if ("crash" in data) crash(data.crash);
      else this.waiting.shift()?.resolve(data.outcome);
    };
    return worker;
  }
}
