import type { Bytes } from "../../host/messages.ts";
import type { Range, Version } from "../../state/draft.ts";
import type { Editing } from "../../state/editing.ts";
import { element, fill, labelled, select } from "../dom.ts";
import { type Area, type Chosen, fieldAt } from "./inspector_page.ts";

const widestNumber = 6;
const invitation: Chosen = { title: "Choose a field below, or type an offset" };

const hexOf = (bytes: Uint8Array): string =>
  [...bytes].map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");

function bytesFromHex(text: string): Bytes | undefined {
  if (!/^(\s*[0-9a-f]{2})*\s*$/i.test(text)) return undefined;
  return Uint8Array.from(text.match(/\S\S/g) ?? [], (pair) => Number.parseInt(pair, 16));
}

const numberIn = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => sum * 256 + byte, 0);
const inBytes = (value: number, width: number): Bytes =>
  Uint8Array.from({ length: width }, (_, i) => value / 256 ** (width - 1 - i));

/** From 128 on, a first byte says how many follow. */
function asDerLength(value: number): Bytes {
  const width = Math.ceil(value.toString(16).length / 2);
  return Uint8Array.from(value < 0x80 ? [value] : [0x80 + width, ...inBytes(value, width)]);
}

/** Shows some bytes of the open record as a number and as hex, and takes new ones. */
export class ByteForm {
  private readonly title = element("b", { className: "chosen-field" });
  private readonly area = select(["record", "parameters"], "record", () => this.takeOffset());
  private readonly areaField = labelled("In the", this.area);
  private readonly offset = this.input("offset", 6);
  private readonly number = this.input("number", 10);
  private readonly hex = this.input("bytes", 22);
  private readonly apply = element("button", { className: "main" }, "Apply");
  private readonly pending = element("span", { className: "tag copy", hidden: true }, "not applied yet");
  readonly view = element(
    "form",
    { className: "line byte-form" },
    this.title,
    this.areaField,
    labelled("Offset (hex)", this.offset),
    labelled("Stored number", this.number),
    labelled("Bytes (hex)", this.hex),
    this.apply,
    this.pending,
  );
  private areas: Area[] = [];
  private chosen = invitation;
  private expectedSize = 0;

  constructor(private readonly state: Editing) {
    this.offset.oninput = () => this.takeOffset();
    this.number.oninput = () => this.takeNumber();
    this.hex.oninput = () => {
      const bytes = bytesFromHex(this.hex.value);
      this.hex.setCustomValidity(bytes ? "" : "Write each byte as two hex digits, such as 0A FF.");
      if (bytes) this.showNumber(bytes);
    };
    this.view.oninput = () => {
      this.pending.hidden = this.hex.value === hexOf(this.stored) && this.number.validity.valid;
    };
    // As in a spreadsheet, to leave a box applies what was typed. So it is never lost, and Undo takes it back.
    this.number.onchange = this.hex.onchange = () => this.applyTyped();
    this.view.onsubmit = (event) => {
      event.preventDefault();
      this.applyTyped();
      if (document.activeElement === this.offset) this.focus();
    };
  }

  private applyTyped(): void {
    const [bytes, { range, chosen }] = [bytesFromHex(this.hex.value), this];
    if (!range || !bytes || !chosen.bytes || this.number.validity.customError) return;
    if (hexOf(bytes) === hexOf(this.stored)) return;
    this.chosen = { ...chosen, bytes: { ...chosen.bytes, size: bytes.length } };
    this.expectedSize += bytes.length - range.size;
    this.state.replace(range, bytes);
  }

  private get range(): Range | undefined {
    const { bytes } = this.chosen;
    const area = this.areas.find(({ name }) => name === bytes?.area.name);
    return bytes && area && { part: area.part, offset: area.start + bytes.offset, size: bytes.size };
  }

  private get stored(): Bytes {
    return (this.range && this.state.draft?.bytesOf(this.range)) ?? new Uint8Array();
  }

  /** For a new page. The choice is dropped if its bytes may have moved. */
  setAreas(areas: Area[]): void {
    const [before, { bytes }] = [this.areas, this.chosen];
    const startOf = (among: Area[]) => among.find(({ name }) => name === bytes?.area.name)?.start;
    this.areas = areas;
    this.areaField.hidden = areas.length < 2;
    if (startOf(before) !== startOf(areas) || !bytes) this.show();
  }

  /** Without a choice, it invites the user to make one. */
  show(chosen = invitation): void {
    this.offset.value = chosen.bytes?.offset.toString(16).toUpperCase().padStart(4, "0") ?? "";
    this.offset.setCustomValidity("");
    this.area.value = chosen.bytes?.area.name ?? "record";
    this.choose(chosen);
  }

  /** After an undo or a repair that changed the size, the chosen bytes may have moved. */
  follow({ record, parameters }: Version): void {
    const size = record.length + (parameters?.length ?? 0);
    if (size !== this.expectedSize) this.show();
    else this.refresh();
    this.expectedSize = size;
  }

  /** Shows the stored bytes, in place of anything that was typed. */
  refresh(): void {
    this.pending.hidden = true;
    this.hex.value = hexOf(this.stored);
    this.hex.setCustomValidity("");
    this.hex.disabled = this.apply.disabled = !this.range;
    this.showNumber(this.stored);
  }

  focus(): void {
    const first = [this.number, this.hex].find((input) => !input.disabled) ?? this.offset;
    first.focus();
    first.select();
  }

  private choose(chosen: Chosen): void {
    this.chosen = chosen;
    fill(this.title, chosen.title);
    this.refresh();
  }

  private input(name: string, size: number): HTMLInputElement {
    return element("input", { name, size, className: "mono", autocomplete: "off", spellcheck: false });
  }

  private showNumber(bytes: Uint8Array): void {
    const digits = this.chosen.bytes?.isDerLength && (bytes[0] ?? 0) >= 0x80 ? bytes.subarray(1) : bytes;
    this.number.disabled = bytes.length === 0 || bytes.length > widestNumber;
    this.number.value = this.number.disabled || digits.length === 0 ? "" : String(numberIn(digits));
    this.number.setCustomValidity("");
  }

  private takeNumber(): void {
    const isDerLength = this.chosen.bytes?.isDerLength;
    const width = isDerLength ? 4 : (bytesFromHex(this.hex.value)?.length ?? this.range?.size ?? 1);
    const value = /^\s*(\d+|0x[0-9a-f]+)\s*$/i.test(this.number.value) ? Number(this.number.value) : Infinity;
    const fits = value < 256 ** width;
    this.number.setCustomValidity(fits ? "" : `Write a whole number from 0 to ${256 ** width - 1}.`);
    this.hex.value = hexOf(!fits ? this.stored : isDerLength ? asDerLength(value) : inBytes(value, width));
    this.hex.setCustomValidity("");
  }

  /** The offset just past the end is allowed, so that bytes can be added there. */
  private takeOffset(): void {
    const area = this.areas.find(({ name }) => name === this.area.value);
    const { value } = this.offset;
    const offset = /^\s*(0x)?[0-9a-f]+\s*$/i.test(value) ? Number.parseInt(value, 16) : Infinity;
    const size = area?.size ?? 0;
    this.offset.setCustomValidity(
      offset <= size ? "" : `Write a hex offset from 0 to ${size.toString(16).toUpperCase()}.`,
    );
    this.choose(area && offset <= size ? fieldAt(area, offset) : invitation);
  }
}
