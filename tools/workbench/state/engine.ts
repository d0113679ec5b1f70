// What the page can ask of the engine: its commands, and the requests of tools/workbench/requests.
import type { Bytes, Files, Job, Outcome } from "../host/messages.ts";
import { isYaml, only, plainPath, requireUnchanged, within } from "./files.ts";
import type { Key, Tree } from "./tree.ts";

const couldNotRun = 2;

export const outOfMemory =
  "The browser ran out of memory, so the work is not complete. Use the sigconform command line for input of this size.";
const tooLarge = "This browser cannot work on files of this size. Use another one, or the sigconform command line.";

export class Cancelled extends Error {}

/** Does jobs in the order in which they come. In the page, it is a worker. */
export interface Runner {
  run(job: Omit<Job, "module">): Promise<Outcome>;
  /** Ends all jobs. Their promises are rejected with `Cancelled`. */
  cancel(): void;
  onProgress: (words: string) => void;
}

export interface Requirement {
  id: string;
  summary: string;
  clause: string;
  formats: string[];
}

export interface Terms {
  formats: string[];
  stimuli: string[];
  suites: string[];
  channels: { name: string; unit: string; units: string }[];
  technologies: { code: string; name: string; meaning: string }[];
  optional: Requirement[];
  attestations: Requirement[];
}

export interface PenDataOptions {
  columns: string;
  units: string;
  rate: string;
}

export interface PenDataPreview {
  headings: string[];
  rows: string[][];
  /** The channel that each column was read as, by the column's number from 0. */
  columns: Record<string, string>;
  problem?: string;
  samples?: number;
  notes: string[];
  channels: { name: string; unit: string; least: string; greatest: string }[];
  points: [number, number][];
}

/** Without the program's name at the start of each line. */
export const plainMessages = (messages: string): string => messages.replace(/^sigconform: \w+: /gm, "").trim();

export const textOf = (outcome: Outcome, name: string): string => new TextDecoder().decode(outcome.written.get(name));

/** The words of an option, or none if it has no value. */
export const option = (name: string, value?: string | number): string[] => (value ? [`--${name}=${value}`] : []);

/** The engine, for one piece of work. Once that is cancelled, no further job starts and no answer arrives. */
export class Engine {
  private isCancelled = false;

  constructor(private readonly runner: Runner) {}

  cancel(): void {
    this.isCancelled = true;
    this.runner.cancel();
  }

  /** For work that has waited for something else. */
  goOn(): void {
    if (this.isCancelled) throw new Cancelled();
  }

  /** Exit code 2 becomes an error, with the command's message. `report` names the JSON report that it writes. */
  command(words: string[], files: Files, report?: string): Promise<Outcome> {
    return this.run({ entry: "main", words, files, report });
  }

  request(name: string, details: object, files: Files = new Map()): Promise<Outcome> {
    return this.run({ entry: "answer_request", words: [name, JSON.stringify(details)], files });
  }

  terms(): Promise<Terms> {
    return this.reply("terms", {});
  }

  readYaml(path: string, content: Bytes): Promise<Tree> {
    return this.reply("read-yaml", { path }, new Map([[path, content]]));
  }

  async writeYaml(tree: Tree): Promise<Bytes> {
    return new TextEncoder().encode(await this.reply<string>("write-yaml", { tree }));
  }

  /** The keys that lead to each value on that line. */
  placesInYaml(content: Bytes, line: number): Promise<Key[][]> {
    return this.reply("yaml-places", { path: "paper", line }, new Map([["paper", content]]));
  }

  /** Those that `campaign` finds when it is given these files as a folder. */
  async plansAmong(files: Files): Promise<string[]> {
    return (await this.reply<string[]>("plans", { path: "." }, only(files, isYaml))).map(plainPath);
  }

  /** Nothing for a file that is no archive. */
  async unpack(path: string, files: Files): Promise<Files | undefined> {
    const archive = only(files, (each) => each === path);
    const { output, written } = await this.request("unpack", { path, folder: "/out/members" }, archive);
    return JSON.parse(output) ? within("members/", written) : undefined;
  }

  previewPenData(path: string, files: Files, options: PenDataOptions): Promise<PenDataPreview> {
    const file = only(files, (each) => each === path);
    return this.reply("pen-data", { path, ...options }, file);
  }

  private async reply<Reply>(name: string, details: object, files?: Files): Promise<Reply> {
    return JSON.parse((await this.request(name, details, files)).output) as Reply;
  }

  private async run(job: Omit<Job, "module">): Promise<Outcome> {
    this.goOn();
    const outcome = await this.runner.run(job);
    await requireUnchanged(job.files);
    this.goOn();
    if (outcome.readFailed) throw new Error(tooLarge);
    if (outcome.exitCode !== couldNotRun) return outcome;
    throw new Error(outcome.lackedMemory ? outOfMemory : plainMessages(outcome.messages));
  }
}
