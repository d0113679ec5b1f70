import type { Files } from "../../host/messages.ts";
import { Activity, message } from "../activity.ts";
import { box, button, type Child, element, fill, list, visible } from "../dom.ts";
import { option, plainMessages, textOf } from "../engine.ts";
import { save } from "../files.ts";
import { Frame } from "../frame.ts";
import type { RecordPlace, RecordShelf } from "../report_view.ts";
import { ByteForm } from "./byte_form.ts";
import { Draft } from "./draft.ts";
import { carryOver, chosenField } from "./inspector_page.ts";
import { RecordList } from "./record_list.ts";

// The editor shows the name and the verdict itself, where they stay in sight.
const pageStyle = "header { display: none; } body { max-width: none; padding: 0 1rem 1rem; }";
// A longer list would make each edit slow. Samples with a finding are always listed, and an offset reaches any.
const listedSamples = 40;

/** The screen on which a copy of one record is inspected and edited. */
export class EditorScreen implements RecordShelf {
  private readonly activity = new Activity();
  private readonly records = new RecordList((record) => this.open(record));
  private readonly frame = new Frame("The record's findings, drawing and fields");
  private readonly form = new ByteForm(() => this.inspect());
  private readonly name = element("h2", { className: "path", tabIndex: -1 });
  private readonly verdict = element("div", { className: "edit-verdict", role: "status" });
  private readonly undo = button("Undo", () => this.move(-1));
  private readonly redo = button("Redo", () => this.move(1));
  private readonly saveParameters = button("Save the parameters", () => this.save("parameters"));
  private readonly desk = element("div", { className: "report", hidden: true });
  readonly view = element("section", {}, this.records.view, this.desk);

  private readonly drafts = new WeakMap<RecordPlace, Draft>();
  private opened?: { place: RecordPlace; draft: Draft };

  constructor(private readonly comeForward: () => void) {
    fill(
      this.desk,
      box(
        "line",
        button("All records", () => this.showDesk(false)),
        this.name,
        element("span", { className: "push" }),
        this.undo,
        this.redo,
        button("Repair", () => this.repair()),
        button("Save the record", () => this.save("record")),
        this.saveParameters,
      ),
      box("panel", this.form.view, this.verdict),
      this.activity.view,
      this.frame.view,
    );
    this.desk.onkeydown = (event) => this.onKey(event);
  }

  list(records: RecordPlace[]): void {
    this.records.show(records);
    // A record that was edited stays, so that no work is lost.
    if (!this.opened?.draft.canMove(-1)) this.showDesk(false);
  }

  open(place: RecordPlace): void {
    this.comeForward();
    this.opened = undefined;
    this.frame.clear();
    fill(this.name, visible(place.path));
    fill(this.verdict);
    this.form.view.hidden = true;
    this.showDesk(true);
    this.name.focus();
    const takeOut = async (): Promise<Draft> => {
      const { path, namesake, format, params, files } = place;
      const details = { path, namesake, format, params, folder: "/out" };
      const { output, written } = await this.activity.engine.request("record", details, files);
      const original = { record: written.get("record") ?? new Uint8Array(), parameters: written.get("parameters") };
      return new Draft(original, format || (JSON.parse(output) as { format?: string }).format);
    };
    void this.activity.run(
      "Opening",
      async () => this.drafts.get(place) ?? takeOut(),
      (draft) => {
        this.drafts.set(place, draft);
        this.opened = { place, draft };
        this.form.show(draft);
        this.form.view.hidden = false;
        this.inspect(true);
      },
    );
  }

  private showDesk(shown: boolean): void {
    this.desk.hidden = !shown;
    this.records.view.hidden = shown;
    this.records.view.querySelector("input")?.focus();
  }

  /** Runs a command on the present version of the record. */
  private run(command: string, words: string[], { place, draft }: { place: RecordPlace; draft: Draft }) {
    const { record, parameters } = draft.current;
    const files: Files = new Map([["/edit/record", record]]);
    if (parameters) files.set("/edit/parameters", parameters);
    // A laboratory's own suite lies among the files of its delivery.
    if (place.suite && place.files.has(place.suite)) for (const file of place.files) files.set(...file);
    const reading = [...option("format", draft.format), ...option("params", parameters && "/edit/parameters")];
    return this.activity.engine.command([command, "/edit/record", ...reading, ...words], files);
  }

  private inspect(isFirst = false, note?: Child): void {
    const { opened } = this;
    if (!opened) return;
    const { draft, place } = opened;
    this.undo.ariaDisabled = String(!draft.canMove(-1));
    this.redo.ariaDisabled = String(!draft.canMove(1));
    this.saveParameters.hidden = !draft.current.parameters;
    this.form.refresh();
    this.desk.ariaBusy = "true";
    const words = ["--html=/out/page.html", `--samples=${listedSamples}`, ...option("suite", place.suite)];
    void this.activity.run(
      "Inspecting",
      () => this.run("inspect", words, opened),
      (outcome) => {
        this.frame.show(textOf(outcome, "page.html"), pageStyle, (page, earlier) => {
          this.adopt(page, earlier, draft);
          const differs = isFirst && !draft.canMove(-1) && !this.verdict.querySelector(`.badge.${place.verdict}`);
          const why = `In the report, the verdict is '${place.verdict}'. Here the record is tested alone: without its wrapper, its statement and its evidence.`;
          this.activity.say(note, differs && message("warning", why));
          this.desk.ariaBusy = null;
        });
      },
    );
  }

  private adopt(page: Document, earlier: Document | undefined, draft: Draft): void {
    const focused = document.activeElement as HTMLElement | null;
    if (earlier) carryOver(earlier, page);
    if (focused?.tagName !== "IFRAME") focused?.focus();
    const verdict = page.querySelector(".verdict");
    fill(this.verdict, verdict ? document.importNode(verdict, true) : undefined);

    const follow = (event: Event): void => {
      const item = (event.target as Element).closest(".linked")?.querySelector<HTMLElement>("[aria-selected]");
      if (!item) return;
      const { name, range } = chosenField(item, draft.current);
      this.form.show(draft, range, name);
    };
    for (const type of ["focusin", "click"]) page.addEventListener(type, follow);
    page.addEventListener("dblclick", (event) => (event.target as Element).closest(".linked") && this.form.focus());
    page.addEventListener("keydown", (event) => this.onKey(event));
    for (const help of page.querySelectorAll(".keys"))
      help.append(" Press E to edit the chosen field, and Escape to come back.");
  }

  private onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isTyping = (event.target as Element).matches("input");
    const withControl = event.ctrlKey || event.metaKey;
    const chosen = this.frame.page?.querySelector<HTMLElement>(".tree [aria-selected]");
    if (key === "escape" && isTyping) (chosen ?? this.undo).focus();
    else if (isTyping) return;
    else if (withControl && (key === "z" || key === "y")) this.move(key === "y" || event.shiftKey ? 1 : -1);
    else if (!withControl && key === "e") this.form.focus();
    else return;
    event.preventDefault();
  }

  private move(steps: number): void {
    const draft = this.opened?.draft;
    if (!draft?.canMove(steps)) return;
    const size = draft.current.record.length;
    draft.move(steps);
    // The chosen bytes may have moved.
    if (draft.current.record.length !== size) this.form.show(draft);
    this.inspect();
  }

  private repair(): void {
    const { opened } = this;
    if (!opened) return;
    void this.activity.run(
      "Repairing",
      () => this.run("encode", ["--repair", "--output=/out/record"], opened),
      (outcome) => {
        const record = outcome.written.get("record") ?? new Uint8Array();
        const { draft } = opened;
        const changes = list(plainMessages(outcome.messages).split("\n"));
        if (
          record.length === draft.current.record.length &&
          record.every((byte, i) => byte === draft.current.record[i])
        ) {
          return this.activity.say(message("attested", changes));
        }
        draft.add({ record, repaired: true });
        this.form.show(draft);
        this.inspect(false, message("pass", "This copy is repaired. You can save it, or undo the repair.", changes));
      },
    );
  }

  private save(part: "record" | "parameters"): void {
    if (!this.opened) return;
    const { place, draft } = this.opened;
    const stem = (place.path.split(/[/!]/).at(-1) ?? "")
      .replace(/\.\w*(?=#|$)/, "")
      .replace(/[^\p{L}\p{N}._-]+/gu, "_");
    const state = draft.current.repaired ? "repaired" : draft.canMove(-1) ? "edited" : "copy";
    save(`${stem}-${state}.${part === "record" ? "bin" : "params"}`, draft.current[part] ?? "");
  }
}
