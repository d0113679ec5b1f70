import { element, fill, labelled } from "../dom.ts";
import type { Draft, Range } from "./draft.ts";

/** So many bytes of a longer field are offered at a time. */
export const mostBytes = 16;
const widestNumber = 6;

const hexOf = (bytes: Uint8Array): string =>
  [...bytes].map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");

function bytesFromHex(text: string): Uint8Array<ArrayBuffer> | undefined {
  if (!/^(\s*[0-9a-f]{2})*\s*$/i.test(text)) return undefined;
  return Uint8Array.from(text.match(/\S\S/g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** Shows some bytes of a draft as a number and as hex, and takes new ones. */
export class ByteForm {
  private readonly title = element("b", { className: "chosen-field" });
  private readonly offset = this.input("offset", 6);
  private readonly number = this.input("number", 10);
  private readonly hex = this.input("bytes", 22);
  private readonly apply = element("button", { className: "main" }, "Apply");
  readonly view = element(
    "form",
    { className: "line byte-form" },
    this.title,
    labelled("Offset (hex)", this.offset),
    labelled("Stored number", this.number),
    labelled("Bytes (hex)", this.hex),
    this.apply,
  );
  range?: Range;
  private draft?: Draft;

  constructor(edited: () => void) {
    this.offset.oninput = () => this.takeOffset();
    this.number.oninput = () => this.takeNumber();
    this.hex.oninput = () => {
      const bytes = bytesFromHex(this.hex.value);
      this.hex.setCustomValidity(bytes ? "" : "Write each byte as two hex digits, such as 0A FF.");
      if (bytes) this.showNumber(bytes);
    };
    this.view.onsubmit = (event) => {
      event.preventDefault();
      const bytes = bytesFromHex(this.hex.value);
      if (!this.draft || !this.range || !bytes) return;
      if (hexOf(bytes) === hexOf(this.draft.bytesOf(this.range))) return this.focus();
      this.draft.replace(this.range, bytes);
      this.range = { ...this.range, size: bytes.length };
      edited();
    };
  }

  /** With no range, it invites the user to choose one. */
  show(draft: Draft, range?: Range, title = "Choose a field below, or type an offset"): void {
    [this.draft, this.range] = [draft, range];
    fill(this.title, title);
    this.offset.value = range?.offset.toString(16).toUpperCase().padStart(4, "0") ?? "";
    this.offset.setCustomValidity("");
    this.refresh();
  }

  refresh(): void {
    const bytes = (this.range && this.draft?.bytesOf(this.range)) ?? new Uint8Array();
    this.hex.value = hexOf(bytes);
    this.hex.setCustomValidity("");
    this.hex.disabled = this.apply.disabled = !this.range;
    this.showNumber(bytes);
  }

  focus(): void {
    const first = [this.number, this.hex].find((input) => !input.disabled) ?? this.offset;
    first.focus();
    first.select();
  }

  private input(name: string, size: number): HTMLInputElement {
    return element("input", { name, size, className: "mono", autocomplete: "off", spellcheck: false });
  }

  private showNumber(bytes: Uint8Array): void {
    this.number.disabled = bytes.length === 0 || bytes.length > widestNumber;
    this.number.value = this.number.disabled ? "" : String(bytes.reduce((sum, byte) => sum * 256 + byte, 0));
    this.number.setCustomValidity("");
  }

  private takeNumber(): void {
    const width = bytesFromHex(this.hex.value)?.length ?? this.range?.size ?? 1;
    const value = /^\s*(\d+|0x[0-9a-f]+)\s*$/i.test(this.number.value) ? Number(this.number.value) : Infinity;
    const fits = value < 256 ** width;
    this.number.setCustomValidity(fits ? "" : `Write a whole number from 0 to ${256 ** width - 1}.`);
    if (!fits) return;
    this.hex.value = hexOf(Uint8Array.from({ length: width }, (_, i) => value / 256 ** (width - 1 - i)));
    this.hex.setCustomValidity("");
  }

  /** The offset just past the end is allowed, so that bytes can be added there. */
  private takeOffset(): void {
    const part = this.range?.part ?? "record";
    const size = this.draft?.current[part]?.length ?? 0;
    const offset = /^\s*(0x)?[0-9a-f]+\s*$/i.test(this.offset.value)
      ? Number.parseInt(this.offset.value, 16)
      : Infinity;
    this.offset.setCustomValidity(
      offset <= size ? "" : `Write a hex offset from 0 to ${size.toString(16).toUpperCase()}.`,
    );
    if (offset > size) return;
    this.range = { part, offset, size: Math.min(1, size - offset) };
    fill(this.title, offset < size ? `One byte of the ${part}` : `The end of the ${part}`);
    this.refresh();
  }
}
