import type { Files, Outcome } from "../host/messages.ts";
import { type Engine, option } from "./engine.ts";
import { asOperand, freeName, type Given, keep, putInto, topNames } from "./files.ts";
import { placesOf, type RecordOrigin, type RecordPlace } from "./records.ts";
import { Result, type Surroundings } from "./work.ts";

const reports = { html: "report.html", json: "report.json", xml: "report.xml", junit: "junit.xml" };

export interface CheckOptions {
  suite: string;
  /** Empty to detect it. */
  format: string;
  parameters?: { name: string; file: Promise<Files> };
}

export const usualOptions: CheckOptions = { suite: "default", format: "", parameters: undefined };

export interface Report {
  outcome: Outcome;
  records: RecordPlace[];
}

async function check(batch: Promise<Files>, options: CheckOptions, origin: RecordOrigin, engine: Engine) {
  const { suite, format, parameters } = options;
  const given = await batch;
  const names = topNames(given);
  const beside = putInto(`${freeName("parameters", new Set(names))}/`, (await parameters?.file) ?? new Map());
  const [params] = beside.keys();
  const files = new Map([...given, ...beside]);
  const words = [
    ["check", "--quiet", "--draw", ...option("suite", suite), ...option("format", format), ...option("params", params)],
    Object.entries(reports).map(([kind, name]) => `--${kind}=/out/${name}`),
    names.map(asOperand),
  ];
  const outcome = await engine.command(words.flat(), files, reports.json);
  return { outcome, records: placesOf(outcome, origin, () => ({ files, format, params })) };
}

/** Reading starts at once. If it fails, that is told when the files are checked. */
function readNow(given: Given): Promise<Files> {
  const files = keep(given);
  files.catch(() => {});
  return files;
}

/** The state of the screen Check, which runs `sigconform check`. */
export class Checking implements RecordOrigin {
  private files?: Promise<Files>;
  private pasted?: Promise<Files>;
  options = usualOptions;
  readonly report: Result<{ files: Promise<Files>; options: CheckOptions }, Report>;

  constructor(private readonly around: Surroundings) {
    this.report = new Result(
      around,
      "Checking",
      () => this.files && { files: this.files, options: this.options },
      ({ files, options }, engine) => check(files, options, this, engine),
    );
  }

  give(given: Given): void {
    this.files = readNow(given);
    this.around.changed();
  }

  paste(text: string): void {
    if (!text.trim()) return;
    this.give(Promise.resolve(new Map([["pasted-text", new TextEncoder().encode(text)]])));
    this.pasted = this.files;
  }

  /** For when the text is changed, after which its report no longer holds. */
  dropPasted(): void {
    if (this.files === this.pasted) this.files = undefined;
    this.around.changed();
  }

  setOptions(change: Partial<CheckOptions>): void {
    this.options = { ...this.options, ...change };
    this.around.changed();
  }

  giveParameters(file: Files): void {
    const [name = ""] = file.keys();
    this.setOptions({ parameters: { name, file: readNow(Promise.resolve(file)) } });
  }

  get batch(): unknown {
    return [this.files, this.options.parameters];
  }

  get records(): RecordPlace[] {
    return this.report.value?.records ?? [];
  }

  rulesFor(): { suite: string; format: string } {
    return { suite: this.options.suite, format: this.options.format };
  }
}
