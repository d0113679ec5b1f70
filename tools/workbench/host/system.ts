/** What the engine needs of the place where it runs. A method that fails throws an error whose `code` is like ENOENT. */
export interface System {
  readonly environment: Record<string, string | undefined>;

  /** These three give a handle. Handles 0, 1 and 2 are the standard streams. */
  openToRead(path: Path): number;
  /** The file must be new. It gets the permissions of `replaced`, if that exists. */
  create(path: Path, replaced: Path): number;
  openToAppend(path: Path): number;

  /** With no offset, it goes on from the last read. It gives the number of bytes, which is 0 at the end. */
  read(handle: number, room: Uint8Array, offset: number | null): number;
  /** `bytes` is part of the engine's memory, so it must be copied if it is kept. */
  write(handle: number, bytes: Uint8Array): void;
  sync(handle: number): void;
  close(handle: number): void;
  handleStatus(handle: number): Status;
  isTerminal(handle: number): boolean;

  pathStatus(path: Path, followLinks: boolean): Status;
  rename(from: Path, to: Path): void;
  /** A folder goes with all that it holds. */
  remove(path: Path): void;
  makeFolders(path: Path): void;
  makePrivateFolder(start: Path): Path;
  listFolder(path: Path): Path[];
  linkTarget(path: Path): Path;
  realPath(path: Path): Path;

  runProgram(words: string[], seconds: number): ProgramEnd;
  fillAtRandom(room: Uint8Array): void;
}

/** Bytes, since a file's name need not be UTF-8. */
export type Path = Uint8Array;

/** In the order of FileKind in engine/os/file.h. */
export const fileKinds = ["regular", "folder", "link", "pipe", "socket", "device"] as const;

export interface Status {
  kind: (typeof fileKinds)[number];
  size: bigint;
  volume: bigint;
  index: bigint;
}

export interface ProgramEnd {
  exitCode: number | null;
  signal: number | null;
  timedOut: boolean;
  lastOutput: Uint8Array;
}

export function refuse(code: string): never {
  throw Object.assign(new Error(code), { code });
}
