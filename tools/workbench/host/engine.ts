// Runs sigconform.wasm on a System. engine/os/web/host.h declares the same calls in C++.
import { fileKinds, type Status, type System } from "./system.ts";

/** `main` is the command line, and `answer_request` is tools/workbench/requests. */
export type Entry = "main" | "answer_request";

export interface Ending {
  exitCode: number;
  /** The engine was refused memory. It may have gone on, and called some records inconclusive. */
  lackedMemory: boolean;
}

// The numbers are those of WASI, which Emscripten's <errno.h> has too.
// biome-ignore format: a table
const errorNumbers: Record<string, number> = {
  EACCES: 2, EBADF: 8, EBUSY: 10, EDQUOT: 19, EEXIST: 20, EFBIG: 22, EINVAL: 28, EIO: 29, EISDIR: 31, ELOOP: 32,
  EMFILE: 33, ENAMETOOLONG: 37, ENOENT: 44, ENOEXEC: 45, ENOMEM: 48, ENOSPC: 51, ENOSYS: 52, ENOTDIR: 54,
  ENOTEMPTY: 55, ENXIO: 60, EPERM: 63, EPIPE: 64, EROFS: 69, ESPIPE: 70, EXDEV: 75,
};

function errorNumber(error: unknown): number {
  const code = error instanceof RangeError ? "ENOMEM" : String((error as { code?: unknown }).code);
  return errorNumbers[code] ?? 29;
}

const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);

function listOf(items: Uint8Array[]): Uint8Array {
  const list = new Uint8Array(items.reduce((size, item) => size + item.length + 1, 0));
  let end = 0;
  for (const item of items) {
    list.set(item, end);
    end += item.length + 1;
  }
  return list;
}

/** Each run has a new instance, as a command has a new process. A crash of the engine is thrown. */
export async function runEngine(
  module: WebAssembly.Module,
  entry: Entry,
  words: string[],
  system: System,
): Promise<Ending> {
  let memory: WebAssembly.Memory;
  let text: Uint8Array = new Uint8Array();
  let lackedMemory = false;

  // A view is made for each use, since it is void once the memory has grown.
  const bytes = (at: number, size?: number): Uint8Array => new Uint8Array(memory.buffer, at, size);
  const numbers = (): DataView => new DataView(memory.buffer);
  const path = (at: number): Uint8Array => bytes(at).slice(0, bytes(at).indexOf(0));
  const offer = (offered: Uint8Array): number => {
    text = offered;
    return text.length;
  };
  const putStatus = ({ kind, size, volume, index }: Status, at: number): void =>
    new BigUint64Array(memory.buffer, at, 4).set([BigInt(fileKinds.indexOf(kind)), size, volume, index]);

  const calls: Record<string, (a: number, b: number, c: number, d: number) => unknown> = {
    open_to_read: (name) => system.openToRead(path(name)),
    create: (name, replaced) => system.create(path(name), path(replaced)),
    open_to_append: (name) => system.openToAppend(path(name)),
    read: (handle, at, size, offset) => system.read(handle, bytes(at, size), offset < 0 ? null : offset),
    write: (handle, at, size) => system.write(handle, bytes(at, size)),
    sync: (handle) => system.sync(handle),
    close: (handle) => system.close(handle),
    handle_status: (handle, at) => putStatus(system.handleStatus(handle), at),
    is_terminal: (handle) => system.isTerminal(handle),
    path_status: (name, follow, at) => putStatus(system.pathStatus(path(name), follow !== 0), at),
    rename: (from, to) => system.rename(path(from), path(to)),
    remove: (name) => system.remove(path(name)),
    make_folders: (name) => system.makeFolders(path(name)),
    words: () => offer(listOf(words.map(encoded))),
    list_folder: (name) => offer(listOf(system.listFolder(path(name)))),
    link_target: (name) => offer(system.linkTarget(path(name))),
    real_path: (name) => offer(system.realPath(path(name))),
    make_private_folder: (start) => offer(system.makePrivateFolder(path(start))),
    run_program: (at, size, seconds, endAt) => {
      const end = system.runProgram(new TextDecoder().decode(bytes(at, size - 1)).split("\0"), seconds);
      new Int32Array(memory.buffer, endAt, 3).set([end.exitCode ?? -1, end.signal ?? 0, Number(end.timedOut)]);
      return offer(end.lastOutput);
    },
    copy_text: (at) => bytes(at).set(text),
    fill_at_random: (at, size) => system.fillAtRandom(bytes(at, size)),
    note_lack_of_memory: () => {
      lackedMemory = true;
    },
  };
  const host: WebAssembly.ModuleImports = {};
  for (const [name, call] of Object.entries(calls)) {
    host[name] = (a: number, b: number, c: number, d: number): number => {
      try {
        return Number(call(a, b, c, d) ?? 0);
      } catch (error) {
        return -errorNumber(error);
      }
    };
  }

  // The C library reaches its clock, its environment and its streams through these calls of WASI.
  const settings = Object.entries(system.environment).map(([name, value]) => encoded(`${name}=${value}`));
  const attempt = (call: () => void): number => {
    try {
      call();
      return 0;
    } catch (error) {
      return errorNumber(error);
    }
  };
  const transfer =
    (move: (handle: number, piece: Uint8Array) => number) =>
    (handle: number, piecesAt: number, count: number, totalAt: number): number =>
      attempt(() => {
        let total = 0;
        for (let i = 0; i < count; ++i) {
          const [at = 0, size = 0] = new Uint32Array(memory.buffer, piecesAt + 8 * i, 2);
          const moved = size === 0 ? 0 : move(handle, bytes(at, size));
          total += moved;
          if (moved < size) break;
        }
        numbers().setUint32(totalAt, total, true);
      });
  const wasi: WebAssembly.ModuleImports = {
    clock_time_get: (clock: number, _precision: bigint, at: number) =>
      attempt(() =>
        numbers().setBigUint64(at, BigInt(Math.round((clock === 0 ? Date.now() : performance.now()) * 1e6)), true),
      ),
    environ_sizes_get: (countAt: number, sizeAt: number) =>
      attempt(() => {
        numbers().setUint32(countAt, settings.length, true);
        numbers().setUint32(sizeAt, listOf(settings).length, true);
      }),
    environ_get: (pointersAt: number, textAt: number) =>
      attempt(() => {
        bytes(textAt).set(listOf(settings));
        let next = textAt;
        for (const [i, setting] of settings.entries()) {
          numbers().setUint32(pointersAt + 4 * i, next, true);
          next += setting.length + 1;
        }
      }),
    fd_read: transfer((handle, piece) => system.read(handle, piece, null)),
    fd_write: transfer((handle, piece) => {
      system.write(handle, piece);
      return piece.length;
    }),
    fd_seek: () => errorNumbers.ESPIPE,
    fd_fdstat_get: () => errorNumbers.ENOSYS,
    fd_close: (handle: number) => attempt(() => system.close(handle)),
    // An entry returns its exit code. Only abort() comes here, and its code of 1 must not be taken for a verdict.
    proc_exit: () => {
      throw new Error("the engine gave up");
    },
  };

  const { exports } = await WebAssembly.instantiate(module, { host, wasi_snapshot_preview1: wasi });
  memory = exports.memory as WebAssembly.Memory;
  (exports._initialize as () => void)();
  const exitCode = (exports[entry] as () => number)();
  return { exitCode, lackedMemory };
}
