type Bytes = Uint8Array<ArrayBuffer>;

/** `parameters` is there only if a compact record's parameters did not lie in front of it. */
export interface Version {
  record: Bytes;
  parameters?: Bytes;
  repaired?: boolean;
}

export interface Range {
  part: "record" | "parameters";
  offset: number;
  size: number;
}

/** A copy of a record, with every version that it has had. */
export class Draft {
  private readonly versions: Version[];
  private position = 0;

  constructor(
    private readonly original: Version,
    readonly format?: string,
  ) {
    this.versions = [original];
  }

  get current(): Version {
    return this.versions[this.position] ?? this.original;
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
    this.add({ ...this.current, repaired: false, [range.part]: whole });
  }
}
