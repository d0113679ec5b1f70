// Elements are only ever built here, from text nodes, so that no name or content can become markup.

export type Child = Node | string | false | undefined | Child[];

type Properties<Tag extends keyof HTMLElementTagNameMap> = Partial<
  Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML" | "style">
>;

const nodesOf = (child: Child): (Node | string)[] =>
  Array.isArray(child) ? child.flatMap(nodesOf) : child ? [child] : [];

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...nodesOf(children));
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties<Tag> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  fill(made, children);
  return made;
}

/** A part of a screen that is drawn again only when it would differ, so that focus and clicks are not lost. */
export class Panel {
  readonly view: HTMLElement;
  private shown?: unknown[];

  constructor(className = "") {
    this.view = element("div", { className });
  }

  /** `basis` has all that the content depends on. Returns whether it was drawn. */
  show(basis: unknown[], content: () => Child): boolean {
    if (this.shown?.length === basis.length && basis.every((each, i) => each === this.shown?.[i])) return false;
    this.shown = basis;
    fill(this.view, content());
    return true;
  }
}

export const box = (className: string, ...children: Child[]): HTMLDivElement => element("div", { className }, children);
export const paragraph = (...children: Child[]): HTMLElement => element("p", {}, children);
export const hint = (...children: Child[]): HTMLElement => element("p", { className: "soft" }, children);
export const heading = (text: string): HTMLElement => element("h2", { tabIndex: -1 }, text);
export const list = (items: Child[]): HTMLElement => element("ul", {}, ...items.map((item) => element("li", {}, item)));
export const badge = (result: string, text = result): HTMLElement =>
  element("span", { className: `badge ${result}` }, text);
export const folded = (title: string, ...children: Child[]): HTMLDetailsElement =>
  element("details", {}, element("summary", {}, title), children);

export const button = (text: string, onclick: () => unknown, className = ""): HTMLButtonElement =>
  element("button", { type: "button", className, onclick }, text);

export const labelled = (text: string, control: HTMLElement, help?: string): HTMLElement =>
  element(
    "label",
    { className: "field" },
    element("span", {}, text),
    control,
    help && element("small", { className: "soft" }, help),
  );

/** A value, or a value and the words that are shown for it. */
export type Choice = string | [value: string, words: string];
export const partsOf = (choice: Choice): [string, string] => (typeof choice === "string" ? [choice, choice] : choice);

export function select(choices: Choice[], value: string, change: (value: string) => unknown): HTMLSelectElement {
  const options = choices.map(partsOf);
  // A loaded file may hold a value that the page does not offer. It is shown, not lost.
  if (!options.some(([offered]) => offered === value)) options.push([value, value]);
  const made = element(
    "select",
    {},
    ...options.map(([offered, words]) => element("option", { value: offered }, words)),
  );
  made.value = value;
  made.onchange = () => change(made.value);
  return made;
}

/** The engine escapes these in its own pages. They could make a name look like another. */
export const visible = (name: string): string =>
  name.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, (mark) => `\\u{${mark.charCodeAt(0).toString(16)}}`);

export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
