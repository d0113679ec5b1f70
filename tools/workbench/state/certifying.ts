import type { Bytes, Files } from "../host/messages.ts";
import { type Certificate, certify, EntryError, emptyFields, type Step, setNamed } from "./campaign.ts";
import {
  besidePlan,
  contentOf,
  type Delivery,
  emptyDelivery,
  hasTypedEntries,
  notInFolder,
  type Paper,
  type PaperKind,
  readPaper,
  requirePaper,
  setsOf,
  statementPath,
  usualStatement,
  wholeDelivery,
} from "./delivery.ts";
import type { Engine } from "./engine.ts";
import {
  folderOf,
  type Given,
  isYaml,
  keep,
  lastName,
  putInto,
  sameContent,
  soleFile,
  soleFolder,
  within,
} from "./files.ts";
import { Issuing } from "./issuing.ts";
import type { RecordOrigin, RecordPlace } from "./records.ts";
import { isEmpty, isMapping, type Key, type Mapping, Slot, textIn } from "./tree.ts";
import { Errands, Result, type Surroundings, same } from "./work.ts";

const kinds = ["plan", "statement"] as const;
const saving = "Saving";

/** What no record can tell. It is kept when a statement is filled in again. */
const suppliersOwn = ["supplier", "product", "product_version", "serial_number", "attestations", "attested_by"];

/** New papers come with their paths. A key that is left out stays as it is. */
type Papers = Partial<Pick<Delivery, "planPath" | "plan" | "statement">>;
type Contents = Partial<Pick<Delivery, "name" | "files" | "added">>;

/** The statement that the plan names, if it is among the files. */
async function statementFor(delivery: Delivery, files: Files, engine: Engine): Promise<Paper | undefined> {
  const path = statementPath(delivery);
  return files.has(path) ? requirePaper("statement", path, files, engine) : undefined;
}

/** A folder, or an archive that holds a plan, stands for the files in it. */
async function opened(given: Files, engine: Engine): Promise<{ name: string; files: Files }> {
  const [folder, file] = [soleFolder(given), soleFile(given)];
  if (folder) return { name: folder, files: within(`${folder}/`, given) };
  const members = file === undefined ? undefined : await engine.unpack(file, given);
  const holdsPlan = members && (await engine.plansAmong(members)).length > 0;
  return holdsPlan ? { name: file ?? "", files: members } : { name: "", files: given };
}

/** The state of the screen Certify: the guided path that ends with `sigconform campaign`. */
export class Certifying implements RecordOrigin {
  delivery = emptyDelivery;
  step: Step = "Files";
  /** Counts the changes that did not come from a field, after which the forms must be drawn again. */
  edition = 0;
  /** The item that was last added to a list. */
  appended?: Key[];
  /** What the last errand did. */
  note = "";
  readonly errands: Errands;
  readonly certificate: Result<Delivery, Certificate>;
  readonly issuing: Issuing;
  readonly plan = this.root("plan");
  readonly statement = this.root("statement");

  constructor(private readonly around: Surroundings) {
    this.errands = new Errands(around);
    this.certificate = new Result(
      around,
      "Testing",
      () => this.inputs,
      (delivery, engine) => certify(delivery, this, engine),
    );
    this.issuing = new Issuing(around, () => {
      const { outcome, files, named } = this.certificate.value ?? {};
      const isOnlyHere = notInFolder(this.delivery).length > 0;
      return outcome && files && named ? { reports: outcome.written, delivery: files, named, isOnlyHere } : undefined;
    });
  }

  /** There are none while files are read, since those may replace the delivery. */
  private get inputs(): Delivery | undefined {
    const { delivery, errands } = this;
    const isReading = errands.status.kind === "busy" && errands.status.words !== saving;
    if (isReading || emptyFields(delivery).length > 0) return undefined;
    // Saving a paper changes nothing that is tested.
    const tested = (paper: Paper): Paper => ({ ...paper, kept: {} });
    return { ...delivery, plan: tested(delivery.plan), statement: delivery.statement && tested(delivery.statement) };
  }

  get isUnsaved(): boolean {
    return kinds.some((kind) => hasTypedEntries(this.delivery[kind]));
  }

  get wrongEntry(): EntryError | undefined {
    const { status } = this.certificate;
    return status.kind === "failed" && status.error instanceof EntryError ? status.error : undefined;
  }

  /** The plan asks for level 3, but no set has any evidence for it. */
  get couldBeLevelTwo(): boolean {
    const { tree } = this.delivery.plan;
    const sets = setsOf(tree);
    return !/^[12]$/.test(textIn(tree.level)) && sets.length > 0 && !sets.some((set) => set.source || set.stimulus);
  }

  get batch(): unknown {
    return this.delivery.files;
  }

  get records(): RecordPlace[] {
    return this.certificate.value?.records ?? [];
  }

  rulesFor({ set }: RecordPlace): { suite: string; format: string; files?: Files } {
    const { plan, files } = this.delivery;
    const { suite } = this;
    return { suite, format: textIn(setNamed(plan.tree, set)?.format), files: files.has(suite) ? files : undefined };
  }

  /** Its name, or the path of a laboratory's own. */
  get suite(): string {
    const written = this.plan.at("suite").text || "default";
    const path = besidePlan(this.delivery, written);
    return this.delivery.files.has(path) ? path : written.toLowerCase();
  }

  go(step: Step): void {
    this.step = step;
    this.note = "";
    this.errands.dismiss();
    const { statement, plan, files } = this.delivery;
    // A loaded plan is taken as it is: a statement that it lacks is not made up.
    const startsOne = !statement && !plan.file && plan.tree.statement && files.size > 0;
    if (step === "Statement" && startsOne && this.errands.status.kind !== "busy") this.fillStatement();
    else this.around.changed();
  }

  /** What is dropped can be a delivery, more files for it, a plan or a statement. */
  drop(given: Given): void {
    this.read(given, async (files, engine) => {
      const papers = [...files].every(([path]) => isYaml(path) && !path.includes("/"));
      if (papers && (await this.takePapers(files, engine))) return;
      if (this.delivery.files.size === 0) return this.takeDelivery(files, engine);
      const answer = await this.around.ask({
        text: "There is a delivery already. Do these files replace it, or do they belong to it?",
        answers: { replace: "Replace the delivery", add: "Add them to it" },
      });
      if (answer) await (answer === "add" ? this.takeMore(files, engine) : this.takeDelivery(files, engine));
    });
  }

  chooseDelivery(given: Given): void {
    this.read(given, (files, engine) => this.takeDelivery(files, engine));
  }

  addFiles(given: Given): void {
    this.read(given, (files, engine) => this.takeMore(files, engine));
  }

  load(kind: PaperKind, given: Given): void {
    const take = async (files: Files, engine: Engine): Promise<void> => {
      const name = soleFile(files) ?? "";
      const paper = await requirePaper(kind, name, files, engine);
      await (kind === "plan" ? this.takePlan(name, paper, engine) : this.takeStatement(paper));
    };
    this.read(given, take, kind === "plan" ? "Files" : "Statement");
  }

  fillStatement(): void {
    this.errand("Reading the records", async (engine) => {
      const { files } = this.delivery;
      if (files.size === 0) throw new Error("There are no records yet. Add the delivery's files in step 1.");
      const { output } = await engine.command(["statement", "."], files);
      const { tree } = (await readPaper(usualStatement, new TextEncoder().encode(output), engine)).paper;
      const earlier = this.delivery.statement;
      const own = Object.entries(earlier?.tree ?? {}).filter(([key]) => suppliersOwn.includes(key));
      const filled: Paper = { tree: { ...tree, ...Object.fromEntries(own) }, kept: tree };
      if (!same(earlier?.tree, filled.tree)) {
        const text = "This replaces the statement's formats, channels, ranges, devices and optional requirements.";
        if (earlier && !(await this.around.ask({ text, answers: { replace: "Replace them" } }))) return;
        this.setStatement(filled);
      }
      this.note = "The formats, channels and ranges below were filled in from the records.";
    });
  }

  async removeStatement(): Promise<void> {
    const text = "The statement and all its entries will be removed from this certification.";
    if (this.delivery.statement && !(await this.around.ask({ text, answers: { remove: "Remove it" } }))) return;
    this.setStatement(undefined);
  }

  /** Empties these places, after a question if any of them holds an entry. */
  async remove(text: string, ...slots: Slot[]): Promise<boolean> {
    const holdsEntries = slots.some((slot) => !isEmpty(slot.get()));
    if (holdsEntries && !(await this.around.ask({ text, answers: { remove: "Remove" } }))) return false;
    for (const slot of slots) slot.set(undefined);
    this.change({});
    return true;
  }

  append(list: Slot): void {
    const item = list.item(list.items.length);
    item.set({});
    this.appended = item.keys;
    this.change({});
  }

  /** Gives the name and the bytes of the file. */
  savePaper(kind: PaperKind): Promise<[string, Bytes] | undefined> {
    return this.errand(saving, async (engine): Promise<[string, Bytes]> => {
      const { delivery } = this;
      const paper = delivery[kind];
      if (!paper) throw new Error("There is no statement to save. You can make one in step 2.");
      const path = kind === "plan" ? delivery.planPath : statementPath(delivery);
      const bytes = await contentOf(paper, engine);
      this.noteSaved({ [kind]: paper });
      const older = delivery.files.has(path) ? ", in place of the file that is there" : "";
      this.note = `The ${kind} goes to your downloads. It belongs at ${path} in the delivery's folder${older}.`;
      return [lastName(path), bytes];
    });
  }

  /** Gives all the files that are tested. */
  saveDelivery(): Promise<Files | undefined> {
    const [tested, issued] = [this.delivery, this.issuing.issued.value];
    return this.errand(saving, async (engine) => {
      const { delivery } = this;
      const files = await wholeDelivery(delivery, engine);
      const outside = [...files.keys()].find((path) => /^(\.\.)?\//.test(path));
      if (outside) throw new Error(`The plan names ${outside}, which lies outside the delivery's folder.`);
      this.noteSaved(delivery);
      if (delivery === tested) this.issuing.release(issued, "delivery");
      return files;
    });
  }

  private root(kind: PaperKind): Slot {
    const set = (tree?: unknown): void => {
      const paper = this.delivery[kind];
      if (!paper || !isMapping(tree as Mapping)) return;
      this.delivery = { ...this.delivery, [kind]: { ...paper, tree } };
      this.around.changed();
    };
    return new Slot(() => this.delivery[kind]?.tree, set, [kind]);
  }

  private change(change: Partial<Delivery>): void {
    this.delivery = { ...this.delivery, ...change };
    ++this.edition;
    this.around.changed();
  }

  private noteSaved(saved: Papers): void {
    for (const kind of kinds) {
      const [paper, kept] = [this.delivery[kind], saved[kind]?.tree];
      if (paper && kept) this.delivery = { ...this.delivery, [kind]: { ...paper, kept } };
    }
  }

  private errand<Value>(words: string, work: (engine: Engine) => Promise<Value>): Promise<Value | undefined> {
    this.note = "";
    return this.errands.run(words, work);
  }

  /** It leaves the certificate at once, so that this is not taken for the verdict on the new files. */
  private read(given: Given, take: (files: Files, engine: Engine) => Promise<void>, step: Step = "Files"): void {
    const reading = keep(given);
    reading.catch(() => {});
    this.step = step;
    void this.errand("Reading", async (engine) => {
      const files = await reading;
      engine.goOn();
      await take(files, engine);
    });
  }

  /** Papers are loaded only through here, so that nothing typed goes without a question. */
  private async adopt(papers: Papers, contents: Contents = {}): Promise<boolean> {
    const { delivery } = this;
    const lost = kinds.filter(
      (kind) => kind in papers && hasTypedEntries(delivery[kind]) && !same(delivery[kind]?.tree, papers[kind]?.tree),
    );
    const text = `What you entered in the ${lost.join(" and the ")} is not saved, and would be lost.`;
    const keeping = contents.files && { keep: "Keep my entries, and take only the files" };
    const answers = { discard: "Discard my entries", ...keeping } as Record<"discard" | "keep", string>;
    const answer = lost.length > 0 ? await this.around.ask({ text, answers }) : "discard";
    // Entries that are kept go where the new plan lies, since their paths start there.
    const planPath = papers.planPath ?? delivery.planPath;
    if (answer) this.change(answer === "keep" ? { ...contents, planPath } : { ...contents, ...papers });
    return answer === "discard";
  }

  private async takeDelivery(given: Files, engine: Engine): Promise<void> {
    const { name, files } = await opened(given, engine);
    const plans = await engine.plansAmong(files);
    const contents = { name, files, added: [] };
    const isFirst = this.delivery.files.size === 0;
    let papers: Papers = isFirst ? {} : { planPath: "plan.yaml", plan: emptyDelivery.plan, statement: undefined };
    let unreadable: unknown;
    try {
      const planPath = plans.length > 1 ? await this.choosePlan(plans) : plans[0];
      if (plans.length > 0 && !planPath) return;
      if (planPath)
        papers = { planPath, plan: await requirePaper("plan", planPath, files, engine), statement: undefined };
      const statement = await statementFor({ ...this.delivery, ...papers }, files, engine);
      if (statement) papers = { ...papers, statement };
    } catch (error) {
      engine.goOn();
      unreadable = error;
    }
    // The files are taken even if a paper cannot be read, since another can be loaded or filled in.
    await this.adopt(papers, contents);
    if (unreadable) throw unreadable;
  }

  private choosePlan(plans: string[]): Promise<string | undefined> {
    const answers = Object.fromEntries(plans.map((path) => [path, path]));
    return this.around.ask({ text: "This delivery holds several plans. Which one do you want?", answers });
  }

  /** They go beside the plan. A file of the same path is replaced after a question, and so is a paper that it holds. */
  private async takeMore(given: Files, engine: Engine): Promise<void> {
    if (this.delivery.files.size === 0) return this.takeDelivery(given, engine);
    const { planPath } = this.delivery;
    const more = putInto(folderOf(planPath), given);
    const differs = (path: string): boolean =>
      this.delivery.files.has(path) && !sameContent(this.delivery.files.get(path), more.get(path));
    const [first, ...others] = [...more.keys()].filter(differs);
    const text = `This replaces ${first}${others.length > 0 ? ` and ${others.length} more` : ""} in the delivery.`;
    if (first && !(await this.around.ask({ text, answers: { add: "Replace" } }))) return;
    const files = new Map([...this.delivery.files, ...more]);
    const papers: { plan?: Paper; statement?: Paper } = {};
    if (more.has(planPath)) papers.plan = await requirePaper("plan", planPath, more, engine);
    const statement = await statementFor({ ...this.delivery, ...papers }, papers.plan ? files : more, engine);
    if (statement || papers.plan) papers.statement = statement;
    await this.adopt(papers, { files, added: [...this.delivery.added, ...more.keys()] });
  }

  /** Returns false if there is no plan or statement among the files. */
  private async takePapers(files: Files, engine: Engine): Promise<boolean> {
    const found: Partial<Record<PaperKind, [string, Paper]>> = {};
    for (const [name, content] of files) {
      const { kind, paper } = await readPaper(name, content, engine);
      if (!kind || found[kind]) return false;
      found[kind] = [name, paper];
    }
    if (found.plan) await this.takePlan(...found.plan, engine, found.statement?.[1]);
    else if (found.statement) await this.takeStatement(found.statement[1]);
    return true;
  }

  /** A browser does not tell where a file lay. A plan of the delivery with the same name shows where it belongs. */
  private async takePlan(name: string, plan: Paper, engine: Engine, given?: Paper): Promise<void> {
    const { files, planPath: earlierPath } = this.delivery;
    const namesake = [earlierPath, name, ...files.keys()].find((path) => files.has(path) && lastName(path) === name);
    const next = { ...this.delivery, planPath: namesake ?? folderOf(earlierPath) + name, plan };
    const papers = { planPath: next.planPath, plan };
    const statement = statementPath(next) ? (given ?? (await statementFor(next, files, engine))) : undefined;
    const keepsStatement = !statement && statementPath(next) === statementPath(this.delivery);
    const isTaken = await this.adopt(keepsStatement ? papers : { ...papers, statement });
    if (isTaken && given && !statement) this.note = "The plan names no statement, so the statement was not loaded.";
  }

  private async takeStatement(statement: Paper): Promise<void> {
    if (await this.adopt({ statement })) this.setStatement(statement);
  }

  /** The plan names a statement exactly if there is one. */
  private setStatement(statement?: Paper): void {
    const named = this.plan.at("statement");
    this.delivery = { ...this.delivery, statement };
    named.set(statement && (named.text || usualStatement));
    this.change({});
  }
}
