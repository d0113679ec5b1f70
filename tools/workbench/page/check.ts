import type { Files } from "../host/messages.ts";
import { Activity } from "./activity.ts";
import { examples } from "./built_in.ts";
import { box, button, element, fill, heading, hint, labelled, paragraph, select, visible } from "./dom.ts";
import { option } from "./engine.ts";
import { chooser, type Receiver, topNames } from "./files.ts";
import { placesOf, type RecordShelf, ReportView } from "./report_view.ts";
import type { Terms } from "./requests.ts";

const reports = { html: "report.html", json: "report.json", xml: "report.xml", junit: "junit.xml" };

/** The screen on which files are checked, as by `sigconform check`. */
export class CheckScreen {
  readonly view = element("section");
  private readonly activity = new Activity();
  private readonly report: ReportView;
  private readonly welcome: HTMLElement;
  private input?: Promise<Files>;
  private parameters: Files = new Map();
  private suite = "default";
  private format = "";

  constructor(terms: Terms, shelf: RecordShelf) {
    this.report = new ReportView(shelf);
    const example = (words: string, folder: string): HTMLElement =>
      button(words, () => this.receive(examples(`examples/${folder}`)), "quiet");
    this.welcome = box(
      "welcome",
      heading("Drop signature records here"),
      paragraph(
        "You can drop files, folders or archives, or paste a record as hex or base64. Checking starts at once.",
      ),
      hint("It reads the formats of ISO/IEC 19794-7 (2014 and 2007) and ISO/IEC 19794-11."),
    );
    const [pasting, options] = [this.pasteForm(), this.optionsForm(terms)];
    const toggle = (words: string, part: HTMLElement): HTMLElement => {
      const made = button(words, () => {
        part.hidden = !part.hidden;
        made.ariaExpanded = String(!part.hidden);
        part.querySelector<HTMLElement>("textarea, select")?.focus();
      });
      made.ariaExpanded = "false";
      return made;
    };
    fill(
      this.view,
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
      this.activity.view,
      this.welcome,
      this.report.view,
    );
  }

  readonly receive: Receiver = (files) => {
    this.input = files;
    this.check();
  };

  paste(text: string): void {
    if (text.trim()) this.receive(Promise.resolve(new Map([["pasted-text", new Blob([text])]])));
  }

  private pasteForm(): HTMLElement {
    const text = element("textarea", { rows: 3, spellcheck: false, autocomplete: "off", className: "mono" });
    text.onpaste = () => setTimeout(() => this.paste(text.value));
    const check = button("Check this text", () => this.paste(text.value));
    return element("div", { className: "panel", hidden: true }, labelled("A record as hex or base64", text), check);
  }

  private optionsForm(terms: Terms): HTMLElement {
    const chosen = element("span");
    const setParameters = (files: Files): void => {
      this.parameters = new Map([...files].map(([name, content]) => [`/parameters/${name}`, content]));
      const [name] = files.keys();
      fill(chosen, name && [visible(name), " ", button("Remove", () => setParameters(new Map()), "quiet")]);
      this.check();
    };
    const suite = select(terms.suites, this.suite, (value) => {
      this.suite = value;
      this.check();
    });
    const format = select([["", "detect it"], ...terms.formats], "", (value) => {
      this.format = value;
      this.check();
    });
    return element(
      "div",
      { className: "panel line", hidden: true },
      labelled("Suite (the set of rules)", suite),
      labelled("Format", format),
      chooser("Choose parameters for compact records", "file", async (files) => setParameters(await files)),
      chosen,
    );
  }

  private check(): void {
    const { input, suite, format, parameters } = this;
    if (!input) return;
    this.report.clear();
    this.welcome.hidden = false;
    const [params] = parameters.keys();
    const work = async () => {
      const chosen = await input;
      if (chosen.size === 0) throw new Error("There is no file in what you gave.");
      if (input !== this.input) throw new Error("Other files were given meanwhile.");
      const files = new Map([...chosen, ...parameters]);
      const words = [
        [
          "check",
          "--quiet",
          "--draw",
          ...option("suite", suite),
          ...option("format", format),
          ...option("params", params),
        ],
        Object.entries(reports).map(([kind, name]) => `--${kind}=/out/${name}`),
        topNames(chosen).map((name) => (name.startsWith("-") ? `./${name}` : name)),
      ];
      return { files, outcome: await this.activity.engine.command(words.flat(), files, reports.json) };
    };
    void this.activity.run("Checking", work, ({ files, outcome }) => {
      this.welcome.hidden = true;
      this.report.show(
        outcome,
        placesOf(outcome, () => ({ files, suite, format, params })),
        [["Report", reports.html]],
      );
    });
  }
}
