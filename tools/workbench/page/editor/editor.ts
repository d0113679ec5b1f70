import type { Draft, Part, Version } from "../../state/draft.ts";
import type { Alternative, Editing, Inspection } from "../../state/editing.ts";
import { forThePage } from "../../state/wording.ts";
import { Activity, message } from "../activity.ts";
import { group } from "../certify/fields.ts";
import { box, button, type Child, element, fill, hint, list, Panel, visible } from "../dom.ts";
import { save } from "../files.ts";
import { Frame } from "../frame.ts";
import { ByteForm } from "./byte_form.ts";
import { areasOf, carryOver, chosenField } from "./inspector_page.ts";
import { RecordList } from "./record_list.ts";

// The editor shows the name and the verdict itself, where they stay in sight.
const pageStyle = "header, .command-line { display: none; } body { max-width: none; padding: 0 1rem 1rem; }";

interface Shown {
  draft?: Draft;
  version?: Version;
  inspection?: Inspection;
}

/** The screen on which a copy of one record is inspected and edited. */
export class EditorScreen {
  private readonly activities: Activity[];
  private readonly records: RecordList;
  private readonly form: ByteForm;
  private readonly frame = new Frame("The record's findings, drawing and fields");
  private readonly name = element("h2", { className: "path", tabIndex: -1 });
  private readonly verdict = element("div", { className: "edit-verdict", role: "status" });
  private readonly notes = new Panel();
  private readonly alternatives = new Panel("alternatives");
  private readonly undo = button("Undo", () => this.state.move(-1));
  private readonly redo = button("Redo", () => this.state.move(1));
  private readonly copyTag = element("b", { className: "tag copy" });
  private readonly saveRecord = button("Save the record", () => this.save("record"));
  private readonly saveParameters = button("Save the parameters", () => this.save("parameters"));
  private readonly desk = element("div", { className: "report", hidden: true });
  readonly view: HTMLElement;
  private shown: Shown = {};

  constructor(private readonly state: Editing) {
    this.activities = [new Activity(state.errands), new Activity(state.inspection)];
    this.records = new RecordList(state);
    this.form = new ByteForm(state);
    const [errands, inspecting] = this.activities.map(({ view }) => view);
    fill(
      this.desk,
      box(
        "line",
        button("All records", () => state.show()),
        this.name,
        this.copyTag,
        element("span", { className: "push" }),
        this.undo,
        this.redo,
        button("Repair", () => state.repair()),
        this.saveRecord,
        this.saveParameters,
      ),
      box("panel", this.form.view, this.verdict),
      inspecting,
      this.notes.view,
      this.alternatives.view,
      this.frame.view,
    );
    this.view = element("section", {}, errands, this.records.view, this.desk);
    this.desk.onkeydown = (event) => this.onKey(event);
  }

  draw(): void {
    const { state, shown } = this;
    const { draft } = state;
    this.shown = { draft, version: draft?.current, inspection: state.inspection.value };
    this.desk.hidden = !draft;
    this.records.view.hidden = Boolean(draft) || state.errands.status.kind === "busy";
    for (const activity of this.activities) activity.draw();
    if (draft !== shown.draft) {
      this.frame.clear();
      this.form.setAreas([]);
      (draft ? this.name : this.records.view.querySelector("input"))?.focus();
    }
    if (draft) this.drawDesk(draft, shown);
    else this.records.draw();
  }

  private drawDesk(draft: Draft, shown: Shown): void {
    const { state } = this;
    const { inspection } = this.shown;
    this.undo.ariaDisabled = String(!draft.canMove(-1));
    this.redo.ariaDisabled = String(!draft.canMove(1));
    const isPreview = Boolean(state.subject?.alternative);
    this.form.view.hidden = this.saveRecord.hidden = isPreview;
    this.saveParameters.hidden = isPreview || !draft.current.parameters;
    fill(this.name, visible(draft.place.path));
    this.copyTag.hidden = draft.current === draft.original;
    fill(this.copyTag, `your edited copy${draft.isUnsaved ? ", not saved" : ""}`);
    if (draft.current !== shown.version) this.form.follow(draft.current);
    this.notes.show([draft.current, inspection, state.whyNoRepair], () => this.notesOn(draft, inspection));
    // They stay while another of them is inspected, so that the chosen one keeps the focus.
    const offered = state.alternatives;
    this.alternatives.show([offered], () => offered.length > 0 && this.choiceAmong(offered));

    // While the next page is made, the last one stays, so that nothing flickers. Its verdict goes at once.
    const isBusy = state.inspection.status.kind === "busy";
    this.frame.view.classList.toggle("outdated", isBusy);
    if (!inspection && !isBusy) this.frame.clear();
    if (inspection === shown.inspection && draft === shown.draft) return;
    fill(this.verdict);
    if (inspection)
      this.frame.show(inspection.page, pageStyle, (page, earlier) => this.adopt(page, earlier, inspection));
  }

  private notesOn({ current, original, place }: Draft, inspection?: Inspection): Child {
    const { whyNoRepair } = this.state;
    const isListed = this.state.records.includes(place);
    const differs =
      isListed &&
      current === original &&
      inspection &&
      !inspection.subject.alternative &&
      inspection.verdict !== place.verdict;
    const why = `In the report, the verdict is '${place.verdict}'. Here the record is tested alone: without its wrapper, its statement and its evidence.`;
    const repairs = current.repairs && list(current.repairs.map(forThePage));
    return [
      repairs && message("attested", "This copy is repaired. You can save it, or undo the repair.", repairs),
      whyNoRepair && message("attested", forThePage(whyNoRepair)),
      differs && message("warning", why),
    ];
  }

  private choiceAmong(alternatives: Alternative[]): Child {
    const choice = (number: number | undefined, ...words: Child[]): HTMLElement => {
      const checked = number === this.state.subject?.alternative;
      const onchange = (): void => this.state.chooseAlternative(number);
      const input = element("input", { type: "radio", name: "alternative", checked, onchange });
      return element("label", { className: "tick" }, input, element("span", {}, words));
    };
    return group(
      "Possible causes",
      hint("The cause is not certain. Choose one to see the signature that it gives. Repair then uses that one."),
      choice(undefined, "The record as it is"),
      alternatives.map(({ number, mistakes, values, conforms }) =>
        choice(
          number,
          element("b", {}, `${number}. ${mistakes.map(({ title }) => title).join("; ")}`),
          values.length > 0 && ` (${values.map(({ field, value }) => `${field}: ${value}`).join(", ")})`,
          !conforms && " Other faults remain.",
        ),
      ),
    );
  }

  private adopt(page: Document, earlier: Document | undefined, inspection: Inspection): void {
    if (inspection !== this.state.inspection.value) return;
    const { version, suite, format, alternative } = inspection.subject;
    const hadFocus = earlier?.hasFocus();
    if (earlier && !alternative) carryOver(earlier, page);
    const marked = hadFocus ? page.querySelector<HTMLElement>("[aria-selected]") : undefined;
    if (hadFocus) (marked ?? this.undo).focus({ preventScroll: true });
    if (alternative)
      page.documentElement.scrollTop = (page.querySelector(".pictures")?.getBoundingClientRect().top ?? 0) - 10;
    const verdict = page.querySelector(".verdict");
    const rules = `Suite: ${visible(suite)}.${format && ` Read as ${format}.`}`;
    fill(
      this.verdict,
      verdict ? document.importNode(verdict, true) : undefined,
      element("span", { className: "soft" }, rules),
    );
    if (alternative) {
      const words = `This is the verdict on the record as it is. Below is a preview of cause ${alternative}. Press Repair to keep it, or choose “The record as it is” to edit.`;
      this.verdict.querySelector(".verdict > :last-child")?.replaceChildren(words);
      return;
    }

    const areas = areasOf(page, version);
    this.form.setAreas(areas);
    // A click on another field may have applied an edit, and so came too early for the form.
    if (marked) this.form.show(chosenField(marked, areas));
    const follow = (event: Event): void => {
      const item = (event.target as Element).closest(".linked")?.querySelector<HTMLElement>("[aria-selected]");
      if (item && version === this.state.draft?.current) this.form.show(chosenField(item, areas));
    };
    for (const type of ["focusin", "click"]) page.addEventListener(type, follow);
    page.addEventListener("dblclick", (event) => (event.target as Element).closest(".linked") && this.form.focus());
    page.addEventListener("keydown", (event) => this.onKey(event));
    for (const help of page.querySelectorAll(".keys"))
      help.append(" Press E to edit the chosen field, and Escape to come back.");
  }

  private onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isTyping = (event.target as Element).matches("input, select");
    const withControl = event.ctrlKey || event.metaKey;
    const chosen = this.frame.page?.querySelector<HTMLElement>(".tree [aria-selected]");
    if (key === "escape" && isTyping) {
      this.form.refresh();
      (chosen ?? this.undo).focus();
    } else if (isTyping) return;
    else if (withControl && (key === "z" || key === "y")) this.state.move(key === "y" || event.shiftKey ? 1 : -1);
    else if (!withControl && key === "e") this.form.focus();
    else return;
    event.preventDefault();
  }

  private save(part: Part): void {
    const file = this.state.save(part);
    if (file) save(...file);
  }
}
