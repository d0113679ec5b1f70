// Form fields that read and write one key of a YAML file's tree. Keys that no field shows stay as they are.
import { type Child, type Choice, element, labelled, partsOf, select } from "../dom.ts";
import type { Mapping, Tree } from "../requests.ts";

export const isMapping = (tree?: Tree): tree is Mapping => typeof tree === "object" && !Array.isArray(tree);
export const textIn = (tree?: Tree): string => (typeof tree === "string" ? tree : "");

/** As in the engine, a single value counts as a list of one. */
export const itemsIn = (tree?: Tree): Tree[] => (Array.isArray(tree) ? tree : tree ? [tree] : []);
export const textsIn = (tree?: Tree): string[] => itemsIn(tree).map(textIn);
export const isYes = (tree?: Tree): boolean => /^(true|yes)$/i.test(textIn(tree));

const isEmpty = (tree?: Tree): boolean => !tree || (typeof tree === "object" && Object.keys(tree).length === 0);
const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A place in a tree, which need not exist yet. It is removed again when it becomes empty. */
export class Slot {
  constructor(
    readonly get: () => Tree | undefined,
    readonly set: (value: Tree | undefined) => void,
  ) {}

  static of(mapping: Mapping): Slot {
    return new Slot(
      () => mapping,
      () => {},
    );
  }

  get text(): string {
    return textIn(this.get());
  }

  /** `customer: Ann` is short for `customer: {name: Ann}`. */
  private mapping(): Mapping {
    const tree = this.get();
    return isMapping(tree) ? tree : textIn(tree) ? { name: tree } : {};
  }

  at(name: string): Slot {
    const keyIn = (mapping: Mapping): string => Object.keys(mapping).find((key) => sameName(key, name)) ?? name;
    return new Slot(
      () => this.mapping()[keyIn(this.mapping())],
      (value) => {
        const mapping = this.mapping();
        if (isEmpty(value)) delete mapping[keyIn(mapping)];
        else mapping[keyIn(mapping)] = value;
        this.set(mapping);
      },
    );
  }
}

export function textInput(slot: Slot, properties: { type?: string; ariaLabel?: string; size?: number } = {}) {
  const input = element("input", { value: slot.text, autocomplete: "off", ...properties });
  input.oninput = () => slot.set(input.value.trim());
  return input;
}

export const textField = (slot: Slot, label: string, help?: string): HTMLElement =>
  labelled(label, textInput(slot), help);

export const dateField = (slot: Slot, label: string): HTMLElement => labelled(label, textInput(slot, { type: "date" }));

export function longTextField(slot: Slot, label: string): HTMLElement {
  const area = element("textarea", { value: slot.text, rows: 2, autocomplete: "off" });
  area.oninput = () => slot.set(area.value.trim());
  return labelled(label, area);
}

/** A list of texts, one to a line. */
export const linesField = (slot: Slot, label: string): HTMLElement =>
  longTextField(
    new Slot(
      () => textsIn(slot.get()).join("\n"),
      (text) =>
        slot.set(
          textIn(text)
            .split("\n")
            .map((line) => line.trim())
            .filter(Boolean),
        ),
    ),
    label,
  );

export function choiceField(slot: Slot, label: string, choices: Choice[], changed?: () => void, help?: string) {
  const change = (value: string): void => {
    slot.set(value);
    changed?.();
  };
  return labelled(label, select(choices, slot.text, change), help);
}

export function tickBox(checked: boolean, change: (checked: boolean) => void, ...words: Child[]): HTMLElement {
  const input = element("input", { type: "checkbox", checked, onchange: () => change(input.checked) });
  return element("label", { className: "tick" }, input, element("span", {}, words));
}

export const group = (title: string, ...children: Child[]): HTMLElement =>
  element("fieldset", {}, element("legend", {}, title), children);

/** A list of some of the choices. */
export function tickList(slot: Slot, title: string, choices: Choice[], changed?: () => void): HTMLElement {
  const offered = choices.map(partsOf);
  const others = textsIn(slot.get()).filter((value) => !offered.some(([known]) => sameName(known, value)));
  const boxes = [...offered, ...others.map(partsOf)].map(([value, words]) => {
    const rest = (): string[] => textsIn(slot.get()).filter((each) => !sameName(each, value));
    const change = (checked: boolean): void => {
      slot.set(checked ? [...rest(), value] : rest());
      changed?.();
    };
    return tickBox(rest().length < itemsIn(slot.get()).length, change, words);
  });
  return group(title, element("div", { className: "line" }, boxes));
}
