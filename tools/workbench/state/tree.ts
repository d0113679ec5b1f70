// The content of a YAML file. A tree is never changed in place: each change gives a new one.

export type Tree = string | readonly Tree[] | Mapping;
export interface Mapping {
  readonly [key: string]: Tree | undefined;
}
/** A key of a mapping, or a position in a list. */
export type Key = string | number;

export const isMapping = (tree?: Tree): tree is Mapping => typeof tree === "object" && !Array.isArray(tree);
export const textIn = (tree?: Tree): string => (typeof tree === "string" ? tree : "");

/** As in the engine, a single value counts as a list of one. */
export const itemsIn = (tree?: Tree): readonly Tree[] => (Array.isArray(tree) ? tree : tree ? [tree] : []);
export const textsIn = (tree?: Tree): string[] => itemsIn(tree).map(textIn);
export const isYes = (tree?: Tree): boolean => /^(true|yes)$/i.test(textIn(tree));

export const isEmpty = (tree?: Tree): boolean => !tree || (typeof tree === "object" && Object.keys(tree).length === 0);
export const sameName = (a: Key, b: Key): boolean => String(a).toLowerCase() === String(b).toLowerCase();

/** A place in a tree, which need not exist yet. A key is removed again when its value becomes empty. */
export class Slot {
  constructor(
    readonly get: () => Tree | undefined,
    readonly set: (value: Tree | undefined) => void,
    /** The way to it, by which an error finds its field. */
    readonly keys: Key[],
  ) {}

  get text(): string {
    return textIn(this.get());
  }

  /** `customer: Ann` is short for `customer: {name: Ann}`. */
  private get mapping(): Mapping {
    const tree = this.get();
    return isMapping(tree) ? tree : textIn(tree) ? { name: tree } : {};
  }

  at(name: string): Slot {
    const key = (): string => Object.keys(this.mapping).find((each) => sameName(each, name)) ?? name;
    const set = (value?: Tree): void => {
      const { [key()]: _, ...others } = this.mapping;
      this.set(isEmpty(value) ? others : { ...this.mapping, [key()]: value });
    };
    return new Slot(() => this.mapping[key()], set, [...this.keys, name]);
  }

  /** An item may be empty. It leaves its list when it is set to undefined. */
  item(index: number): Slot {
    const set = (value?: Tree): void => {
      const items = [...itemsIn(this.get())];
      items.splice(index, 1, ...(value === undefined ? [] : [value]));
      this.set(items);
    };
    return new Slot(() => itemsIn(this.get())[index], set, [...this.keys, index]);
  }

  get items(): Slot[] {
    return itemsIn(this.get()).map((_, index) => this.item(index));
  }

  follow(keys: Key[]): Slot {
    return keys.reduce<Slot>((slot, key) => (typeof key === "number" ? slot.item(key) : slot.at(key)), this);
  }

  /** The same place, as a field shows it. */
  shownAs(show: (tree?: Tree) => Tree | undefined, store = (tree?: Tree) => tree): Slot {
    return new Slot(
      () => show(this.get()),
      (value) => this.set(store(value)),
      this.keys,
    );
  }
}

/** A list that the command line would take as one text, such as "X,Y,T". */
export const commaText = (slot: Slot): Slot => slot.shownAs((tree) => textsIn(tree).join(","));

/** One channel's part of a text like "X=0.01mm,T=ms". Whatever is typed stays in that part, even a comma. */
export function unitOf(units: Slot, channel: string): Slot {
  const parts = (): string[] => commaText(units).text.split(/,(?=\s*\w+\s*=)/);
  const isOurs = (part: string): boolean => part.includes("=") && sameName(part.split("=")[0]?.trim() ?? "", channel);
  const set = (typed?: Tree): void => {
    const unit = textIn(typed).split("=").at(-1);
    const others = parts().filter((part) => part && !isOurs(part));
    units.set([...others, ...(unit ? [`${channel}=${unit}`] : [])].join(","));
  };
  return new Slot(
    () =>
      parts()
        .find(isOurs)
        ?.replace(/^[^=]*=\s*/, ""),
    set,
    [...units.keys, channel],
  );
}
