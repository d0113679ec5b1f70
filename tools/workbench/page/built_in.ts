import type { Files } from "../host/messages.ts";

/** One of the files that pack.py has put into the page, gzipped and as base64. */
export function builtIn(id: "engine" | "examples" | "notices" | "worker"): Response {
  const packed = new Blob([fromBase64(document.getElementById(id)?.textContent ?? "")]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; ++i) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** The files of a folder of corpus/, by their paths from there, with `start` in front. */
export async function examples(folder: string, start = ""): Promise<Files> {
  const all = (await builtIn("examples").json()) as Record<string, string>;
  const wanted = Object.entries(all).filter(([path]) => path.startsWith(`${folder}/`));
  return new Map(wanted.map(([path, content]) => [start + path.slice(folder.length + 1), fromBase64(content)]));
}
