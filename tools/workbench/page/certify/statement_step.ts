import type { Certifying } from "../../state/certifying.ts";
import type { Requirement, Terms } from "../../state/engine.ts";
import { isYes, Slot, textsIn } from "../../state/tree.ts";
import { box, button, type Child, type Choice, element, fill, folded, hint } from "../dom.ts";
import { choiceField, group, standingFor, textField, textInput, tickBox, tickList } from "./fields.ts";

const rangeOrigins: Choice[] = [
  ["", "not stated"],
  ["data-sheet", "the data sheet"],
  ["records", "the records"],
];

const lower = (slot: Slot): string[] => textsIn(slot.get()).map((text) => text.toLowerCase());

function rangeRows(ranges: Slot, claimed: string[], terms: Terms): HTMLElement {
  const shown = terms.channels.filter(({ name }) => claimed.includes(name.toLowerCase()) || ranges.at(name).get());
  const rows = shown.map(({ name, unit }) => {
    const range = ranges.at(name);
    const end = (index: number, words: string): HTMLElement => {
      const slot = new Slot(
        () => textsIn(range.get())[index],
        (value) => {
          const ends = [0, 1].map((i) => (i === index ? value : textsIn(range.get())[i]) ?? "");
          range.set(ends.some(Boolean) ? ends : undefined);
        },
        [...range.keys, index],
      );
      return textInput(slot, { size: 8, ariaLabel: `${words} value of ${name}` });
    };
    return box("line range", element("b", {}, name), end(0, "Least"), "to", end(1, "Greatest"), unit);
  });
  return box("columns", rows);
}

/** Pairs of a vendor's number and another number. */
function identifiers(state: Certifying, slot: Slot, title: string, second: string): HTMLElement {
  const rows = slot.items.map((pair) =>
    box(
      "line",
      textField(pair.at("vendor"), "Vendor's number"),
      textField(pair.at(second), `Number of the ${second}`),
      button("Remove", () => state.remove("These two numbers will be removed.", pair), "quiet"),
    ),
  );
  return group(
    title,
    rows,
    button("Add one", () => state.append(slot), "quiet"),
  );
}

/** A statement may give a technology by its name or by its code. */
function technologyCodes(slot: Slot, terms: Terms): Slot {
  const codeOf = (text: string): string => terms.technologies.find(({ name }) => name === text)?.code ?? text;
  return slot.shownAs(() => lower(slot).map(codeOf));
}

function answers(slot: Slot, questions: Requirement[], formats: string[]): Child {
  const asked = questions.filter(
    ({ id, formats: its }) => isYes(slot.at(id).get()) || its.some((f) => formats.includes(f)),
  );
  return asked.map(({ id, summary, clause }) =>
    standingFor(
      slot.at(id),
      tickBox(
        isYes(slot.at(id).get()),
        (checked) => slot.at(id).set(String(checked)),
        element("b", {}, id),
        ` ${summary} `,
        element("span", { className: "soft" }, `(${clause})`),
      ),
    ),
  );
}

/** The supplier's conformance statement, as a form. */
export function statementForm(state: Certifying, terms: Terms): Child {
  const { statement } = state;
  const [ranges, questions] = [box(""), box("")];
  const draw = (): void => {
    const [formats, channels] = [lower(statement.at("formats")), lower(statement.at("channels"))];
    const byFormat = statement.at("format_ranges");
    const ofFormats = terms.formats
      .filter((format) => formats.includes(format) || byFormat.at(format).get())
      .map((format) => group(format, rangeRows(byFormat.at(format), channels, terms)));
    fill(
      ranges,
      hint("Take these from the data sheet. For a channel with no scale, give the stored numbers."),
      rangeRows(statement.at("ranges"), channels, terms),
      box(
        "columns",
        choiceField(
          statement.at("ranges_from"),
          "Where these ranges come from",
          rangeOrigins,
          undefined,
          "Ranges that come from the records prove nothing about them, so they are only attested.",
        ),
      ),
      Object.assign(folded("Ranges that differ from format to format", ofFormats), { open: Boolean(byFormat.get()) }),
    );
    fill(
      questions,
      group(
        "Optional requirements that the product supports",
        hint("Each one that you tick must be used by at least one record."),
        answers(statement.at("optional"), terms.optional, formats),
      ),
      group(
        "What the supplier confirms",
        hint(
          "No record can show these (level 3C), so the reports call them attested. ",
          "Do not tick what the records do not have, such as a vendor's number.",
        ),
        answers(statement.at("attestations"), terms.attestations, formats),
        textField(statement.at("attested_by"), "Who confirms this, and when"),
      ),
    );
  };
  draw();
  return [
    box(
      "columns",
      textField(statement.at("supplier"), "Supplier"),
      textField(statement.at("product"), "Product"),
      textField(statement.at("product_version"), "Product version"),
      textField(statement.at("serial_number"), "Serial number (optional)"),
    ),
    tickList(statement.at("formats"), "Formats that the product writes", terms.formats, draw),
    tickList(
      statement.at("channels"),
      "Channels that it writes",
      terms.channels.map(({ name }) => name),
      draw,
    ),
    group("The range that the device can deliver", ranges),
    tickList(
      technologyCodes(statement.at("technologies"), terms),
      "Capture technologies",
      terms.technologies.map(({ code, meaning }) => [code, meaning]),
    ),
    box(
      "columns",
      identifiers(state, statement.at("devices"), "Devices", "type"),
      identifiers(state, statement.at("quality_algorithms"), "Quality algorithms", "algorithm"),
    ),
    questions,
  ];
}
