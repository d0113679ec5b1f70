// The files, the plan and the statement of one certification. Like a tree, none of these is changed in place.
import type { Bytes, Files } from "../host/messages.ts";
import type { Engine } from "./engine.ts";
import { bytesOf, folderOf, lastName, plainPath } from "./files.ts";
import { isMapping, itemsIn, type Mapping, textIn } from "./tree.ts";
import { same } from "./work.ts";

export type PaperKind = "plan" | "statement";

/** A plan or a statement. */
export interface Paper {
  readonly tree: Mapping;
  /** The file that it was loaded from. While the tree is the same, it keeps its bytes, and so its comments. */
  readonly file?: { tree: Mapping; bytes: Bytes };
  /** The tree as it can be had again: as it was loaded, filled in or saved. What differs from it was typed. */
  readonly kept: Mapping;
}

export interface Delivery {
  readonly name: string;
  /** By their paths from the delivery's folder. */
  readonly files: Files;
  /** Those of the files that were added from elsewhere. */
  readonly added: readonly string[];
  readonly planPath: string;
  readonly plan: Paper;
  readonly statement?: Paper;
}

export const usualStatement = "statement.yaml";
export const paperOf = (tree: Mapping): Paper => ({ tree, kept: tree });
export const hasTypedEntries = (paper?: Paper): boolean => !same(paper?.tree, paper?.kept);

export const emptyDelivery: Delivery = {
  name: "",
  files: new Map(),
  added: [],
  planPath: "plan.yaml",
  plan: paperOf({ version: "1", statement: usualStatement }),
};

export const setsOf = (plan: Mapping): Mapping[] => itemsIn(plan.sets).filter(isMapping);

/** A plan's paths start from its own folder. It may have been written on Windows. */
export const besidePlan = ({ planPath }: Pick<Delivery, "planPath">, written: string): string =>
  plainPath(written.startsWith("/") ? written : folderOf(planPath) + written.replaceAll("\\", "/"));

/** The opposite: a path of the delivery, as its plan must write it. */
export function fromPlan({ planPath }: Delivery, path: string): string {
  const folder = folderOf(planPath);
  if (`${path}/` === folder) return ".";
  return path.startsWith(folder) ? path.slice(folder.length) : "../".repeat(folder.split("/").length - 1) + path;
}

/** Empty if the plan names no statement. */
export function statementPath(delivery: Delivery): string {
  const written = textIn(delivery.plan.tree.statement);
  return written && besidePlan(delivery, written);
}

// A paper that is only half filled in must be known too, so any one of these keys is enough.
const tellingKeys: Record<PaperKind, string[]> = {
  plan: ["sets", "laboratory", "statement", "customer", "dates", "authorised_by"],
  statement: ["supplier", "product", "product_version", "formats", "channels"],
};

/** The kind is undefined for any other YAML file, such as a suite. */
export async function readPaper(path: string, content: Blob | Bytes, engine: Engine) {
  const bytes = await bytesOf(content);
  const read = await engine.readYaml(path, bytes);
  const tree = isMapping(read) ? read : {};
  const kind = (["plan", "statement"] as const).find((each) => tellingKeys[each].some((key) => key in tree));
  const paper: Paper = { ...paperOf(tree), file: { tree, bytes } };
  return { kind, paper };
}

export async function requirePaper(wanted: PaperKind, path: string, files: Files, engine: Engine): Promise<Paper> {
  const { kind, paper } = await readPaper(path, files.get(path) ?? new Uint8Array(), engine);
  if (kind !== wanted) throw new Error(`${lastName(path)} is ${kind ? `a ${kind}, ` : ""}not a ${wanted}.`);
  return paper;
}

export const contentOf = async ({ tree, file }: Paper, engine: Engine): Promise<Bytes> =>
  file && same(tree, file.tree) ? file.bytes : engine.writeYaml(tree);

/** The files with the plan and the statement as they are now. This is what is tested, and what is saved as a Zip. */
export async function wholeDelivery(delivery: Delivery, engine: Engine): Promise<Files> {
  const { plan, planPath, statement } = delivery;
  const files = new Map(delivery.files).set(planPath, await contentOf(plan, engine));
  const path = statementPath(delivery);
  return statement && path ? files.set(path, await contentOf(statement, engine)) : files;
}

/** The paths at which the user's own folder differs from what is tested. */
export function notInFolder(delivery: Delivery): string[] {
  const isThere = (path: string, paper?: Paper): boolean =>
    !paper || (paper.file?.bytes === delivery.files.get(path) && same(paper.file?.tree, paper.tree));
  const papers: [string, Paper?][] = [
    [delivery.planPath, delivery.plan],
    [statementPath(delivery), delivery.statement],
  ];
  return [...new Set([...papers.filter((each) => !isThere(...each)).map(([path]) => path), ...delivery.added])];
}
