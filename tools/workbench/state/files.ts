// A file is read once, when it is given. What happens on the disk after that cannot change a result.
import type { Bytes, Files } from "../host/messages.ts";

/** Files as a browser gives them: listed after a while, and not yet read. */
export type Given = Promise<Files>;

/** Each job gets a copy of the bytes that are kept, so there is a limit. */
const mostKept = 512 << 20;
const piece = 16 << 20;
const readsAtOnce = 16;

const fingerprints = new WeakMap<Blob, string>();

async function fingerprintOf(file: Blob): Promise<string> {
  const digests: string[] = [];
  for (let at = 0; at < file.size; at += piece) {
    const digest = await crypto.subtle.digest("SHA-256", await file.slice(at, at + piece).arrayBuffer());
    digests.push(new Uint32Array(digest).join());
  }
  return digests.join();
}

/** Small files come first. Those for which there is no room stay on the disk, and their fingerprints are kept. */
export async function keep(given: Given, room = mostKept): Promise<Files> {
  const files = new Map(await given);
  if (files.size === 0) throw new Error("There is no file in what you gave.");
  const unread = [...files].filter((entry): entry is [string, Blob] => entry[1] instanceof Blob);
  unread.sort(([, a], [, b]) => b.size - a.size);
  let left = room;
  async function readOn(): Promise<void> {
    for (let next = unread.pop(); next; next = unread.pop()) {
      const [path, file] = next;
      left -= file.size;
      try {
        if (left >= 0) files.set(path, new Uint8Array(await file.arrayBuffer()));
        else fingerprints.set(file, await fingerprintOf(file));
      } catch (error) {
        throw new Error(`The browser cannot read ${path}: ${(error as Error).message}`);
      }
    }
  }
  await Promise.all(Array.from({ length: readsAtOnce }, readOn));
  return files;
}

/** Some browsers refuse to read a file that has changed, and others give its new bytes without a word. */
export async function requireUnchanged(files: Files): Promise<void> {
  for (const [path, file] of files) {
    if (!(file instanceof Blob)) continue;
    if ((await fingerprintOf(file).catch(() => undefined)) === fingerprints.get(file)) continue;
    throw new Error(`${path} has changed on the disk since you gave it, so there is no result. Give the files again.`);
  }
}

export const bytesOf = async (content: Blob | Bytes): Promise<Bytes> =>
  content instanceof Blob ? new Uint8Array(await content.arrayBuffer()) : content;

export const sameBytes = (a?: Bytes, b?: Bytes): boolean =>
  a?.length === b?.length && (a ?? []).every((byte, i) => byte === b?.[i]);

/** A file that was left on the disk is not read for this. */
export const sameContent = (a?: Blob | Bytes, b?: Blob | Bytes): boolean =>
  a === b || (a instanceof Uint8Array && b instanceof Uint8Array && sameBytes(a, b));

export const firstName = (path: string): string => path.split("/")[0] ?? "";
export const lastName = (path: string): string => path.split("/").at(-1) ?? "";
/** With its closing "/", or empty. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
export const topNames = (files: Files): string[] => [...new Set([...files.keys()].map(firstName))];
export const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path);

/** Without "." and, as far as can be, without "..". */
export function plainPath(path: string): string {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "." && name !== "") names.push(name);
  }
  return (path.startsWith("/") ? "/" : "") + names.join("/");
}

/** So that a command does not take it for an option. */
export const asOperand = (path: string): string => (path.startsWith("-") ? `./${path}` : path);

/** Two things of one name can be given together, and neither may hide the other. */
export function freeName(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); ++number) free = `${name} (${number})`;
  taken.add(free);
  return free;
}

export const only = (files: Files, wanted: (path: string) => boolean): Files =>
  new Map([...files].filter(([path]) => wanted(path)));

/** `folder` is empty or ends in "/", here and below. */
export const putInto = (folder: string, files: Files): Files =>
  new Map([...files].map(([path, content]) => [folder + path, content]));

export const within = (folder: string, files: Files): Files =>
  new Map([...only(files, (path) => path.startsWith(folder))].map(([path, each]) => [path.slice(folder.length), each]));

/** If all the files lie in one folder, its name. */
export function soleFolder(files: Files): string | undefined {
  const [name, ...others] = topNames(files);
  return name === undefined || others.length > 0 || files.has(name) ? undefined : name;
}

export const soleFile = (files: Files): string | undefined => (files.size === 1 ? [...files.keys()][0] : undefined);
