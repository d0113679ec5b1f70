import type { Files } from "../host/messages.ts";
import { type Path, type ProgramEnd, refuse, type Status, type System } from "../host/system.ts";

const workingFolder = "/work";
const greatestRead = 16 << 20;

interface FileEntry {
  index: number;
  /** A Blob is a file that was too large to keep, and is read from the disk. */
  content: Blob | Uint8Array<ArrayBuffer>;
  written?: Uint8Array<ArrayBuffer>[];
}
interface FolderEntry {
  index: number;
  entries: Map<string, Entry>;
}
type Entry = FileEntry | FolderEntry;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function joined(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let end = 0;
  for (const piece of pieces) {
    whole.set(piece, end);
    end += piece.length;
  }
  return whole;
}

function namesOf(path: Path | string): string[] {
  const text = typeof path === "string" ? path : decoder.decode(path);
  if (text === "") refuse("ENOENT");
  const names: string[] = [];
  for (const name of (text.startsWith("/") ? text : `${workingFolder}/${text}`).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names;
}

const asFolder = (entry: Entry): FolderEntry => ("entries" in entry ? entry : refuse("ENOTDIR"));

function statusOf(entry: Entry): Status {
  const identity = { volume: 1n, index: BigInt(entry.index) };
  if ("entries" in entry) return { kind: "folder", size: 0n, ...identity };
  const { content } = entry;
  return { kind: "regular", size: BigInt(content instanceof Blob ? content.size : content.length), ...identity };
}

/** The files of one run. A browser gives no way to change a user's file, and what is written lasts only for the run. */
export class MemorySystem implements System {
  readonly environment = {};
  readFailed = false;
  private entries = 0;
  private readonly root: FolderEntry = { index: 0, entries: new Map() };
  private readonly open = new Map<number, { file: FileEntry; position: number }>();
  private nextHandle = 3;

  constructor(
    files: Files,
    private readonly print: (stream: number, bytes: Uint8Array) => void,
  ) {
    for (const folder of [workingFolder, "/tmp", "/out"]) this.makeFolders(folder);
    for (const [path, content] of files) {
      const names = namesOf(path);
      const name = names.pop() ?? "";
      this.folderMade(names).entries.set(name, { index: ++this.entries, content });
    }
  }

  /** What the run has left in /out, by its path from there. */
  written(folder = asFolder(this.find(["out"])), start = ""): [string, Uint8Array<ArrayBuffer>][] {
    return [...folder.entries].flatMap(([name, entry]) => {
      if ("entries" in entry) return this.written(entry, `${start}${name}/`);
      return entry.content instanceof Blob ? [] : [[start + name, entry.content]];
    });
  }

  private find(names: string[]): Entry {
    return names.reduce<Entry>((above, name) => asFolder(above).entries.get(name) ?? refuse("ENOENT"), this.root);
  }

  private placeOf(path: Path): [Map<string, Entry>, string] {
    const names = namesOf(path);
    const name = names.pop() ?? refuse("EISDIR");
    return [asFolder(this.find(names)).entries, name];
  }

  private folderMade(names: string[]): FolderEntry {
    return names.reduce((above, name) => {
      const entry = above.entries.get(name) ?? { index: ++this.entries, entries: new Map() };
      above.entries.set(name, entry);
      return asFolder(entry);
    }, this.root);
  }

  private handleOf(file: FileEntry): number {
    this.open.set(this.nextHandle, { file, position: 0 });
    return this.nextHandle++;
  }

  openToRead(path: Path): number {
    const entry = this.find(namesOf(path));
    return "entries" in entry ? refuse("EISDIR") : this.handleOf(entry);
  }

  create(path: Path): number {
    const [entries, name] = this.placeOf(path);
    if (entries.has(name)) refuse("EEXIST");
    const file = { index: ++this.entries, content: new Uint8Array(), written: [] };
    entries.set(name, file);
    return this.handleOf(file);
  }

  read(handle: number, room: Uint8Array, offset: number | null): number {
    const open = this.open.get(handle) ?? refuse("EBADF");
    const { content } = open.file;
    const start = offset ?? open.position;
    const end = Math.min(start + room.length, Number(statusOf(open.file).size));
    for (let at = start; at < end; at += greatestRead) {
      const stop = Math.min(at + greatestRead, end);
      room.set(
        content instanceof Blob ? this.fromDisk(content.slice(at, stop)) : content.subarray(at, stop),
        at - start,
      );
    }
    const size = Math.max(end - start, 0);
    if (offset === null) open.position += size;
    return size;
  }

  private fromDisk(piece: Blob): Uint8Array {
    try {
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(piece));
    } catch (error) {
      this.readFailed = true;
      throw error;
    }
  }

  write(handle: number, bytes: Uint8Array): void {
    if (handle === 1 || handle === 2) this.print(handle, bytes.slice());
    else (this.open.get(handle)?.file.written ?? refuse("EBADF")).push(bytes.slice());
  }

  close(handle: number): void {
    const { file } = this.open.get(handle) ?? refuse("EBADF");
    this.open.delete(handle);
    if (file.written) file.content = joined(file.written);
    delete file.written;
  }

  handleStatus(handle: number): Status {
    const open = this.open.get(handle);
    return open ? statusOf(open.file) : { kind: "pipe", size: 0n, volume: 0n, index: BigInt(handle) };
  }

  rename(from: Path, to: Path): void {
    const [[oldEntries, oldName], [newEntries, newName]] = [this.placeOf(from), this.placeOf(to)];
    const entry = oldEntries.get(oldName) ?? refuse("ENOENT");
    oldEntries.delete(oldName);
    newEntries.set(newName, entry);
  }

  remove(path: Path): void {
    const [entries, name] = this.placeOf(path);
    entries.delete(name);
  }

  makePrivateFolder(start: Path): Path {
    const path = decoder.decode(start) + this.entries;
    this.makeFolders(path);
    return encoder.encode(path);
  }

  realPath(path: Path): Path {
    this.find(namesOf(path));
    return encoder.encode(`/${namesOf(path).join("/")}`);
  }

  makeFolders = (path: Path | string): void => void this.folderMade(namesOf(path));
  listFolder = (path: Path): Path[] =>
    [...asFolder(this.find(namesOf(path))).entries.keys()].map((name) => encoder.encode(name));
  pathStatus = (path: Path): Status => statusOf(this.find(namesOf(path)));
  // The engine shows its progress on a terminal only.
  isTerminal = (handle: number): boolean => handle === 2;
  fillAtRandom = (room: Uint8Array): void => void crypto.getRandomValues(room as Uint8Array<ArrayBuffer>);
  sync = (): void => {};
  linkTarget = (): Path => refuse("EINVAL");
  openToAppend = (): number => refuse("EISDIR");
  runProgram = (): ProgramEnd => refuse("ENOSYS");
}
