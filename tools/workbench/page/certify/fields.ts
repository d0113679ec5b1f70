// Form fields that read and write one key of a YAML file's tree. Keys that no field shows stay as they are.
import { itemsIn, type Key, type Slot, sameName, textIn, textsIn } from "../../state/tree.ts";
import { type Child, type Choice, element, labelled, partsOf, select } from "../dom.ts";

const keysOfField = new WeakMap<Element, Key[]>();

/** Makes the control the one at which a mistake in that place is shown. */
export function standingFor<Control extends HTMLElement>(slot: Slot, control: Control): Control {
  keysOfField.set(control, slot.keys);
  control.classList.add("entry");
  return control;
}

/** The first control whose place is this one, lies within it, or holds it. */
export function controlFor(keys: Key[], form: Element): HTMLElement | undefined {
  const controls = [...form.querySelectorAll<HTMLElement>(".entry")];
  const startsWith = (long: Key[] = [], short: Key[] = []): boolean =>
    short.every((key, i) => sameName(key, long[i] ?? ""));
  return (
    controls.find((each) => startsWith(keysOfField.get(each), keys)) ??
    controls.find((each) => startsWith(keys, keysOfField.get(each)))
  );
}

export function textInput(slot: Slot, properties: { placeholder?: string; ariaLabel?: string; size?: number } = {}) {
  const input = element("input", { value: slot.text, autocomplete: "off", ...properties });
  input.oninput = () => slot.set(input.value.trim());
  return standingFor(slot, input);
}

export const textField = (slot: Slot, label: string, help?: string): HTMLElement =>
  labelled(label, textInput(slot), help);

/** A browser's own date field would give a half-typed date as no date, which means today. */
export const dateField = (slot: Slot, label: string, help?: string): HTMLElement =>
  labelled(label, textInput(slot, { placeholder: "year-month-day" }), help);

export function longTextField(slot: Slot, label: string, help?: string): HTMLElement {
  const area = element("textarea", { value: slot.text, rows: 2, autocomplete: "off" });
  area.oninput = () => slot.set(area.value.trim());
  return labelled(label, standingFor(slot, area), help);
}

/** A list of texts, one to a line. */
export function linesField(slot: Slot, label: string): HTMLElement {
  const linesOf = (text: string): string[] => text.split("\n").flatMap((line) => line.trim() || []);
  const asLines = slot.shownAs(
    (list) => textsIn(list).join("\n"),
    (text) => linesOf(textIn(text)),
  );
  return longTextField(asLines, label);
}

export function choiceField(slot: Slot, label: string, choices: Choice[], changed?: () => void, help?: string) {
  const change = (value: string): void => {
    slot.set(value);
    changed?.();
  };
  return labelled(label, standingFor(slot, select(choices, slot.text, change)), help);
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
  return group(title, standingFor(slot, element("div", { className: "line", tabIndex: -1 }, boxes)));
}
