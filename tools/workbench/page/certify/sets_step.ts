import { problem } from "../activity.ts";
import {
  box,
  button,
  type Child,
  type Choice,
  element,
  fill,
  folded,
  hint,
  labelled,
  paragraph,
  select,
  visible,
} from "../dom.ts";
import { option } from "../engine.ts";
import { save } from "../files.ts";
import { Frame } from "../frame.ts";
import { helper, type Mapping, type Terms } from "../requests.ts";
import type { Delivery } from "./delivery.ts";
import { choiceField, group, linesField, Slot, textField, textsIn } from "./fields.ts";
import { penDataView } from "./pen_data_view.ts";

const mostPaths = 1000;
const movements: Record<string, string> = { lines: "the two lines", circle: "the circle", still: "a pen held still" };
const origins: Choice[] = [
  ["", "not stated"],
  ["supplier", "the supplier"],
  ["laboratory", "the laboratory"],
  ["witnessed", "the supplier, while the laboratory watched"],
];

/** The folders and the files that a set can name. Of very many, those that lie deepest are left out. */
function pathChoices(delivery: Delivery): { folders: Choice[]; files: Choice[] } {
  const paths = [...delivery.files.keys()].filter((path) => !/(^|\/)\.|\.ya?ml$/i.test(path));
  const folders = new Set(paths.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))));
  const depth = (path: string): number => path.split("/").length;
  const nearest = (all: string[]): string[] =>
    all
      .sort((a, b) => depth(a) - depth(b))
      .slice(0, mostPaths)
      .sort();
  return {
    folders: nearest([...folders]).map((path) => [path, `${visible(path)}/`]),
    files: nearest(paths).map((path) => [path, visible(path)]),
  };
}

function recordsField(slot: Slot, choices: Choice[]): HTMLElement {
  const view = box("");
  const draw = (focused = -1): void => {
    const paths = textsIn(slot.get());
    const choosers = [...paths, ""].map((path, i) => {
      const none = path ? "(remove this)" : i === 0 ? "choose a folder or a file" : "add more";
      const made = select([["", none], ...choices], path, (value) => {
        paths[i] = value;
        const kept = paths.filter(Boolean);
        slot.set(kept.length === 1 ? kept[0] : kept);
        draw(i);
      });
      return i === 0 ? labelled("Records", made) : Object.assign(made, { ariaLabel: "More records" });
    });
    fill(view, choosers);
    view.querySelectorAll("select")[focused]?.focus();
  };
  draw();
  return view;
}

function setForm(set: Slot, delivery: Delivery, terms: Terms, paths: ReturnType<typeof pathChoices>): Child {
  const preview = box("");
  const drawPreview = (): void => {
    const source = set.at("source").text.replace(/\/$/, "");
    const path = [...delivery.files.keys()].find(
      (each) => each === source || (each.startsWith(`${source}/`) && !each.includes("/.")),
    );
    if (!source) for (const key of ["columns", "units", "rate"]) set.at(key).set(undefined);
    fill(preview, path && penDataView(set, path, delivery.files, terms));
  };
  if (set.at("source").text) drawPreview();
  const stimuli = terms.stimuli.map((name): Choice => [name, movements[name] ?? name]);
  return [
    box(
      "columns",
      textField(set.at("name"), "Name of the set"),
      recordsField(set.at("records"), [...paths.folders, ...paths.files, [".", "all the files"]]),
      choiceField(set.at("origin"), "Who made these records", origins),
      choiceField(set.at("stimulus"), "What the records show", [["", "ordinary writing"], ...stimuli]),
      choiceField(
        set.at("source"),
        "Pen data that they were made from",
        [["", "none"], ...paths.files, ...paths.folders],
        drawPreview,
        "In a folder, each record is paired with the file of the same name.",
      ),
    ),
    preview,
    folded(
      "More settings",
      box(
        "columns",
        choiceField(set.at("format"), "Format", [["", "detect it"], ...terms.formats]),
        choiceField(set.at("params"), "Parameters for compact records", [["", "none"], ...paths.files]),
        linesField(set.at("include"), "Take only these files (one pattern to a line, such as *.bin)"),
        linesField(set.at("exclude"), "Leave out these files (one pattern to a line)"),
        textField(set.at("exclusion_reason"), "Why files are left out"),
      ),
    ),
  ];
}

function sheetPanel(delivery: Delivery): HTMLElement {
  const frame = new Frame("The sheet");
  const failure = element("div", { role: "status" });
  const withSheet = (use: (svg: string) => void) => (): void => {
    const words = ["sheet", ...option("suite", delivery.plan.root.at("suite").text)];
    helper.command(words, delivery.files).then(
      ({ output }) => use(output),
      (error) => fill(failure, problem(error)),
    );
  };
  const print = (svg: string): void =>
    frame.show(
      `<!DOCTYPE html><title>The sheet</title>${svg.slice(svg.indexOf("<svg"))}`,
      "@page { margin: 0; } body { margin: 0; } svg { display: block; }",
      () => frame.print(),
    );
  frame.view.classList.add("for-print");
  frame.view.inert = true;
  return box(
    "panel",
    paragraph(
      "The two lines and the circle are traced from a sheet, on the real device. Print it at 100 %, and measure its rulers.",
    ),
    box(
      "line",
      button("Print the sheet", withSheet(print)),
      button(
        "Save the sheet",
        withSheet((svg) => save("sheet.svg", svg)),
      ),
    ),
    failure,
    frame.view,
  );
}

/** The plan's sets of records, each with its evidence. */
export function setsForm(delivery: Delivery, terms: Terms): Child {
  const paths = pathChoices(delivery);
  const all = delivery.plan.root.at("sets");
  const add = button("Add a set", () => {
    const set = {};
    all.set([...delivery.sets, set]);
    const form = formOf(set);
    forms.append(form);
    form.querySelector("input")?.focus();
  });
  const formOf = (set: Mapping): HTMLElement => {
    const remove = (): void => {
      all.set(delivery.sets.filter((other) => other !== set));
      form.remove();
      add.focus();
    };
    const form = group(
      "Set",
      setForm(Slot.of(set), delivery, terms, paths),
      button("Remove this set", remove, "quiet"),
    );
    return Object.assign(form, { className: "set" });
  };
  const forms = box("sets", delivery.sets.map(formOf));
  return [
    hint(
      "A set is a group of records that have the same evidence. A full test usually needs three sets: ",
      "ordinary writing with its pen data, the two lines, and the circle.",
    ),
    sheetPanel(delivery),
    forms,
    add,
  ];
}
