import type { Certifying } from "../../state/certifying.ts";
import { besidePlan, type Delivery, fromPlan } from "../../state/delivery.ts";
import { type Engine, option, type Terms } from "../../state/engine.ts";
import { isYaml, only } from "../../state/files.ts";
import { type Slot, textsIn } from "../../state/tree.ts";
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
import { save } from "../files.ts";
import { Frame } from "../frame.ts";
import { printPage } from "../printing.ts";
import { choiceField, group, linesField, standingFor, textField } from "./fields.ts";
import { penDataView } from "./pen_data_view.ts";

/** What the forms of the steps work with. */
export interface FormContext {
  state: Certifying;
  terms: Terms;
  engine: Engine;
}

const mostPaths = 1000;
const sheetStyle = "@page { margin: 0; } body { margin: 0; } svg { display: block; }";
const movements: Record<string, string> = { lines: "the two lines", circle: "the circle", still: "a pen held still" };
const levels: Choice[] = [
  ["", "level 3, with evidence"],
  ["2", "level 2, from the records alone"],
  ["1", "level 1, from the records alone"],
];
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
    folders: nearest([...folders]).map((path) => [fromPlan(delivery, path), `${visible(path)}/`]),
    files: nearest(paths).map((path) => [fromPlan(delivery, path), visible(path)]),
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
      return i === 0
        ? labelled("Records", standingFor(slot, made))
        : Object.assign(made, { ariaLabel: "More records" });
    });
    fill(view, choosers);
    view.querySelectorAll("select")[focused]?.focus();
  };
  draw();
  return view;
}

function setForm(set: Slot, { state, terms, engine }: FormContext, paths: ReturnType<typeof pathChoices>): Child {
  const { delivery } = state;
  const source = set.at("source");
  const preview = box("");
  const drawPreview = (): void => {
    const named = besidePlan(delivery, source.text);
    const path = [...delivery.files.keys()].find(
      (each) => each === named || (each.startsWith(`${named}/`) && !each.includes("/.")),
    );
    fill(preview, source.text && path && penDataView(set, path, delivery.files, terms, engine));
  };
  const sources = select([["", "none"], ...paths.files, ...paths.folders], source.text, async (path) => {
    const described = ["columns", "units", "rate"].map((key) => set.at(key)).filter((slot) => slot.get());
    if (path || described.length === 0) {
      source.set(path);
      drawPreview();
    } else if (
      !(await state.remove("Without pen data, its columns and units are removed too.", source, ...described))
    ) {
      sources.value = source.text;
    }
  });
  drawPreview();
  const stimuli = terms.stimuli.map((name): Choice => [name, movements[name] ?? name]);
  return [
    box(
      "columns",
      textField(set.at("name"), "Name of the set"),
      recordsField(set.at("records"), [...paths.folders, ...paths.files, [".", "all the files"]]),
      choiceField(set.at("origin"), "Who made these records", origins),
      choiceField(set.at("stimulus"), "What the records show", [["", "ordinary writing"], ...stimuli]),
      labelled(
        "Pen data that they were made from",
        standingFor(source, sources),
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

function sheetPanel({ state, engine }: FormContext): HTMLElement {
  const frame = new Frame("The sheet");
  const failure = element("div", { role: "status" });
  const withSheet = (use: (svg: string) => void) => (): void => {
    engine.command(["sheet", ...option("suite", state.suite)], only(state.delivery.files, isYaml)).then(
      ({ output }) => use(output),
      (error) => fill(failure, problem(error)),
    );
  };
  const print = (svg: string): void =>
    frame.show(
      `<!DOCTYPE html><title>The sheet</title><style>${sheetStyle}</style>${svg.slice(svg.indexOf("<svg"))}`,
      "",
      printPage,
    );
  frame.view.hidden = true;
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
export function setsForm(context: FormContext): Child {
  const { state } = context;
  const paths = pathChoices(state.delivery);
  const sets = state.plan.at("sets");
  const forms = sets.items.map((set) => {
    const remove = button(
      "Remove this set",
      () => state.remove("This set and its entries will be removed.", set),
      "quiet",
    );
    return Object.assign(group("Set", setForm(set, context, paths), remove), { className: "set" });
  });
  const level = state.plan.at("level").shownAs((text) => (text === "3" ? "" : text));
  return [
    hint(
      "A set is a group of records that have the same evidence. Level 3 usually needs three sets: ",
      "ordinary writing with its pen data, the two lines, and the circle. For level 2, one set with no evidence is enough.",
    ),
    box("columns", choiceField(level, "Level to certify", levels)),
    sheetPanel(context),
    box("sets", forms),
    button("Add a set", () => state.append(sets)),
  ];
}
