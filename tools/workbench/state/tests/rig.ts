// The page's state with the real engine and no browser. The test decides when each job ends, and answers questions.
// WORKBENCH_PAGE names a built sigconform.html, and the tests are run from the top of the project.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { zipSync } from "fflate";
import type { Bytes, Files, Job, Outcome } from "../../host/messages.ts";
import { runJob } from "../../worker/job.ts";
import { Cancelled, type Runner } from "../engine.ts";
import { putInto } from "../files.ts";
import type { Question, Work } from "../work.ts";
import { Workbench } from "../workbench.ts";

const packed = /id="engine">([^<]*)/.exec(readFileSync(process.env.WORKBENCH_PAGE ?? "", "utf8"))?.[1] ?? "";
const module = new WebAssembly.Module(gunzipSync(Buffer.from(packed, "base64")));

export const encoded = (text: string): Bytes => new TextEncoder().encode(text);
export const decoded = (bytes?: Blob | Bytes): string => new TextDecoder().decode(bytes as Bytes);
export const corpusFile = (path: string): Bytes => new Uint8Array(readFileSync(`corpus/${path}`));
export const filesOf = (files: Record<string, Bytes | string>): Files =>
  new Map(Object.entries(files).map(([path, each]) => [path, typeof each === "string" ? encoded(each) : each]));
export const zipOf = (files: Files): Bytes => zipSync(Object.fromEntries(files) as Record<string, Bytes>);
export const given = (...parts: Files[]): Promise<Files> =>
  Promise.resolve(new Map(parts.flatMap((part) => [...part])));

export function folder(path: string): Files {
  const entries = readdirSync(path, { withFileTypes: true });
  return new Map(
    entries.flatMap((entry) => {
      if (entry.isDirectory()) return [...putInto(`${entry.name}/`, folder(`${path}/${entry.name}`))];
      return [[entry.name, new Uint8Array(readFileSync(`${path}/${entry.name}`))]];
    }),
  );
}

export const internalName = /[ >]\/(work|out|tmp|edit)\b/;
export const monthAt = 21;
export const withMonth = (record: Bytes, month: number): Bytes =>
  record.map((byte, i) => (i === monthAt ? month : byte));
export const good = corpusFile("examples/good/full.bin");
export const example = folder("corpus/campaign");
export const changed = (files: Files, changes: Record<string, Bytes | string>): Files =>
  new Map([...files, ...filesOf(changes)]);
export const failingExample = changed(example, {
  "lines/full.bin": withMonth(example.get("lines/full.bin") as Bytes, 13),
});

const outcomes = new Map<string, Promise<Outcome>>();

/** The same job gives the same outcome, so it is run only once. */
export function runNow(job: Omit<Job, "module">): Promise<Outcome> {
  const hash = createHash("sha256").update(JSON.stringify([job.words, job.report]));
  for (const [path, content] of job.files) hash.update(`${path}\0`).update(content as Bytes);
  const key = hash.digest("hex");
  const outcome = outcomes.get(key) ?? runJob({ ...job, module }, () => {});
  outcomes.set(key, outcome);
  return outcome.then((shared) => ({ ...shared }));
}

interface Waiting {
  runner: Runner;
  job: Omit<Job, "module">;
  resolve(outcome: Outcome): void;
  reject(error: Error): void;
}

export class Rig {
  waiting: Waiting[] = [];
  readonly questions: Question[] = [];
  /** The first words of the jobs that were started. */
  readonly started: string[] = [];
  answer: (question: Question) => string | undefined = () => undefined;
  onChange = (): void => {};
  readonly state = new Workbench({
    newRunner: () => this.newRunner(),
    changed: () => this.onChange(),
    ask: async <Answer extends string>(question: Question<Answer>) => {
      this.questions.push(question);
      return this.answer(question) as Answer | undefined;
    },
  });

  get work(): Work[] {
    const { checking, editing, certifying, verifying } = this.state;
    return [
      ...[checking.report, editing.inspection, certifying.certificate, verifying.verification],
      ...[editing.errands, certifying.errands, verifying.errands, certifying.issuing.issued, verifying.issuing.issued],
    ];
  }

  /** Ends the oldest job of the runner that has this one. */
  async finish(index = 0): Promise<void> {
    await setImmediate();
    const runner = this.waiting[index % this.waiting.length]?.runner;
    const next = this.waiting.find((each) => each.runner === runner);
    if (!next) return;
    const outcome = await runNow(next.job);
    this.waiting = this.waiting.filter((other) => other !== next);
    next.resolve(outcome);
    await setImmediate();
  }

  /** Lets all work end. The questions that come are given these answers, and any more are cancelled. */
  async rest(...answers: string[]): Promise<void> {
    if (answers.length > 0) this.answer = () => answers.shift();
    do await this.finish();
    while (this.work.some(({ status }) => status.kind === "busy"));
  }

  private newRunner(): Runner {
    const runner: Runner = {
      onProgress: () => {},
      run: (job) => {
        this.started.push(job.words[0] ?? "");
        return new Promise((resolve, reject) => this.waiting.push({ runner, job, resolve, reject }));
      },
      cancel: () => {
        for (const each of this.waiting) if (each.runner === runner) each.reject(new Cancelled());
        this.waiting = this.waiting.filter((each) => each.runner !== runner);
      },
    };
    return runner;
  }
}

export const failureOf = ({ status }: Work): string => (status.kind === "failed" ? status.error.message : status.kind);
