import type { Files, Job, Notice, Outcome } from "../host/messages.ts";
import { builtIn } from "./built_in.ts";

const couldNotRun = 2;

export const outOfMemory =
  "The browser ran out of memory, so the work is not complete. Use the sigconform command line for input of this size.";

export class Cancelled extends Error {}

// The engine is compiled once, and each worker shares the result.
const parts = (async () => ({
  module: await WebAssembly.compile(await builtIn("engine").arrayBuffer()),
  script: URL.createObjectURL(new Blob([await builtIn("worker").text()], { type: "text/javascript" })),
}))();

/** Without the program's name at the start of each line. */
export const plainMessages = (messages: string): string => messages.replace(/^sigconform: \w+: /gm, "").trim();

/** A worker, which does its jobs in the order in which they come. */
export class Engine {
  private worker?: Worker;
  private cancellations = 0;
  private readonly waiting: { resolve(outcome: Outcome): void; reject(error: Error): void }[] = [];
  onProgress = (_words: string): void => {};

  /** Runs the command line. Its exit code 2 becomes an error, with the command's message. */
  command(words: string[], files: Files, report?: string): Promise<Outcome> {
    return this.run({ entry: "main", words, files, report });
  }

  request(name: string, details: object, files: Files = new Map()): Promise<Outcome> {
    return this.run({ entry: "answer_request", words: [name, JSON.stringify(details)], files });
  }

  /** Ends all jobs. Their promises are rejected with `Cancelled`. */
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

  private async run(job: Omit<Job, "module">): Promise<Outcome> {
    const cancellations = this.cancellations;
    const { module, script } = await parts;
    if (cancellations !== this.cancellations) throw new Cancelled();
    const outcome = await new Promise<Outcome>((resolve, reject) => {
      this.worker ??= this.start(script);
      this.worker.postMessage({ ...job, module });
      this.waiting.push({ resolve, reject });
    });
    if (outcome.exitCode !== couldNotRun) return outcome;
    throw new Error(outcome.lackedMemory ? outOfMemory : plainMessages(outcome.messages));
  }
}

export const textOf = (outcome: Outcome, name: string): string => new TextDecoder().decode(outcome.written.get(name));

/** The words of an option, or none if it has no value. */
export const option = (name: string, value: string | undefined): string[] => (value ? [`--${name}=${value}`] : []);
