// What the page and its worker say to each other.
import type { Ending, Entry } from "./engine.ts";

export type Bytes = Uint8Array<ArrayBuffer>;

/** By path. A path that does not start with "/" starts from the engine's working folder. */
export type Files = ReadonlyMap<string, Blob | Bytes>;

export interface Job {
  module: WebAssembly.Module;
  entry: Entry;
  words: string[];
  files: Files;
  /** Where the run writes a JSON report, of which the page wants the outline. */
  report?: string;
}

/** The part of reports/schemas/report.schema.json that the page uses. The findings of a large run would hold it up. */
export interface Outline {
  records: { path: string; verdict: string; set?: string }[];
  verdict: string;
  verdict_text?: string;
  missing_evidence?: string[];
  campaign?: { id: string; doubts?: { id: string; reason: string; accepted: unknown }[] };
}

export interface Outcome extends Ending {
  output: string;
  /** What the engine wrote to standard error, without its progress. */
  messages: string;
  written: Map<string, Bytes>;
  /** The browser refused to read a file that had been left on the disk. */
  readFailed: boolean;
  outline?: Outline;
}

export type Notice = { progress: string } | { outcome: Outcome } | { crash: string };
