// Runs the engine off the page's thread, one job after another.
import type { Job, Notice } from "../host/messages.ts";
import { runJob } from "./job.ts";

const tell = (notice: Notice, transfer: ArrayBuffer[] = []): void => postMessage(notice, transfer);

async function answer(job: Job): Promise<void> {
  try {
    const outcome = await runJob(job, (progress) => tell({ progress }));
    tell({ outcome }, [...new Set([...outcome.written.values()].map((bytes) => bytes.buffer))]);
  } catch (error) {
    tell({ crash: String(error) });
  }
}

// The page matches answers to jobs by their order.
let earlier = Promise.resolve();
addEventListener("message", ({ data }: MessageEvent<Job>) => {
  earlier = earlier.then(() => answer(data));
});
