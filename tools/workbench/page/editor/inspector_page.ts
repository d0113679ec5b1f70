// What the editor knows of the page that `sigconform inspect` writes (reports/html/field_view.cpp).
import { mostBytes } from "./byte_form.ts";
import type { Range, Version } from "./draft.ts";

const all = (within: ParentNode, selector: string): HTMLElement[] => [
  ...within.querySelectorAll<HTMLElement>(selector),
];
const sizeOf = (part?: HTMLElement): number => Number(part?.dataset.size ?? 0);

/** Where a part's first byte lies in the version. Nothing if the page shows something else, such as unpacked bytes. */
function startOf(part: HTMLElement, version: Version): Range | undefined {
  const parts = all(part.ownerDocument, ".linked");
  const isLast = part === parts.at(-1);
  const inFront = version.record.length - sizeOf(parts.at(-1));
  if (part.ownerDocument.querySelector("details.inspected")) return undefined;
  if (!isLast && version.parameters) return { part: "parameters", offset: 0, size: 0 };
  if (!version.parameters && inFront !== (parts.length > 1 ? sizeOf(parts[0]) : 0)) return undefined;
  return { part: "record", offset: isLast ? inFront : 0, size: 0 };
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

export interface ChosenField {
  name: string;
  range?: Range;
}

export function chosenField(item: HTMLElement, version: Version): ChosenField {
  const names: string[] = [];
  for (let at: Element | null | undefined = item; at && names.length < 2; at = at.parentElement?.closest("li")) {
    names.unshift(at.querySelector("b")?.textContent ?? "");
  }
  const name = names.join(" › ");
  const part = item.closest<HTMLElement>(".linked");
  const start = part && startOf(part, version);
  if (!start || sizeOf(item) === 0) return { name: `${name} (it has no bytes of its own to edit)` };
  const [offset, size] = [Number(item.dataset.offset), sizeOf(item)];
  const link = item.ownerDocument.activeElement?.closest(".dump a");
  const from = size > mostBytes && link ? offsetInDump(link) : offset;
  return { name, range: { ...start, offset: start.offset + from, size: Math.min(offset + size - from, mostBytes) } };
}

/** Gives the new page the chosen field and the scrolling of the earlier one. It moves the focus into the page. */
export function carryOver(earlier: Document, page: Document): void {
  const parts = all(page, ".linked");
  for (const [i, before] of all(earlier, ".linked").entries()) {
    const chosen = before.querySelector<HTMLElement>("[aria-selected]")?.dataset;
    const same = `li[data-offset="${chosen?.offset}"][data-size="${chosen?.size}"]`;
    all(parts[i] ?? page, same)
      .at(-1)
      ?.click();
    for (const pane of [".tree-pane", ".hex-pane"]) {
      parts[i]?.querySelector(pane)?.scrollTo(0, before.querySelector(pane)?.scrollTop ?? 0);
    }
  }
  // The findings above the fields change in height, and the fields are to stay where they are.
  const top = (of: Document): number => of.querySelector(".linked")?.getBoundingClientRect().top ?? 0;
  if (earlier.documentElement.scrollTop > 0) page.documentElement.scrollTop += top(page) - top(earlier);
}
