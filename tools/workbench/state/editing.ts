import type { Bytes, Files, Outcome } from "../host/messages.ts";
import { Draft, type Part, type Range, type Version } from "./draft.ts";
import { type Engine, option, plainMessages, textOf } from "./engine.ts";
import { isYaml, only, sameBytes } from "./files.ts";
import type { RecordOrigin, RecordPlace } from "./records.ts";
import { Errands, Result, type Surroundings, same } from "./work.ts";

// A longer list would make each edit slow. Samples with a finding are always listed, and an offset reaches any.
const listedSamples = 40;

// The engine's messages name the files, so the names must make sense there.
const [recordName, parametersName] = ["This record", "Its parameters"];

/** One of several ways to explain a faulty record, as `inspect --json` gives it. */
export interface Alternative {
  number: number;
  mistakes: { title: string }[];
  values: { field: string; value: string }[];
  conforms: boolean;
}

const noAlternatives: Alternative[] = [];

export interface Subject {
  version: Version;
  suite: string;
  format: string;
  files?: Files;
  /** The number of the alternative that is shown in place of the record. */
  alternative?: number;
}

export interface Inspection {
  subject: Subject;
  page: string;
  verdict: string;
  alternatives: Alternative[];
}

function runOn(subject: Subject, command: string, words: string[], engine: Engine): Promise<Outcome> {
  const { record, parameters } = subject.version;
  const files = new Map(only(subject.files ?? new Map(), isYaml)).set(recordName, record);
  if (parameters) files.set(parametersName, parameters);
  const options = [
    option("format", subject.format),
    option("params", parameters && parametersName),
    option("alternative", subject.alternative),
  ];
  return engine.command([command, recordName, ...options.flat(), ...words], files);
}

const verdicts: Record<number, string> = { 0: "pass", 1: "fail" };

async function inspect(subject: Subject, engine: Engine): Promise<Inspection> {
  const words = [`--samples=${listedSamples}`, ...option("suite", subject.suite)];
  const outcome = await runOn(subject, "inspect", [...words, "--html=/out/page.html"], engine);
  const page = textOf(outcome, "page.html");
  const inspection = { subject, page, verdict: verdicts[outcome.exitCode] ?? "inconclusive" };
  // Most edits leave no alternatives, and are spared the JSON.
  if (subject.alternative || !page.includes(" data-alternative="))
    return { ...inspection, alternatives: noAlternatives };
  const { output } = await runOn(subject, "inspect", [...words, "--json=-"], engine);
  const { records } = JSON.parse(output) as { records: { alternatives?: Alternative[] }[] };
  return { ...inspection, alternatives: records[0]?.alternatives ?? noAlternatives };
}

/** The state of the screen on which copies of records are inspected and edited. */
export class Editing {
  readonly errands: Errands;
  readonly inspection: Result<Subject, Inspection>;
  /** A copy that was edited stays here, whatever else happens, until the user discards it. */
  private drafts: Draft[] = [];
  private opened?: { draft: Draft; batch: unknown };
  private chosen?: { version: Version; format: string; alternative?: number; among: Alternative[] };
  private needless?: { version: Version; words: string };

  constructor(
    private readonly around: Surroundings,
    private readonly origins: RecordOrigin[],
  ) {
    this.errands = new Errands(around);
    this.inspection = new Result(around, "Inspecting", () => this.subject, inspect);
  }

  get records(): RecordPlace[] {
    return this.origins.flatMap((origin) => origin.records);
  }

  get edited(): Draft[] {
    return this.drafts.filter((draft) => draft.hasEdits);
  }

  /** When other files are given, the copy is put away, so that it is not taken for one of them. */
  get draft(): Draft | undefined {
    const { opened } = this;
    return opened && same(opened.batch, opened.draft.place.origin.batch) ? opened.draft : undefined;
  }

  get subject(): Subject | undefined {
    const { draft, chosen } = this;
    if (!draft) return undefined;
    const rules = draft.place.origin.rulesFor(draft.place);
    const [version, format] = [draft.current, rules.format || (draft.foundFormat ?? "")];
    const alternative = chosen?.version === version && chosen.format === format ? chosen.alternative : undefined;
    return { ...rules, version, format, alternative };
  }

  /** The ways to explain the present version, if its cause is not certain. */
  get alternatives(): Alternative[] {
    const { subject, chosen } = this;
    const isChosen = chosen && chosen.version === subject?.version && chosen.format === subject.format;
    return isChosen ? chosen.among : (this.inspection.value?.alternatives ?? noAlternatives);
  }

  /** What the engine said when it found nothing to repair in the present version. */
  get whyNoRepair(): string | undefined {
    return this.needless?.version === this.draft?.current ? this.needless?.words : undefined;
  }

  get isUnsaved(): boolean {
    return this.drafts.some((draft) => draft.isUnsaved);
  }

  open(place: RecordPlace): void {
    const { path, namesake, format, params, files, origin } = place;
    const { batch } = origin;
    this.opened = undefined;
    void this.errands.run("Opening", async (engine) => {
      const details = { path, namesake, format, params, folder: "/out" };
      const { output, written } = await engine.request("record", details, files);
      const original = { record: written.get("record") ?? new Uint8Array(), parameters: written.get("parameters") };
      const draft = this.edited.find((each) => each.isCopyOf(place, original)) ?? new Draft(place, original);
      draft.place = place;
      if (!format) draft.foundFormat = (JSON.parse(output) as { format?: string }).format;
      this.drafts = [...new Set([...this.edited, draft])];
      this.opened = { draft, batch };
    });
  }

  /** Without a draft, the list is shown. */
  show(draft?: Draft): void {
    this.opened = draft && { draft, batch: draft.place.origin.batch };
    this.changed();
  }

  async discard(draft: Draft): Promise<void> {
    const text = `Your edits of ${draft.place.path} are not saved.`;
    if (draft.isUnsaved && !(await this.around.ask({ text, answers: { discard: "Discard them" } }))) return;
    this.drafts = this.drafts.filter((other) => other !== draft);
    if (this.opened?.draft === draft) this.opened = undefined;
    this.changed();
  }

  replace(range: Range, bytes: Bytes): void {
    const { draft } = this;
    if (draft && !sameBytes(bytes, draft.bytesOf(range))) draft.replace(range, bytes);
    this.changed();
  }

  move(steps: number): void {
    this.draft?.move(steps);
    this.changed();
  }

  /** Without a number, the record is shown as it is. */
  chooseAlternative(alternative?: number): void {
    const { subject, alternatives: among } = this;
    this.chosen = subject && { version: subject.version, format: subject.format, alternative, among };
    this.changed();
  }

  repair(): void {
    const { draft, subject } = this;
    if (!draft || !subject || subject.version.repairs) return;
    const { version } = subject;
    void this.errands.run("Repairing", async (engine) => {
      const { written, messages } = await runOn(subject, "encode", ["--repair", "--output=/out/record"], engine);
      // A second click, or an edit, may have come first.
      if (draft.current !== version) return;
      const record = written.get("record") ?? new Uint8Array();
      const words = plainMessages(messages).replace(/^note: /gm, "");
      if (sameBytes(record, version.record)) this.needless = { version, words };
      else draft.add({ record, repairs: words.split("\n") });
    });
  }

  save(part: Part): [string, Bytes] | undefined {
    const file = this.draft?.save(part);
    this.changed();
    return file;
  }

  private changed(): void {
    this.errands.dismiss();
    this.around.changed();
  }
}
