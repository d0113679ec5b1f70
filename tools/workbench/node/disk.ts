import { randomFillSync } from "node:crypto";
import fs from "node:fs";
import { isatty } from "node:tty";
import type { Path, ProgramEnd, Status, System } from "../host/system.ts";

/** What only the main thread can do, since the engine's thread never returns to its event loop. */
export interface Supervisor {
  /** The path is to be removed if the run is interrupted. */
  noteTemporary(path: Path): void;
  runProgram(words: string[], seconds: number): ProgramEnd;
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function statusOf(stats: fs.BigIntStats): Status {
  const tests: [Status["kind"], boolean][] = [
    ["regular", stats.isFile()],
    ["folder", stats.isDirectory()],
    ["link", stats.isSymbolicLink()],
    ["pipe", stats.isFIFO()],
    ["socket", stats.isSocket()],
  ];
  return {
    kind: tests.find(([, holds]) => holds)?.[0] ?? "device",
    size: stats.size,
    volume: stats.dev,
    index: stats.ino,
  };
}

/** Whoever started us may have made a stream non-blocking. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** The machine's own files. */
export function diskSystem(supervisor: Supervisor): System {
  const name = (path: Path): Buffer => Buffer.from(path);
  return {
    environment: process.env,
    openToRead: (path) => fs.openSync(name(path), "r"),
    create(path, replaced) {
      const older = fs.statSync(name(replaced), { throwIfNoEntry: false });
      if (older) fs.accessSync(name(replaced), fs.constants.W_OK);
      const handle = fs.openSync(name(path), "wx", older ? older.mode & 0o777 : 0o666);
      supervisor.noteTemporary(path);
      if (older) fs.fchmodSync(handle, older.mode & 0o777);
      return handle;
    },
    openToAppend: (path) => fs.openSync(name(path), fs.constants.O_WRONLY | fs.constants.O_APPEND),
    read: (handle, room, offset) => patiently(() => fs.readSync(handle, room, 0, room.length, offset)),
    write(handle, bytes) {
      for (let done = 0; done < bytes.length; ) done += patiently(() => fs.writeSync(handle, bytes, done));
    },
    sync(handle) {
      try {
        fs.fsyncSync(handle);
      } catch (error) {
        // Some file systems cannot sync, and say so with these two errors.
        if (codeOf(error) !== "EINVAL" && codeOf(error) !== "ENOTSUP") throw error;
      }
    },
    close: (handle) => fs.closeSync(handle),
    handleStatus: (handle) => statusOf(fs.fstatSync(handle, { bigint: true })),
    isTerminal: isatty,
    pathStatus: (path, followLinks) =>
      statusOf((followLinks ? fs.statSync : fs.lstatSync)(name(path), { bigint: true })),
    rename: (from, to) => fs.renameSync(name(from), name(to)),
    remove: (path) => fs.rmSync(name(path), { recursive: true, force: true }),
    makeFolders: (path) => void fs.mkdirSync(name(path), { recursive: true }),
    makePrivateFolder(start) {
      const path = fs.mkdtempSync(name(start).toString(), "buffer");
      supervisor.noteTemporary(path);
      return path;
    },
    listFolder: (path) => fs.readdirSync(name(path), "buffer"),
    linkTarget: (path) => fs.readlinkSync(name(path), "buffer"),
    realPath: (path) => fs.realpathSync.native(name(path), "buffer"),
    runProgram: (words, seconds) => supervisor.runProgram(words, seconds),
    fillAtRandom: (room) => void randomFillSync(room),
  };
}
