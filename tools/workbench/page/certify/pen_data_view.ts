import type { Files } from "../../host/messages.ts";
import type { Engine, PenDataPreview, Terms } from "../../state/engine.ts";
import { commaText, type Slot, unitOf } from "../../state/tree.ts";
import { forThePage } from "../../state/wording.ts";
import { message, problem } from "../activity.ts";
import { box, type Child, countOf, element, fill, folded, hint, labelled, list, select, visible } from "../dom.ts";
import { textInput } from "./fields.ts";

const listIn = (slot: Slot): string => commaText(slot).text;

function drawing(points: [number, number][]): Child {
  if (points.length === 0) return undefined;
  const svg = (tag: string, attributes: Record<string, string>): Element => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    return made;
  };
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const [width, height] = [Math.max(...xs) - left, top - Math.min(...ys)];
  const scale = 300 / (Math.max(width, 2 * height) || 1);
  const picture = svg("svg", {
    class: "plot",
    role: "img",
    "aria-label": "The path of the pen",
    viewBox: "-10 -10 320 170",
  });
  picture.append(
    svg("polyline", {
      class: "ink",
      points: points.map(([x, y]) => `${(x - left) * scale},${(top - y) * scale}`).join(" "),
    }),
  );
  return element(
    "figure",
    {},
    picture,
    element(
      "figcaption",
      {},
      "The path of the pen, also where it is lifted. It should not be mirrored or upside down.",
    ),
  );
}

const row = (tag: "td" | "th", cells: Child[]): HTMLElement =>
  element(
    "tr",
    {},
    cells.map((cell) => element(tag, {}, cell)),
  );

/** Shows what a set's pen data is read as, and lets its columns and units be chosen. */
export function penDataView(set: Slot, path: string, files: Files, terms: Terms, engine: Engine): HTMLElement {
  const [columns, units, rate] = [set.at("columns"), set.at("units"), set.at("rate")];
  const [table, unitFields, reading] = [box("scrolls"), box("columns"), element("div", { role: "status" })];
  const asWritten = box("columns");
  const view = box(
    "pen-data",
    hint(`Preview of ${visible(path)}`),
    table,
    unitFields,
    reading,
    folded("Columns and rate as text", asWritten),
  );
  let latest = 0;
  let knownColumns: PenDataPreview["columns"] = {};
  let drawnControls = "";

  /** The channel of each column. It is known from the plan if that names them by position, else from the reading. */
  function channelsOf(preview: PenDataPreview): string[] {
    const named =
      listIn(columns).includes("=") || !listIn(columns) ? undefined : listIn(columns).toUpperCase().split(",");
    const width = Math.max(0, ...preview.rows.map((cells) => cells.length));
    return Array.from({ length: width }, (_, i) => (named ? named[i]?.trim() : knownColumns[i]) || "-");
  }

  function drawControls(preview: PenDataPreview): void {
    const focused = view.contains(document.activeElement) && document.activeElement?.ariaLabel;
    const channels = channelsOf(preview);
    const used = terms.channels.filter(
      ({ name }) =>
        channels.includes(name) || unitOf(units, name).text || preview.channels.some((read) => read.name === name),
    );
    // The user may be typing in one of them by now.
    const controls = JSON.stringify([channels, used, listIn(columns)]);
    if (controls === drawnControls) return;
    drawnControls = controls;
    const choosers = channels.map((channel, i) => {
      const choices = terms.channels.map(({ name }) => name);
      const made = select([["-", "not used"], ...choices], channel, (value) => {
        channels[i] = value;
        columns.set(channels.join(","));
      });
      return Object.assign(made, { ariaLabel: `Channel of column ${i + 1}` });
    });
    const headings = preview.headings.length > 0 && row("th", preview.headings);
    fill(
      table,
      channels.length > 0 &&
        element(
          "table",
          {},
          row("th", choosers),
          headings,
          preview.rows.map((cells) => row("td", cells)),
        ),
    );
    const unitField = ({ name, units: choices }: Terms["channels"][number]): HTMLElement =>
      labelled(`Unit of ${name}`, textInput(unitOf(units, name), { ariaLabel: `Unit of ${name}` }), choices);
    fill(unitFields, used.map(unitField));
    fill(
      asWritten,
      labelled(
        "Columns",
        textInput(commaText(columns), { ariaLabel: "Columns" }),
        "By position, as Y,X,T,-,F, or by name, as X=left,T=stamp",
      ),
      labelled(
        "Samples per second",
        textInput(rate, { ariaLabel: "Samples per second" }),
        "Only for pen data that has no times",
      ),
    );
    if (focused) view.querySelector<HTMLElement>(`[aria-label="${CSS.escape(focused)}"]`)?.focus();
  }

  function drawReading(preview: PenDataPreview): void {
    if (preview.problem) {
      fill(reading, problem(preview.problem));
      return;
    }
    const ranges = preview.channels.map(
      ({ name, least, greatest, unit }) => `${name} runs from ${least} to ${greatest} ${unit}`,
    );
    const summary = message(
      "attested",
      `${countOf(preview.samples ?? 0, "sample")} were read. Are these sizes right?`,
      list(ranges),
    );
    fill(reading, box("columns", box("", summary, list(preview.notes.map(forThePage))), drawing(preview.points)));
  }

  async function update(): Promise<void> {
    const number = ++latest;
    view.ariaBusy = "true";
    try {
      const options = { columns: listIn(columns), units: listIn(units), rate: rate.text };
      const preview = await engine.previewPenData(path, files, options);
      // A wrong unit says nothing about the columns.
      const read = preview.problem ? await engine.previewPenData(path, files, { ...options, units: "" }) : preview;
      if (number !== latest) return;
      if (!read.problem) knownColumns = read.columns;
      drawControls(preview);
      drawReading(preview);
    } catch (error) {
      if (number === latest) fill(reading, problem(error));
    }
    if (number === latest) view.ariaBusy = null;
  }

  let pause: ReturnType<typeof setTimeout>;
  view.oninput = () => {
    ++latest;
    view.ariaBusy = "true";
    clearTimeout(pause);
    pause = setTimeout(update, 250);
  };
  view.onchange = update;
  void update();
  return view;
}
