// The API of the npm package. It runs the package's own WebAssembly engine as `sigconform pipe`, in a second Node.js,
// so that a check never blocks the tests' thread.

import { AssertionError } from "node:assert";
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";

export type Format = "full" | "compact" | "compressed" | "full-2007" | "compact-2007" | "processed";
export type Bytes = Uint8Array | ArrayBuffer;

export interface RecordOptions {
  format?: Format;
  /** The parameters object of a compact record, unless it is in front of the record. */
  params?: Bytes;
  /** A shipped suite's name, or a file. */
  suite?: string;
}

export interface CheckOptions extends RecordOptions {
  level?: 1 | 2 | 3;
  failOn?: "error" | "warning";
  /** An absurd value or a certain mistake fails too. */
  strict?: boolean;
  /** The pen data that the record was made from, as text. */
  source?: string;
  columns?: string;
  units?: string;
  rate?: number;
  stimulus?: "lines" | "circle" | "still";
  /** The path of the supplier's statement. */
  statement?: string;
}

/** As the options of `sigconform encode`. */
export interface EncodeOptions {
  to?: Format;
  algorithm?: string;
  columns?: string;
  units?: string;
  rate?: number | "auto";
  scale?: string;
  range?: string;
  sampleLimits?: string;
  captureTime?: string;
  technology?: string;
  device?: string;
  quality?: string[];
}

export interface ProbeOptions {
  suite?: string;
  failOn?: "error" | "warning";
  strict?: boolean;
  statement?: string;
  /** These three say what the product supports, and count before the statement. */
  channels?: string[];
  algorithms?: string[];
  ranges?: Record<string, [least: number, greatest: number]>;
  /** A reader must refuse records that it cannot read safely. */
  mustReject?: boolean;
  /** A folder for the shrunk input of each finding. */
  save?: string;
  /** Such a file or folder, in place of the probes. */
  replay?: string;
}

/** As in the JSON report, which has more keys. */
export interface Finding {
  id: string;
  severity: "error" | "warning";
  level: string;
  requirements: string[];
  offset?: number;
  message: string;
  hint?: string;
}

export interface Result {
  passed: boolean;
  verdict: "pass" | "fail" | "inconclusive";
  /** As on the terminal. */
  text: string;
  records: { format: string; verdict: string; findings: Finding[] }[];
  /** Those of all records. */
  findings: Finding[];
}

export interface Inspection extends Result {
  /** As `sigconform inspect --json` writes them, with the tree of fields in "parts". */
  records: (Result["records"][number] & { parts: unknown[] })[];
  /** CSV, if the samples can be read. */
  samples?: string;
}

/** Made-up writing for an encoder, in mm, s, N and degrees. */
export interface PenData {
  name: string;
  columns: Record<string, number[]>;
  csv: string;
}

type Given<Value> = Value | undefined | null | PromiseLike<Value | undefined | null>;
/** It returns a record, with compact parameters in front, or refuses by throwing. */
export type Encoder = (pen: PenData) => Given<Bytes>;
/** It returns each channel's values in real units, or them all as CSV, or refuses by throwing. */
export type Reader = (record: Uint8Array) => Given<Record<string, ArrayLike<number>> | string>;

/** The engine ended, or refused a request. A faulty record is a result, and never this. */
export class SigconformError extends Error {
  override name = "SigconformError";
}

interface Probe {
  name: string;
  record: string;
  wants_samples: boolean;
  source: string;
  columns: Record<string, number[]>;
}
type Answer = Inspection & { error?: string; record: string; session?: number; probe?: Probe };

const mostWordsKept = 2000;

/** If it dies, the requests that wait fail, and the next one starts it again. While idle, it lets Node.js exit. */
class Engine {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly waiting: { resolve(answer: Answer): void; reject(error: Error): void }[] = [];
  private said = "";
  readonly ended: Promise<void>;
  hasEnded = false;

  constructor() {
    // The tests' own options, such as a loader or coverage, are not meant for the engine.
    const env = { ...process.env, NODE_OPTIONS: "", NODE_V8_COVERAGE: "", ELECTRON_RUN_AS_NODE: "1" };
    this.child = spawn(process.execPath, [join(__dirname, "sigconform.js"), "pipe"], { env });
    this.child.stdin.on("error", () => {}); // "close" follows, and tells more
    this.child.stderr.on("data", (more: Buffer) => {
      this.said = (this.said + more).slice(-mostWordsKept);
    });
    createInterface({ input: this.child.stdout }).on("line", (line) => {
      if (line.endsWith("}")) this.waiting.shift()?.resolve(JSON.parse(line));
      if (this.waiting.length === 0 && !this.hasEnded) this.hold("unref");
    });
    this.ended = new Promise((resolve) => {
      const fail = (how: string): void => {
        this.hasEnded = true;
        const error = new SigconformError(`sigconform ${how}.\n${this.said}`.trim());
        for (const request of this.waiting.splice(0)) request.reject(error);
        resolve();
      };
      this.child.on("error", (error) => fail(`could not be started: ${error.message}`));
      this.child.on("close", (code, signal) => fail(`ended with ${signal ?? `the code ${code}`}`));
    });
  }

  ask(line: string): Promise<Answer> {
    this.hold("ref");
    this.child.stdin.write(line);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  end(): Promise<void> {
    if (!this.hasEnded) this.hold("ref");
    this.hasEnded = true;
    this.child.stdin.end();
    return this.ended;
  }

  private hold(how: "ref" | "unref"): void {
    this.child[how]();
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) (stream as Socket)[how]();
  }
}

let engine: Engine | undefined;

/** It does not use instanceof, which fails for bytes from another realm, as under Jest. */
function plain(value: unknown): unknown {
  if (ArrayBuffer.isView(value))
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("base64");
  const isBuffer = Object.prototype.toString.call(value) === "[object ArrayBuffer]";
  return isBuffer ? Buffer.from(value as ArrayBuffer).toString("base64") : value;
}

async function ask(request: object): Promise<Answer> {
  const keyOf = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const entries = Object.entries(request).map(([name, value]) => [keyOf(name), plain(value)]);
  const line = `${JSON.stringify(Object.fromEntries(entries))}\n`;
  if (engine === undefined || engine.hasEnded) engine = new Engine();
  const answer = await engine.ask(line);
  if (answer.error !== undefined) throw new SigconformError(answer.error);
  return { ...answer, findings: answer.records?.flatMap((record) => record.findings) ?? [] };
}

const recordIn = (holder: { record: string }): Uint8Array => new Uint8Array(Buffer.from(holder.record, "base64"));

/** The error and its stack, down to where the callback was called. */
function description(error: unknown): string {
  const lines = String((error as Error | undefined)?.stack ?? error).split("\n");
  const ours = lines.findIndex((line) => line.includes(__filename));
  return lines.slice(0, ours > 0 ? ours : undefined).join("\n");
}

async function probe(request: object, call: (probe: Probe) => Promise<object>): Promise<Result> {
  let answer = await ask({ ...request, op: "probe" });
  while (answer.probe) {
    const reply = await call(answer.probe).catch((error: unknown) => ({ refused: description(error) }));
    answer = await ask({ ...reply, op: "answer", session: answer.session });
  }
  return answer;
}

function demand(result: Result): void {
  if (!result.passed) throw new AssertionError({ message: result.text, stackStartFn: demand });
}

export const check = (record: Bytes, options?: CheckOptions): Promise<Result> =>
  ask({ ...options, op: "check", record });

/** The text shows every field. */
export const inspect = (record: Bytes, options?: RecordOptions): Promise<Inspection> =>
  ask({ ...options, op: "inspect", record });

/** A conforming record, from pen data as text. */
export const encode = (source: string, options?: EncodeOptions): Promise<Uint8Array> =>
  ask({ ...options, op: "encode", source }).then(recordIn);

/** The record that was meant, if known mistakes explain this one. */
export const repair = (record: Bytes, options?: Omit<RecordOptions, "suite">): Promise<Uint8Array> =>
  ask({ ...options, op: "repair", record }).then(recordIn);

/** Calls the encoder on each probe. */
export const probeEncoder = (encoder: Encoder, options?: ProbeOptions & { format?: Format }): Promise<Result> =>
  probe({ ...options, program: "encoder" }, async ({ name, columns, source }) => ({
    record: await encoder({ name, columns, csv: source }),
  }));

/** Calls the reader on each probe of that format. */
export const probeReader = (format: Format, reader: Reader, options?: ProbeOptions): Promise<Result> =>
  probe({ ...options, program: "reader", format }, async (each) => {
    const samples = await reader(recordIn(each));
    if (!samples || !each.wants_samples) return { samples: samples ? {} : null };
    if (typeof samples === "string") return { samples };
    return { samples: Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, Array.from(values)])) };
  });

export const assertConforms = (record: Bytes, options?: CheckOptions): Promise<void> =>
  check(record, options).then(demand);

export const assertEncoder = (encoder: Encoder, options?: ProbeOptions & { format?: Format }): Promise<void> =>
  probeEncoder(encoder, options).then(demand);

export const assertReader = (format: Format, reader: Reader, options?: ProbeOptions): Promise<void> =>
  probeReader(format, reader, options).then(demand);

/** Ends the engine now. Without this call it ends with Node.js. */
export const close = (): Promise<void> => engine?.end() ?? Promise.resolve();
