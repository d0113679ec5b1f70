import { type Checking, type CheckOptions, usualOptions } from "../state/checking.ts";
import type { Terms } from "../state/engine.ts";
import type { Given } from "../state/files.ts";
import { Activity, message } from "./activity.ts";
import { examples } from "./built_in.ts";
import { box, button, element, heading, hint, labelled, Panel, paragraph, select, visible } from "./dom.ts";
import { chooser } from "./files.ts";
import { type Opener, ReportView } from "./report_view.ts";

/** The screen on which files are checked. */
export class CheckScreen {
  readonly view: HTMLElement;
  private readonly activity: Activity;
  private readonly report: ReportView;
  private readonly inForce = new Panel();
  private readonly suite: HTMLSelectElement;
  private readonly format: HTMLSelectElement;
  private readonly welcome = box(
    "welcome",
    heading("Drop signature records here"),
    paragraph("You can drop files, folders or archives, or paste a record as hex or base64. Checking starts at once."),
    hint("It reads the formats of ISO/IEC 19794-7 (2014 and 2007) and ISO/IEC 19794-11."),
  );

  constructor(
    private readonly state: Checking,
    terms: Terms,
    open: Opener,
  ) {
    this.activity = new Activity(state.report);
    this.report = new ReportView([["Report", "report.html"]], { open });
    this.suite = select(terms.suites, usualOptions.suite, (suite) => state.setOptions({ suite }));
    this.format = select([["", "detect it"], ...terms.formats], "", (format) => state.setOptions({ format }));
    const options = element(
      "div",
      { className: "panel line", hidden: true },
      labelled("Suite (the set of rules)", this.suite),
      labelled("Format", this.format),
      chooser("Choose parameters for compact records", "file", async (file) => state.giveParameters(await file)),
    );
    const pasting = this.pasteForm();
    const example = (words: string, folder: string): HTMLElement =>
      button(words, () => state.give(examples(`examples/${folder}`)), "quiet");
    const toggle = (words: string, part: HTMLElement): HTMLElement => {
      const made = button(words, () => {
        part.hidden = !part.hidden;
        made.ariaExpanded = String(!part.hidden);
        part.querySelector<HTMLElement>("textarea, select")?.focus();
      });
      made.ariaExpanded = "false";
      return made;
    };
    this.view = element(
      "section",
      {},
      box(
        "line",
        chooser("Choose files", "files", this.receive, "main"),
        chooser("Choose a folder", "folder", this.receive),
        toggle("Paste", pasting),
        toggle("Options", options),
        element("span", { className: "soft push" }, "Try an example:"),
        example("good records", "good"),
        example("faulty records", "faulty"),
      ),
      pasting,
      options,
      this.inForce.view,
      this.activity.view,
      this.welcome,
      this.report.view,
    );
  }

  readonly receive = (files: Given): void => this.state.give(files);

  draw(): void {
    const { state } = this;
    const { suite, format, parameters } = state.options;
    [this.suite.value, this.format.value] = [suite, format];
    const note = (words: string, undoing: string, change: Partial<CheckOptions>): HTMLElement => {
      const undo = button(undoing, () => state.setOptions(change), "quiet");
      return message("attested", words, " ", undo);
    };
    this.inForce.show([state.options], () => [
      suite !== usualOptions.suite && note(`The suite is ${suite}.`, "Use the default", { suite: usualOptions.suite }),
      format && note(`Every record is read in the format ${format}.`, "Detect the format", { format: "" }),
      parameters &&
        note(`The parameters are from ${visible(parameters.name)}.`, "Remove them", { parameters: undefined }),
    ]);
    this.activity.draw();
    const report = state.report.value;
    this.welcome.hidden = Boolean(report);
    this.report.show(report?.outcome, report?.records);
  }

  private pasteForm(): HTMLElement {
    const text = element("textarea", { rows: 3, spellcheck: false, autocomplete: "off", className: "mono" });
    text.oninput = () => this.state.dropPasted();
    text.onpaste = () => setTimeout(() => this.state.paste(text.value));
    const check = button("Check this text", () => this.state.paste(text.value));
    return element("div", { className: "panel", hidden: true }, labelled("A record as hex or base64", text), check);
  }
}
