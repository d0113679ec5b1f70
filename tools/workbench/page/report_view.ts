import type { Outcome } from "../host/messages.ts";
import { outOfMemory, plainMessages, textOf } from "../state/engine.ts";
import type { RecordPlace } from "../state/records.ts";
import { forThePage } from "../state/wording.ts";
import { message } from "./activity.ts";
import { box, button, type Child, element, Panel } from "./dom.ts";
import { save, saveAsZip } from "./files.ts";
import { Frame } from "./frame.ts";
import { printPage } from "./printing.ts";

export type Opener = (record: RecordPlace) => void;

/** The title and the file of each page that can be shown. The first is shown at once. */
type Pages = [string, string][];
export const campaignPages: Pages = [
  ["Certificate", "certificate.html"],
  ["Full report", "report.html"],
];

export const saveReports = ({ written }: Outcome): Promise<void> =>
  saveAsZip("sigconform-reports.zip", new Map([...written].sort(([a], [b]) => a.localeCompare(b))));

const openButtonStyle = `
  .open-record { margin-left: .6rem; padding: 0 .5rem; border: 1px solid var(--link); border-radius: 5px;
    background: none; color: var(--link); font: inherit; font-size: .85rem; white-space: nowrap; cursor: pointer; }`;

/** The pages of one run, and buttons that save its files. */
export class ReportView {
  private readonly frame = new Frame("Report");
  private readonly tools = new Panel("tools");
  readonly view = element("div", { className: "report", hidden: true }, this.tools.view, this.frame.view);

  constructor(
    private readonly pages: Pages,
    private readonly hooks: { open?: Opener; onSaved?(outcome: Outcome): void },
  ) {}

  show(outcome?: Outcome, records: RecordPlace[] = []): void {
    this.view.hidden = !outcome;
    this.tools.show([outcome], () => {
      this.frame.clear();
      return outcome && this.toolsFor(outcome, records);
    });
  }

  private toolsFor(outcome: Outcome, records: RecordPlace[]): Child {
    const switches = this.pages.map(([title, name]) => {
      const made = button(title, () => {
        for (const each of switches) each.ariaPressed = String(each === made);
        this.frame.show(textOf(outcome, name), openButtonStyle, (page) => this.addOpenButtons(page, records));
      });
      return made;
    });
    switches[0]?.click();
    const files = [...outcome.written].sort(([a], [b]) => a.localeCompare(b));
    const warnings = plainMessages(outcome.messages.replace(/^sigconform: info: .*$/gm, ""));
    return [
      outcome.lackedMemory && message("warning", outOfMemory),
      warnings && message("warning", forThePage(warnings)),
      box(
        "line",
        switches.length > 1 && switches,
        button("Print", () => printPage()),
        element("span", { className: "soft push" }, "Save:"),
        files.map(([name, content]) => !name.includes("/") && button(name, () => save(name, content), "quiet")),
        button("all as a Zip", () => saveReports(outcome).then(() => this.hooks.onSaved?.(outcome)), "quiet"),
      ),
    ];
  }

  private addOpenButtons(page: Document, records: RecordPlace[]): void {
    for (const item of page.querySelectorAll<HTMLElement>("[data-record]")) {
      const record = records[Number(item.dataset.record)];
      if (record) item.querySelector("code")?.after(button("Open", () => this.hooks.open?.(record), "open-record"));
    }
  }
}
