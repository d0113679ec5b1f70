// How a record of a report is found again.
import type { Files, Outcome } from "../host/messages.ts";

/** A screen whose report has records. */
export interface RecordOrigin {
  /** Stands for the files that were given, and changes when they do. */
  readonly batch: unknown;
  /** Those of the present report, if there is one. */
  readonly records: RecordPlace[];
  /** The options that now hold for the record. A laboratory's own suite lies among `files`. */
  rulesFor(record: RecordPlace): { suite: string; format: string; files?: Files };
}

/** All that it takes to read a record as the run did. */
export interface RecordPlace {
  origin: RecordOrigin;
  path: string;
  verdict: string;
  set?: string;
  /** Which of the records of that path it is, from 0. */
  namesake: number;
  files: Files;
  format: string;
  params?: string;
}

export function placesOf(
  outcome: Outcome,
  origin: RecordOrigin,
  inputOf: (set?: string) => Pick<RecordPlace, "files" | "format" | "params">,
): RecordPlace[] {
  const seen = new Map<string, number>();
  return (outcome.outline?.records ?? []).map(({ path, verdict, set }) => {
    const key = `${set}\0${path}`;
    const namesake = seen.get(key) ?? 0;
    seen.set(key, namesake + 1);
    return { origin, path, verdict, set, namesake, ...inputOf(set) };
  });
}
