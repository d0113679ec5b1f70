import { runEngine } from "../host/engine.ts";
import type { Job, Outcome, Outline } from "../host/messages.ts";
import { joined, MemorySystem } from "./memory_system.ts";

const carriageReturn = 13;
const decoded = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

function outlineOf(json: Uint8Array): Outline {
  const { records, verdict, verdict_text, missing_evidence, campaign } = JSON.parse(decoded(json)) as Outline;
  return {
    verdict,
    verdict_text,
    missing_evidence,
    campaign: campaign && { id: campaign.id, doubts: campaign.doubts },
    records: records.map(({ path, verdict, set }) => ({ path, verdict, set })),
  };
}

/** Runs the engine once, on files in memory. */
export async function runJob(job: Job, onProgress: (words: string) => void): Promise<Outcome> {
  const output: Uint8Array[] = [];
  const messages: Uint8Array[] = [];
  const system = new MemorySystem(job.files, (stream, bytes) => {
    if (stream === 1) output.push(bytes);
    else if (bytes[0] === carriageReturn) onProgress(decoded(bytes).trim());
    else messages.push(bytes);
  });
  const ending = await runEngine(job.module, job.entry, job.words, system);
  const written = new Map(system.written());
  const report = written.get(job.report ?? "");
  return {
    ...ending,
    output: decoded(joined(output)),
    messages: decoded(joined(messages)),
    written,
    readFailed: system.readFailed,
    outline: report && outlineOf(report),
  };
}
