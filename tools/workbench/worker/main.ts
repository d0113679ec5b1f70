// Runs the engine off the page's thread, one job after another.
import { runEngine } from "../host/engine.ts";
import type { Job, Notice, Outcome, Outline } from "../host/messages.ts";
import { joined, MemorySystem } from "./memory_system.ts";

const carriageReturn = 13;
const decoded = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
const tell = (notice: Notice, transfer: ArrayBuffer[] = []): void => postMessage(notice, transfer);

function outlineOf(json: Uint8Array): Outline {
  const { records, missing_evidence } = JSON.parse(decoded(json)) as Outline;
  return { missing_evidence, records: records.map(({ path, verdict, set }) => ({ path, verdict, set })) };
}

async function run(job: Job): Promise<Outcome> {
  const output: Uint8Array[] = [];
  const messages: Uint8Array[] = [];
  const system = new MemorySystem(job.files, (stream, bytes) => {
    if (stream === 1) output.push(bytes);
    else if (bytes[0] === carriageReturn) tell({ progress: decoded(bytes).trim() });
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
    outline: report && outlineOf(report),
  };
}

addEventListener("message", async ({ data }: MessageEvent<Job>) => {
  try {
    const outcome = await run(data);
    tell(
      { outcome },
      [...outcome.written.values()].map((bytes) => bytes.buffer),
    );
  } catch (error) {
    tell({ crash: String(error) });
  }
});
