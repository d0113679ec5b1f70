import { type ChildProcess, spawn } from "node:child_process";
import { constants } from "node:os";
import type { Readable } from "node:stream";
import type { ProgramEnd } from "../host/system.ts";

const keptAtEachEnd = 2048;
const longestTimer = 2 ** 31 - 1;
let running: ChildProcess | undefined;

/** Ends the supplier's program, if one runs, with all its children. */
export function endProgram(): void {
  if (running?.pid === undefined) return;
  try {
    process.kill(-running.pid, "SIGKILL");
  } catch {
    // Its group is already gone.
  }
  running.kill("SIGKILL");
}

/** As KeptOutput in engine/os/process.h. */
function keep(stream: Readable): () => Buffer {
  let kept = Buffer.alloc(0);
  stream.on("data", (more: Buffer) => {
    kept = Buffer.concat([kept, more]);
    if (kept.length <= 2 * keptAtEachEnd + 1) return;
    kept = Buffer.concat([kept.subarray(0, keptAtEachEnd), Buffer.from("\n"), kept.subarray(-keptAtEachEnd)]);
  });
  return () => kept;
}

/** As run_process in engine/os/process.h. It is rejected if the program cannot be started. */
export function runProgram([program = "", ...words]: string[], seconds: number): Promise<ProgramEnd> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, words, { stdio: ["ignore", "pipe", "pipe"], detached: true });
    running = child;
    child.on("error", reject);
    if (child.pid === undefined) return;
    let timedOut = false;
    const output = keep(child.stdout);
    const errors = keep(child.stderr);
    let timer = setTimeout(
      () => {
        timedOut = true;
        endProgram();
      },
      Math.min(seconds * 1000, longestTimer),
    );
    child.on("exit", () => {
      endProgram();
      running = undefined;
      clearTimeout(timer);
      // A child that has left the group could keep the streams open for ever.
      timer = setTimeout(() => {
        child.stdout.destroy();
        child.stderr.destroy();
      }, 100);
    });
    child.on("close", (exitCode, signal) => {
      clearTimeout(timer);
      resolve({
        exitCode,
        signal: signal && constants.signals[signal],
        timedOut,
        lastOutput: Uint8Array.from(errors().toString().trim() === "" ? output() : errors()),
      });
    });
  });
}
