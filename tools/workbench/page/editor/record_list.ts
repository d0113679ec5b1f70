import type { Draft } from "../../state/draft.ts";
import type { Editing } from "../../state/editing.ts";
import type { RecordPlace } from "../../state/records.ts";
import {
  badge,
  box,
  button,
  type Child,
  countOf,
  element,
  heading,
  hint,
  labelled,
  list,
  Panel,
  visible,
} from "../dom.ts";

const mostListed = 100;

const tag = (words: string): HTMLElement => element("span", { className: "tag" }, words);

/** The edited copies, and every record of the present reports, also those for which a report's page has no room. */
export class RecordList {
  private readonly search = element("input", { type: "search", oninput: () => this.draw() });
  private readonly edited = new Panel("records edited");
  private readonly found = new Panel("records");
  readonly view = box(
    "page",
    this.edited.view,
    heading("Choose a record"),
    labelled("Find by name or verdict", this.search),
    this.found.view,
  );

  constructor(private readonly state: Editing) {}

  draw(): void {
    const { edited, records } = this.state;
    const drafts = edited.flatMap((draft) => [draft, draft.isUnsaved]);
    this.edited.show(drafts, () => edited.length > 0 && [heading("Edited copies"), list(edited.map(this.draftRow))]);
    this.found.show([this.search.value, records[0], records.at(-1), ...edited], () =>
      this.matchesAmong(records, edited),
    );
  }

  private readonly draftRow = (draft: Draft): Child => [
    button(visible(draft.place.path), () => this.state.show(draft), "quiet"),
    draft.isUnsaved && tag("not saved"),
    button("Discard", () => this.state.discard(draft), "quiet push"),
  ];

  private matchesAmong(records: RecordPlace[], edited: Draft[]): Child {
    if (records.length === 0)
      return hint("There are no records yet. Check some files first, and they will be listed here.");
    const words = this.search.value.toLowerCase().split(/\s+/);
    const matches = records.filter(({ path, verdict }) =>
      words.every((word) => verdict === word || path.toLowerCase().includes(word)),
    );
    const rowOf = (record: RecordPlace): Child => [
      badge(record.verdict),
      button(visible(record.path), () => this.state.open(record), "quiet"),
      record.set && tag(visible(record.set)),
      edited.some((draft) => draft.mayBeOf(record)) && tag("has an edited copy"),
    ];
    return [
      hint(countOf(matches.length, "record"), matches.length > mostListed && `; the first ${mostListed} are shown`),
      list(matches.slice(0, mostListed).map(rowOf)),
    ];
  }
}
