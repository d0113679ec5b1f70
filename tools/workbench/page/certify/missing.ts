import type { Delivery } from "./delivery.ts";
import { isMapping, isYes, textIn } from "./fields.ts";

export const steps = ["Files", "Statement", "Sets and evidence", "Laboratory", "Certificate"] as const;
export type Step = (typeof steps)[number];

/** The empty fields without which there can be no run. Whether what is filled in is right, only the engine says. */
export function emptyFields(delivery: Delivery): [Step, string][] {
  const statement = delivery.statement?.root;
  const lacks = (key: string): boolean => Boolean(statement) && !statement?.at(key).get();
  const attestations = statement?.at("attestations").get();
  const vouches = isMapping(attestations) && Object.values(attestations).some(isYes);
  const needs: [boolean, Step, string][] = [
    [delivery.files.size === 0, "Files", "the files of the delivery"],
    [!statement && Boolean(delivery.plan.root.at("statement").text), "Statement", "the supplier's statement"],
    [lacks("supplier"), "Statement", "the supplier's name"],
    [lacks("product"), "Statement", "the product's name"],
    [lacks("product_version"), "Statement", "the product's version"],
    [lacks("formats"), "Statement", "at least one format"],
    [lacks("channels"), "Statement", "at least one channel"],
    [vouches && lacks("attested_by"), "Statement", "who confirms the attested requirements"],
    [delivery.sets.length === 0, "Sets and evidence", "at least one set of records"],
    ...delivery.sets.map((set, i): [boolean, Step, string] => [
      !set.records,
      "Sets and evidence",
      `the records of set ${textIn(set.name) || i + 1}`,
    ]),
    [!delivery.plan.root.at("laboratory").at("name").text, "Laboratory", "the laboratory's name"],
  ];
  return needs.filter(([isMissing]) => isMissing).map(([, step, words]) => [step, words]);
}
