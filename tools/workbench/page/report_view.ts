import { zipSync } from "fflate";
import type { Files, Outcome } from "../host/messages.ts";
import { message } from "./activity.ts";
import { box, button, type Child, element, fill } from "./dom.ts";
import { outOfMemory, plainMessages, textOf } from "./engine.ts";
import { save } from "./files.ts";
import { Frame } from "./frame.ts";

/** All that it takes to find a record of a report again, and to read it as the run did. */
export interface RecordPlace {
  path: string;
  verdict: string;
  namesake: number;
  files: Files;
  suite?: string;
  format?: string;
  params?: string;
}
export type Reading = Pick<RecordPlace, "files" | "suite" | "format" | "params">;

export interface RecordShelf {
  list(records: RecordPlace[]): void;
  open(record: RecordPlace): void;
}

export function placesOf(outcome: Outcome, readingOf: (set?: string) => Reading): RecordPlace[] {
  const seen = new Map<string, number>();
  return (outcome.outline?.records ?? []).map(({ path, verdict, set }) => {
    const key = `${set}\0${path}`;
    const namesake = seen.get(key) ?? 0;
    seen.set(key, namesake + 1);
    return { path, verdict, namesake, ...readingOf(set) };
  });
}

const openButtonStyle = `
  .open-record { margin-left: .6rem; padding: 0 .5rem; border: 1px solid var(--link); border-radius: 5px;
    background: none; color: var(--link); font: inherit; font-size: .85rem; white-space: nowrap; cursor: pointer; }
  @media print { .open-record { display: none; } }`;

/** The pages of one run, and buttons that save its files. */
export class ReportView {
  private readonly frame = new Frame("Report");
  private readonly tools = box("tools");
  readonly view = element("div", { className: "report", hidden: true }, this.tools, this.frame.view);

  constructor(private readonly shelf: RecordShelf) {}

  clear(): void {
    this.view.hidden = true;
    this.frame.clear();
    this.shelf.list([]);
  }

  /** `pages` has the title and the file of each page that can be shown. The first is shown at once. */
  show(outcome: Outcome, records: RecordPlace[], pages: [string, string][], ...notes: Child[]): void {
    const switches = pages.map(([title, name]) => {
      const made = button(title, () => {
        for (const each of switches) each.ariaPressed = String(each === made);
        this.frame.show(textOf(outcome, name), openButtonStyle, (page) => this.addOpenButtons(page, records));
      });
      return made;
    });
    const files = [...outcome.written].sort(([a], [b]) => a.localeCompare(b));
    const warnings = plainMessages(outcome.messages.replace(/^sigconform: info: .*$/gm, ""));
    fill(
      this.tools,
      outcome.lackedMemory && message("warning", outOfMemory),
      warnings && message("warning", warnings),
      notes,
      box(
        "line",
        pages.length > 1 && switches,
        button("Print", () => this.frame.print()),
        element("span", { className: "soft push" }, "Save:"),
        files.map(([name, content]) => button(name, () => save(name, content), "quiet")),
        button(
          "all as a Zip",
          () => save("sigconform-reports.zip", zipSync(Object.fromEntries(files), { level: 0 })),
          "quiet",
        ),
      ),
    );
    this.view.hidden = false;
    this.shelf.list(records);
    switches[0]?.click();
  }

  private addOpenButtons(page: Document, records: RecordPlace[]): void {
    for (const item of page.querySelectorAll<HTMLElement>("[data-record]")) {
      const record = records[Number(item.dataset.record)];
      if (record) item.querySelector("code")?.after(button("Open", () => this.shelf.open(record), "open-record"));
    }
  }
}
