import { badge, box, button, countOf, element, fill, heading, hint, labelled, list, visible } from "../dom.ts";
import type { RecordPlace } from "../report_view.ts";

const mostListed = 100;

/** Every record of the latest report, also those for which the report's page has no room. */
export class RecordList {
  private readonly search = element("input", { type: "search", oninput: () => this.draw() });
  private readonly found = box("records");
  readonly view = box("page", heading("Choose a record"), labelled("Find by name or verdict", this.search), this.found);
  private records: RecordPlace[] = [];

  constructor(private readonly open: (record: RecordPlace) => void) {
    this.draw();
  }

  show(records: RecordPlace[]): void {
    this.records = records;
    this.search.value = "";
    this.draw();
  }

  private draw(): void {
    const words = this.search.value.toLowerCase().split(/\s+/);
    const matches = this.records.filter(({ path, verdict }) =>
      words.every((word) => verdict === word || path.toLowerCase().includes(word)),
    );
    const rowOf = (record: RecordPlace) => [
      badge(record.verdict),
      button(visible(record.path), () => this.open(record), "quiet"),
    ];
    fill(
      this.found,
      this.records.length === 0
        ? hint("There are no records yet. Check some files first, and they will be listed here.")
        : hint(countOf(matches.length, "record"), matches.length > mostListed && `; the first ${mostListed} are shown`),
      list(matches.slice(0, mostListed).map(rowOf)),
    );
  }
}
