// The sigconform command of the npm package. The engine has a thread of its own, so that this one can answer a signal
// and watch over a supplier's program.
import fs from "node:fs";
import { join } from "node:path";
import v8 from "node:v8";
import threads from "node:worker_threads";
import { runEngine } from "../host/engine.ts";
import { type Path, type ProgramEnd, refuse } from "../host/system.ts";
import { diskSystem } from "./disk.ts";
import { endProgram, runProgram } from "./programs.ts";

const couldNotRun = 2;

interface Start {
  words: string[];
  /** Carries the paths of temporary files one way, and how programs ended the other way. */
  port: threads.MessagePort;
  /** Becomes 1 when a program has ended. */
  alarm: Int32Array;
}
type Call = { exitCode: number } | { program: string[]; seconds: number };

async function runEngineThread({ words, port, alarm }: Start): Promise<void> {
  const call = (message: Call): void => threads.parentPort?.postMessage(message);
  const system = diskSystem({
    noteTemporary: (path) => port.postMessage(Uint8Array.from(path)),
    runProgram(program, seconds) {
      Atomics.store(alarm, 0, 0);
      call({ program, seconds });
      Atomics.wait(alarm, 0, 0);
      const end = threads.receiveMessageOnPort(port)?.message as ProgramEnd | string;
      return typeof end === "string" ? refuse(end) : end;
    },
  });
  const module = new WebAssembly.Module(fs.readFileSync(join(__dirname, "sigconform.wasm")));
  call(await runEngine(module, "main", words, system));
}

function supervise(): void {
  // A command uses a small part of the engine, so this makes it start sooner.
  v8.setFlagsFromString("--wasm-lazy-compilation");
  const { port1: port, port2: enginePort } = new threads.MessageChannel();
  const start: Start = {
    words: process.argv.slice(2),
    port: enginePort,
    alarm: new Int32Array(new SharedArrayBuffer(4)),
  };

  function giveUp(cause: string): void {
    endProgram();
    for (let made = threads.receiveMessageOnPort(port); made; made = threads.receiveMessageOnPort(port)) {
      fs.rmSync(Buffer.from(made.message as Path), { recursive: true, force: true });
    }
    fs.writeSync(2, `\nsigconform: error: ${cause}; no unfinished file was kept\n`);
  }

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      giveUp("interrupted");
      // Dying by the signal lets a calling shell stop its own loop too.
      process.kill(process.pid, signal);
    });
  }

  // The engine writes to the standard streams itself, so Node is told not to connect them.
  const engine = new threads.Worker(__filename, {
    workerData: start,
    transferList: [enginePort],
    stdout: true,
    stderr: true,
    resourceLimits: { stackSizeMb: 8 },
  });
  process.exitCode = couldNotRun;
  engine.on("error", (error) => giveUp(`the engine stopped (${error.message})`));
  engine.on("message", async (call: Call) => {
    if ("exitCode" in call) process.exit(call.exitCode);
    const end = await runProgram(call.program, call.seconds).catch((error: NodeJS.ErrnoException) =>
      String(error.code),
    );
    port.postMessage(end);
    Atomics.store(start.alarm, 0, 1);
    Atomics.notify(start.alarm, 0);
  });
}

if (threads.isMainThread) supervise();
else void runEngineThread(threads.workerData as Start);
