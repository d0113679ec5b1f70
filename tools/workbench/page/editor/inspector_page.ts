// What the editor knows of the page that `sigconform inspect` writes (reports/html/field_view.cpp).
import type { Part, Version } from "../../state/draft.ts";

/** So many bytes of a longer field are offered at a time. */
const mostBytes = 16;

/** Bytes whose offsets count from 0: a record, or the parameters of a compact record. */
export interface Area {
  name: Part;
  /** Where they lie in the version. Parameters can lie in front of the record, in its bytes. */
  part: Part;
  start: number;
  size: number;
  /** The list of their fields. There is none if the page shows something else, such as unpacked bytes. */
  list?: HTMLElement;
}

export interface Chosen {
  title: string;
  bytes?: { area: Area; offset: number; size: number; isDerLength: boolean };
}

const all = (within: ParentNode, selector: string): HTMLElement[] => [
  ...within.querySelectorAll<HTMLElement>(selector),
];
const sizeOf = (item?: HTMLElement): number => Number(item?.dataset.size ?? 0);
const offsetOf = (item: HTMLElement): number => Number(item.dataset.offset);
const mark = (item?: HTMLElement): unknown => item?.dispatchEvent(new Event("mark", { bubbles: true }));

/** The record comes first. */
export function areasOf(page: Document, { record, parameters }: Version): Area[] {
  const lists = page.querySelector("details.inspected") ? [] : all(page, ".linked");
  const [ofRecord, ofParameters] = [false, true].map((wanted) =>
    lists.find((list) => "parameters" in list.dataset === wanted),
  );
  const inFront = parameters ? 0 : sizeOf(ofParameters);
  const fits = inFront + sizeOf(ofRecord) === record.length;
  const start = fits ? inFront : 0;
  const areas: Area[] = [
    { name: "record", part: "record", start, size: record.length - start, list: fits ? ofRecord : undefined },
  ];
  const size = parameters?.length ?? start;
  if (parameters || size > 0) {
    areas.push({ name: "parameters", part: parameters ? "parameters" : "record", start: 0, size, list: ofParameters });
  }
  return areas;
}

/** The offset of the first of a link's bytes, from its row of the hex dump. */
function offsetInDump(link: Element): number {
  let offset = 0;
  for (let before = link.previousElementSibling; before; before = before.previousElementSibling) {
    const text = before.textContent.trim();
    offset += before.matches("a") ? text.split(" ").length : Number.parseInt(text, 16);
  }
  return offset;
}

const titleOf = (item: HTMLElement): string =>
  [item.parentElement?.closest("li"), item].flatMap((each) => each?.querySelector("b")?.textContent ?? []).join(" › ");

function bytesOf(item: HTMLElement, area: Area, offset = offsetOf(item)): Chosen["bytes"] {
  const size = Math.min(offsetOf(item) + sizeOf(item) - offset, mostBytes);
  return { area, offset, size, isDerLength: "derLength" in item.dataset };
}

export function chosenField(item: HTMLElement, areas: Area[]): Chosen {
  const area = areas.find(({ list }) => list?.contains(item));
  if (!area || sizeOf(item) === 0) return { title: `${titleOf(item)} (it has no bytes of its own to edit)` };
  const link = sizeOf(item) > mostBytes && item.ownerDocument.activeElement?.closest(".dump a");
  return { title: titleOf(item), bytes: bytesOf(item, area, link ? offsetInDump(link) : undefined) };
}

/** Brings the field into sight, without taking the focus. The start of a field chooses all of it. */
export function fieldAt(area: Area, offset: number): Chosen {
  const covers = (item: HTMLElement): boolean => offset >= offsetOf(item) && offset < offsetOf(item) + sizeOf(item);
  const item = area.list && all(area.list, "li[data-offset]").filter(covers).at(-1);
  const byte = { area, offset, size: Math.min(1, area.size - offset), isDerLength: false };
  if (!item)
    return { title: offset < area.size ? `One byte of the ${area.name}` : `The end of the ${area.name}`, bytes: byte };
  mark(item);
  item.ownerDocument.documentElement.scrollTop += item.getBoundingClientRect().top - 40;
  const isWhole = offset === offsetOf(item) && !item.querySelector("li");
  return isWhole
    ? { title: titleOf(item), bytes: bytesOf(item, area) }
    : { title: `One byte of ${titleOf(item)}`, bytes: byte };
}

/** Gives the new page the chosen field and the scrolling of the earlier one. */
export function carryOver(earlier: Document, page: Document): void {
  const parts = all(page, ".linked");
  for (const [i, before] of all(earlier, ".linked").entries()) {
    const chosen = before.querySelector<HTMLElement>("[aria-selected]")?.dataset;
    mark(all(parts[i] ?? page, `li[data-offset="${chosen?.offset}"][data-size="${chosen?.size}"]`).at(-1));
    for (const pane of [".tree-pane", ".hex-pane"]) {
      parts[i]?.querySelector(pane)?.scrollTo(0, before.querySelector(pane)?.scrollTop ?? 0);
    }
  }
  // The findings above the fields change in height, and the fields are to stay where they are.
  const top = (of: Document): number => of.querySelector(".linked")?.getBoundingClientRect().top ?? 0;
  if (earlier.documentElement.scrollTop > 0) page.documentElement.scrollTop += top(page) - top(earlier);
}
