// The replies of tools/workbench/requests.
import type { Files } from "../host/messages.ts";
import { Engine } from "./engine.ts";

export interface Question {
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
  optional: Question[];
  attestations: Question[];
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

/** A YAML file. */
export type Tree = string | Tree[] | Mapping;
export interface Mapping {
  [key: string]: Tree | undefined;
}

/** For work that is too short to need a way to cancel it. */
export const helper = new Engine();

async function ask<Reply>(name: string, details: object, files?: Files): Promise<Reply> {
  return JSON.parse((await helper.request(name, details, files)).output) as Reply;
}

export const askTerms = (): Promise<Terms> => ask("terms", {});

export const readYaml = (path: string, files: Files): Promise<Tree> => ask("read-yaml", { path }, files);

export const writeYaml = (tree: Tree): Promise<string> => ask("write-yaml", { tree });

export const previewPenData = (
  details: { path: string; columns: string; units: string; rate: string },
  files: Files,
): Promise<PenDataPreview> => ask("pen-data", details, files);
