// How files come into the page, and how they leave it.
import { zipSync } from "fflate";
import type { Files } from "../host/messages.ts";
import { bytesOf, freeName } from "../state/files.ts";
import { button, element } from "./dom.ts";

type Found = Map<string, Blob>;

const unreadable = (path: string, cause: Error): Error =>
  new Error(`The browser cannot read ${path}: ${cause.message} Try the button that chooses a folder.`);

async function addEntry(entry: FileSystemEntry, path: string, files: Found): Promise<void> {
  const refused = (reject: (error: Error) => void) => (cause: DOMException) => reject(unreadable(path, cause));
  if (entry.isFile) {
    files.set(path, await new Promise((done, fail) => (entry as FileSystemFileEntry).file(done, refused(fail))));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, refused(fail)));
    if (some.length === 0) return;
    await Promise.all(some.map((inner) => addEntry(inner, `${path}/${inner.name}`, files)));
  }
}

/** Only Chromium has these handles. It needs them, since it reads no entry of a folder for a page that lies on disk. */
type Handle = FileSystemFileHandle | { kind: "directory"; name: string; values(): AsyncIterable<Handle> };
type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<Handle | null> };

async function addHandle(handle: Handle, path: string, files: Found): Promise<void> {
  if (handle.kind === "file") {
    files.set(path, await handle.getFile().catch((cause: Error) => Promise.reject(unreadable(path, cause))));
    return;
  }
  const inner: Handle[] = [];
  for await (const each of handle.values()) inner.push(each);
  await Promise.all(inner.map((each) => addHandle(each, `${path}/${each.name}`, files)));
}

export async function droppedFiles(transfer: DataTransfer): Promise<Files> {
  // The items are gone as soon as the event is over.
  const items = [...transfer.items].map((item: DroppedItem) => {
    const entry = item.webkitGetAsEntry();
    return { entry, file: item.getAsFile(), handle: entry?.isDirectory ? item.getAsFileSystemHandle?.() : undefined };
  });
  const files: Found = new Map();
  const taken = new Set<string>();
  for (const { entry, file, handle } of items) {
    const folder = await handle;
    if (folder) await addHandle(folder, freeName(folder.name, taken), files);
    else if (entry?.isDirectory) await addEntry(entry, freeName(entry.name, taken), files);
    else if (file) files.set(freeName(file.name, taken), file);
  }
  // What is dropped on a frame belongs to that frame, and must outlast it.
  return new Map([...files].map(([path, file]) => [path, new Blob([file])]));
}

export function chooser(
  text: string,
  kind: "file" | "files" | "folder",
  receive: (files: Promise<Files>) => unknown,
  style = "",
): HTMLElement {
  const input = element("input", {
    type: "file",
    hidden: true,
    multiple: kind === "files",
    webkitdirectory: kind === "folder",
  });
  input.onchange = () => {
    const taken = new Set<string>();
    const chosen = [...(input.files ?? [])];
    if (chosen.length === 0 && kind !== "folder") return;
    input.value = ""; // or the same file could not be chosen again
    receive(
      Promise.resolve(new Map(chosen.map((file) => [freeName(file.webkitRelativePath || file.name, taken), file]))),
    );
  };
  return element(
    "span",
    {},
    button(text, () => input.click(), style),
    input,
  );
}

export function save(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function saveAsZip(name: string, files: Files): Promise<void> {
  const members = await Promise.all([...files].map(async ([path, content]) => [path, await bytesOf(content)] as const));
  save(name, zipSync(Object.fromEntries(members), { level: 0 }));
}
