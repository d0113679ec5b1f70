// Runs `sigconform campaign` on a delivery, and says what keeps it from running.
import type { Files } from "../host/messages.ts";
import type { Report } from "./checking.ts";
import { besidePlan, type Delivery, type PaperKind, setsOf, statementPath, wholeDelivery } from "./delivery.ts";
import type { Engine } from "./engine.ts";
import { asOperand, bytesOf, plainPath } from "./files.ts";
import { placesOf, type RecordOrigin } from "./records.ts";
import { isEmpty, isMapping, isYes, type Key, type Mapping, textIn } from "./tree.ts";
import { same } from "./work.ts";

export const steps = ["Files", "Statement", "Sets and evidence", "Laboratory", "Certificate"] as const;
export type Step = (typeof steps)[number];

/** The way to an entry: the kind of its paper, and then its keys. */
export type Entry = [PaperKind, ...Key[]];

export function stepOf([paper, key]: Entry): Step {
  if (paper === "statement" || key === "statement") return "Statement";
  return key === "sets" || key === "level" ? "Sets and evidence" : "Laboratory";
}

/** A mistake that the engine found in the plan or the statement. */
export class EntryError extends Error {
  constructor(
    cause: string,
    readonly entry: Entry,
  ) {
    super(cause);
  }
}

export const nameOfSet = (set: Mapping, index: number): string => textIn(set.name) || `set ${index + 1}`;
export const setNamed = (plan: Mapping, name?: string): Mapping | undefined =>
  setsOf(plan).find((set, index) => nameOfSet(set, index) === name);

/** The empty fields without which there can be no run. Whether what is filled in is right, only the engine says. */
export function emptyFields({ files, plan: { tree: plan }, statement }: Delivery): [Step, string][] {
  const lacks = (key: string): boolean => Boolean(statement) && isEmpty(statement?.tree[key]);
  const attestations = statement?.tree.attestations;
  const vouches = isMapping(attestations) && Object.values(attestations).some(isYes);
  const needs: [boolean, Step, string][] = [
    [files.size === 0, "Files", "the files of the delivery"],
    [!statement && Boolean(plan.statement), "Statement", "the supplier's statement"],
    [lacks("supplier"), "Statement", "the supplier's name"],
    [lacks("product"), "Statement", "the product's name"],
    [lacks("product_version"), "Statement", "the product's version"],
    [lacks("formats"), "Statement", "at least one format"],
    [lacks("channels"), "Statement", "at least one channel"],
    [vouches && lacks("attested_by"), "Statement", "who confirms the attested requirements"],
    [isEmpty(plan.sets), "Sets and evidence", "at least one set of records"],
    ...setsOf(plan).map((set, i): [boolean, Step, string] => [
      !set.records,
      "Sets and evidence",
      `the records of set ${textIn(set.name) || i + 1}`,
    ]),
    [!(isMapping(plan.laboratory) ? plan.laboratory.name : plan.laboratory), "Laboratory", "the laboratory's name"],
  ];
  return needs.filter(([isMissing]) => isMissing).map(([, step, words]) => [step, words]);
}

/** The engine cites a line of a file. The user saw a form, so the line is turned into its entry. */
async function atItsEntry(error: unknown, delivery: Delivery, files: Files, engine: Engine): Promise<unknown> {
  const [, file = "", line, cause = ""] = /^(.+?):(\d+): (.*)$/m.exec((error as Error).message) ?? [];
  const path = plainPath(file);
  const paper = path === delivery.planPath ? "plan" : path === statementPath(delivery) ? "statement" : undefined;
  const content = files.get(path);
  if (!paper || !content) return error;
  const [first = [], ...others] = await engine.placesInYaml(await bytesOf(content), Number(line));
  const parting = first.findIndex((key, i) => others.some((other) => other[i] !== key));
  return new EntryError(cause, [paper, ...(parting < 0 ? first : first.slice(0, parting))]);
}

export interface Certificate extends Report {
  /** What was tested, and how `campaign` was given it. */
  files: Files;
  named: string;
}

export async function certify(delivery: Delivery, origin: RecordOrigin, engine: Engine): Promise<Certificate> {
  const files = await wholeDelivery(delivery, engine);
  // Given the folder, the campaign also looks for records that no set names. That needs a folder with one plan.
  const named = same(await engine.plansAmong(files), [delivery.planPath]) ? "." : asOperand(delivery.planPath);
  try {
    const outcome = await engine.command(["campaign", named, "--quiet", "--out=/out"], files, "report.json");
    const records = placesOf(outcome, origin, (name) => {
      const { format, params } = setNamed(delivery.plan.tree, name) ?? {};
      return { files, format: textIn(format), params: params && besidePlan(delivery, textIn(params)) };
    });
    return { outcome, records, files, named };
  } catch (error) {
    throw await atItsEntry(error, delivery, files, engine);
  }
}
