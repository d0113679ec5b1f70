// What the page and its worker say to each other.
import type { Ending, Entry } from "./engine.ts";

/** By path. A path that does not start with "/" starts from the engine's working folder. */
export type Files = Map<string, Blob | Uint8Array<ArrayBuffer>>;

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
  missing_evidence?: string[];
}

export interface Outcome extends Ending {
  output: string;
  /** What the engine wrote to standard error, without its progress. */
  messages: string;
  written: Map<string, Uint8Array<ArrayBuffer>>;
  outline?: Outline;
}

export type Notice = { progress: string } | { outcome: Outcome } | { crash: string };
