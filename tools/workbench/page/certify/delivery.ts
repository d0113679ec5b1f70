import type { Files } from "../../host/messages.ts";
import { type Mapping, readYaml, writeYaml } from "../requests.ts";
import { isMapping, itemsIn, Slot } from "./fields.ts";

type Content = Blob | Uint8Array<ArrayBuffer>;

/** A plan or a statement. */
export class Paper {
  readonly root: Slot;
  private readonly asLoaded: string;
  private asSaved: string;

  constructor(
    private readonly tree: Mapping,
    private readonly loaded?: Content,
  ) {
    this.root = Slot.of(tree);
    this.asLoaded = this.asSaved = JSON.stringify(tree);
  }

  static async read(path: string, files: Files): Promise<Paper> {
    const tree = await readYaml(path, files);
    if (!isMapping(tree)) throw new Error(`${path} is neither a plan nor a statement.`);
    return new Paper(tree, files.get(path));
  }

  get isUnsaved(): boolean {
    return JSON.stringify(this.tree) !== this.asSaved;
  }

  noteSaved(): void {
    this.asSaved = JSON.stringify(this.tree);
  }

  /** A file that was not changed keeps its bytes, and so its comments and its checksum. */
  async content(): Promise<Content> {
    if (this.loaded && JSON.stringify(this.tree) === this.asLoaded) return this.loaded;
    return new Blob([await writeYaml(this.tree)]);
  }
}

const usualStatement = "statement.yaml";

/** The files of one certification, by their paths from the plan's folder. */
export class Delivery {
  planName = "plan.yaml";
  plan = new Paper({ version: "1", statement: usualStatement });
  statement?: Paper;
  folderName = "";
  readonly files: Files = new Map();

  get statementPath(): string {
    return this.plan.root.at("statement").text.replaceAll("\\", "/").replace(/^\.\//, "") || usualStatement;
  }

  get sets(): Mapping[] {
    return itemsIn(this.plan.root.at("sets").get()).filter(isMapping);
  }

  get isUnsaved(): boolean {
    return this.plan.isUnsaved || Boolean(this.statement?.isUnsaved);
  }

  /** Takes the plan and the statement from among the files, if they are there under their usual names. */
  async findPapers(added: Files): Promise<void> {
    const plan = [...added.keys()].find((path) => /^plan\.ya?ml$/i.test(path));
    if (plan) await this.loadPlan(plan, this.files);
    else if (added.has(this.statementPath)) await this.loadStatement(this.statementPath, this.files);
  }

  async loadPlan(name: string, files: Files): Promise<void> {
    const plan = await Paper.read(name, files);
    if (plan.root.at("supplier").get()) throw new Error(`${name} is a statement, not a plan.`);
    [this.planName, this.plan] = [name, plan];
    if (this.files.has(this.statementPath)) await this.loadStatement(this.statementPath, this.files);
  }

  async loadStatement(name: string, files: Files): Promise<void> {
    const statement = await Paper.read(name, files);
    if (statement.root.at("sets").get()) throw new Error(`${name} is a plan, not a statement.`);
    this.statement = statement;
  }

  /** The plan as it is run and saved: it names the statement if there is one. */
  planContent(): Promise<Content> {
    const named = this.plan.root.at("statement");
    if (this.statement && !named.text) named.set(usualStatement);
    return this.plan.content();
  }

  /** The files, with the plan and the statement as they are now. */
  async filesToRun(): Promise<Files> {
    const files = new Map(this.files).set(this.planName, await this.planContent());
    return this.statement ? files.set(this.statementPath, await this.statement.content()) : files;
  }
}
