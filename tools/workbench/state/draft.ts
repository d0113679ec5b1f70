import type { Bytes } from "../host/messages.ts";
import { sameBytes, sameContent } from "./files.ts";
import type { RecordPlace } from "./records.ts";

export type Part = "record" | "parameters";

/** `parameters` is there only if a compact record's parameters did not lie in front of it. */
export interface Version {
  readonly record: Bytes;
  readonly parameters?: Bytes;
  /** What a repair changed, if this version came from one. */
  readonly repairs?: string[];
}

export interface Range {
  part: Part;
  offset: number;
  size: number;
}

const fileOf = ({ files, path }: RecordPlace): Blob | Bytes | undefined =>
  [...path.matchAll(/[!#]|$/g)].map(({ index }) => files.get(path.slice(0, index))).find(Boolean);

/** A copy of a record, with every version that it has had. */
export class Draft {
  private readonly versions: Version[];
  private position = 0;
  private readonly saved = new Set<Bytes | undefined>();
  /** A compact record does not name its format, so this keeps what its wrapper said. */
  foundFormat?: string;

  constructor(
    public place: RecordPlace,
    readonly original: Version,
  ) {
    this.versions = [original];
    this.saved.add(original.record).add(original.parameters).add(undefined);
  }

  get current(): Version {
    return this.versions[this.position] ?? this.original;
  }

  /** Also after an undo, since the edits can be redone. */
  get hasEdits(): boolean {
    return this.versions.length > 1;
  }

  get isUnsaved(): boolean {
    return !this.saved.has(this.current.record) || !this.saved.has(this.current.parameters);
  }

  private isAt({ path, namesake, set, origin }: RecordPlace): boolean {
    const { place } = this;
    return place.path === path && place.namesake === namesake && place.set === set && place.origin === origin;
  }

  /** For a list. A record within an archive or a wrapper is not taken out for this, so the whole files are compared. */
  mayBeOf(place: RecordPlace): boolean {
    return this.isAt(place) && sameContent(fileOf(this.place), fileOf(place));
  }

  isCopyOf(place: RecordPlace, { record, parameters }: Version): boolean {
    const { original } = this;
    return this.isAt(place) && sameBytes(original.record, record) && sameBytes(original.parameters, parameters);
  }

  canMove(steps: number): boolean {
    return this.position + steps >= 0 && this.position + steps < this.versions.length;
  }

  /** -1 undoes, and 1 redoes. */
  move(steps: number): void {
    if (this.canMove(steps)) this.position += steps;
  }

  add(version: Version): void {
    this.versions.splice(++this.position, Infinity, version);
  }

  bytesOf({ part, offset, size }: Range): Bytes {
    return (this.current[part] ?? new Uint8Array()).subarray(offset, offset + size);
  }

  /** There may be more or fewer new bytes than the range has. */
  replace(range: Range, bytes: Bytes): void {
    const before = this.bytesOf({ ...range, offset: 0, size: range.offset });
    const after = this.bytesOf({ ...range, offset: range.offset + range.size, size: Infinity });
    const whole = new Uint8Array(before.length + bytes.length + after.length);
    whole.set(before);
    whole.set(bytes, before.length);
    whole.set(after, before.length + bytes.length);
    this.add({ ...this.current, repairs: undefined, [range.part]: whole });
  }

  /** Gives the name and the bytes of the file. */
  save(part: Part): [string, Bytes] {
    const stem = (this.place.path.split(/[/!]/).at(-1) ?? "")
      .replace(/\.\w*(?=#|$)/, "")
      .replace(/[^\p{L}\p{N}._-]+/gu, "_");
    const state = this.current.repairs ? "repaired" : this.canMove(-1) ? "edited" : "copy";
    this.saved.add(this.current[part]);
    return [`${stem}-${state}.${part === "record" ? "bin" : "params"}`, this.current[part] ?? new Uint8Array()];
  }
}
