import type { Files } from "../../host/messages.ts";
import { Activity, message } from "../activity.ts";
import { examples } from "../built_in.ts";
import { box, button, type Child, countOf, element, fill, heading, hint, list, paragraph, visible } from "../dom.ts";
import { option } from "../engine.ts";
import { chooser, firstName, lastName, type Receiver, save, withinOneFolder } from "../files.ts";
import { placesOf, type RecordShelf, ReportView } from "../report_view.ts";
import type { Terms } from "../requests.ts";
import { Delivery, Paper } from "./delivery.ts";
import { textIn } from "./fields.ts";
import { laboratoryForm } from "./laboratory_step.ts";
import { emptyFields, type Step, steps } from "./missing.ts";
import { setsForm } from "./sets_step.ts";
import { statementForm } from "./statement_step.ts";

const mostListed = 30;

/** The guided path that ends with `sigconform campaign`. */
export class CertifyScreen {
  private readonly activity = new Activity();
  private readonly stepButtons = steps.map((step) => button(step, () => this.go(step)));
  private readonly top = box("page");
  private readonly form = box("page");
  private readonly report: ReportView;
  readonly view = element("section");
  private delivery = new Delivery();
  private step: Step = "Files";

  constructor(
    private readonly terms: Terms,
    shelf: RecordShelf,
  ) {
    this.report = new ReportView(shelf);
    const stepList = element("nav", { className: "steps", ariaLabel: "Steps" }, this.stepButtons);
    const papers = box(
      "line push",
      button("Save the statement", () => this.saveStatement(), "quiet"),
      button("Save the plan", () => this.savePlan(), "quiet"),
    );
    fill(this.view, box("line", stepList, papers), this.top, this.activity.view, this.form, this.report.view);
    this.activity.view.classList.add("page");
    for (const type of ["input", "change", "click"]) this.form.addEventListener(type, () => this.markSteps());
    addEventListener("beforeunload", (event) => this.delivery.isUnsaved && event.preventDefault());
    this.go("Files");
  }

  /** The first folder becomes the delivery. What comes later is added to it. */
  readonly receive: Receiver = (files) => this.take(files, this.delivery.files.size === 0);

  private take(coming: Promise<Files>, isWhole: boolean, name = ""): void {
    const work = async (): Promise<void> => {
      const chosen = await coming;
      const [folder, files] = (isWhole && withinOneFolder(chosen)) || [name, chosen];
      if (isWhole && this.delivery.files.size > 0) {
        if (this.delivery.isUnsaved && !confirm("Start again? The plan and the statement are not saved.")) return;
        this.delivery = new Delivery();
      }
      this.delivery.folderName ||= folder;
      for (const file of files) this.delivery.files.set(...file);
      try {
        await this.delivery.findPapers(files);
      } finally {
        this.draw("Files");
      }
    };
    void this.activity.run("Reading", work, () => {});
  }

  private loader(text: string, load: (name: string, files: Files) => Promise<void>): HTMLElement {
    return chooser(text, "file", (coming) => {
      const work = async (): Promise<void> => load([...(await coming).keys()][0] ?? "", await coming);
      void this.activity.run("Reading", work, () => this.draw(this.step));
    });
  }

  private go(step: Step): void {
    this.activity.cancel();
    this.draw(step);
    const { statement, files } = this.delivery;
    if (step === "Statement" && !statement && files.size > 0) this.fillStatement();
    if (step === "Certificate" && emptyFields(this.delivery).length === 0) this.certify();
  }

  private draw(step: Step): void {
    this.step = step;
    const { delivery, terms } = this;
    const forms: Record<Step, () => Child> = {
      Files: () => this.filesForm(),
      Statement: () => this.statementForm(),
      "Sets and evidence": () => setsForm(delivery, terms),
      Laboratory: () => laboratoryForm(delivery, terms),
      Certificate: () => this.missingFields(),
    };
    const next = steps[steps.indexOf(step) + 1];
    const title = heading(`${steps.indexOf(step) + 1}. ${step}`);
    if (!this.report.view.hidden) this.report.clear();
    fill(this.top, title);
    fill(
      this.form,
      forms[step](),
      next &&
        box(
          "line next",
          button(`Next: ${next.toLowerCase()}`, () => this.go(next), "main"),
        ),
    );
    this.markSteps();
    title.focus();
  }

  private markSteps(): void {
    const empty = emptyFields(this.delivery);
    for (const [i, step] of steps.entries()) {
      const missing = empty.filter(([where]) => where === step).length;
      const made = this.stepButtons[i] as HTMLElement;
      const text = `${i + 1}. ${step}`;
      // It is left alone unless it changes, since it may be in the middle of a click.
      const tag = missing > 0 ? `${missing} missing` : "";
      if (made.textContent !== text + tag) fill(made, text, tag && element("span", { className: "tag" }, tag));
      made.ariaCurrent = step === this.step ? "step" : null;
    }
  }

  private filesForm(): Child {
    const { delivery } = this;
    const counts = new Map<string, number>();
    for (const path of delivery.files.keys()) counts.set(firstName(path), (counts.get(firstName(path)) ?? 0) + 1);
    const names = [...counts]
      .sort()
      .map(([name, count]) => visible(name) + (delivery.files.has(name) ? "" : `/ (${countOf(count, "file")})`));
    const [onlyFile] = delivery.files.size === 1 ? delivery.files.keys() : [];
    return [
      paragraph(
        "These steps lead from a supplier's delivery to a certificate. The delivery is one folder that holds the records ",
        "and their pen data. Choose it, or drop it here.",
      ),
      box(
        "line",
        chooser("Choose the delivery's folder", "folder", (files) => this.take(files, true), "main"),
        chooser("Add files", "files", (files) => this.take(files, false)),
        this.loader("Load a plan", (name, files) => delivery.loadPlan(name, files)),
        button("Try the example", () => this.take(examples("campaign"), true, "example"), "quiet"),
      ),
      names.length > 0 &&
        box(
          "panel",
          element(
            "b",
            {},
            `${visible(delivery.folderName) || "The delivery"}: ${countOf(delivery.files.size, "file")}`,
          ),
          list(names.slice(0, mostListed)),
          names.length > mostListed && hint(`and ${names.length - mostListed} more`),
          delivery.sets.length > 0 &&
            paragraph(
              `The plan has ${countOf(delivery.sets.length, "set")} of records. You can review it in the next steps.`,
            ),
          onlyFile &&
            paragraph(
              "If this is an archive that holds its own plan: ",
              button("Run its plan", () => this.certify(onlyFile)),
            ),
        ),
      hint(
        "The plan is the file that holds your entries from steps 3 and 4. Save the plan and the statement into the ",
        "delivery's folder. Then you can go on later, and the command line can run the same test.",
      ),
    ];
  }

  private statementForm(): Child {
    const { delivery } = this;
    return [
      hint(
        "The statement says what the supplier claims for the product. The records are tested against it, so check every entry.",
      ),
      box(
        "line",
        button("Fill in from the records", () => this.fillStatement()),
        this.loader("Load a statement", (name, files) => delivery.loadStatement(name, files)),
      ),
      delivery.statement && statementForm(delivery.statement.root, this.terms),
    ];
  }

  /** What no record can tell is kept from the earlier statement. */
  private fillStatement(): void {
    const { delivery } = this;
    const work = async (): Promise<Paper> => {
      if (delivery.files.size === 0) throw new Error("There are no records yet. Add the delivery's files in step 1.");
      const { output } = await this.activity.engine.command(["statement", "."], delivery.files);
      return Paper.read("statement.yaml", new Map([["statement.yaml", new Blob([output])]]));
    };
    void this.activity.run("Reading the records", work, (filled) => {
      for (const key of ["supplier", "product", "product_version", "serial_number", "attestations", "attested_by"]) {
        const earlier = delivery.statement?.root.at(key).get();
        if (earlier) filled.root.at(key).set(earlier);
      }
      delivery.statement = filled;
      this.draw("Statement");
      this.activity.say(message("attested", "The formats, channels and ranges below were filled in from the records."));
    });
  }

  private missingFields(): Child {
    const items = emptyFields(this.delivery).map(([step, words]) => [
      `${words}: `,
      button(`go to step ${steps.indexOf(step) + 1}`, () => this.go(step), "quiet"),
    ]);
    return (
      items.length > 0 &&
      message("warning", element("b", {}, "The test cannot start yet. These are still missing:"), list(items))
    );
  }

  private certify(archive?: string): void {
    const { delivery } = this;
    if (archive) {
      this.draw("Certificate");
      fill(this.form);
    }
    const work = async () => {
      const files = archive ? delivery.files : await delivery.filesToRun();
      const plan = archive ?? delivery.planName;
      const words = ["campaign", plan.startsWith("-") ? `./${plan}` : plan, "--quiet", ...option("out", "/out")];
      return { files, outcome: await this.activity.engine.command(words, files, "report.json") };
    };
    void this.activity.run("Testing", work, ({ files, outcome }) => {
      const sets = new Map(delivery.sets.map((set, i) => [textIn(set.name) || `set ${i + 1}`, set]));
      const suite = delivery.plan.root.at("suite").text;
      const records = placesOf(outcome, (name = "") => ({
        files,
        suite,
        format: textIn(sets.get(name)?.format),
        params: textIn(sets.get(name)?.params),
      }));
      const missing = outcome.outline?.missing_evidence ?? [];
      fill(this.top);
      this.report.show(
        outcome,
        records,
        [
          ["Certificate", "certificate.html"],
          ["Full report", "report.html"],
        ],
        missing.length > 0 && message("warning", element("b", {}, "This evidence is still missing:"), list(missing)),
        delivery.isUnsaved &&
          hint("Also save the plan and the statement. Nobody can verify the certificate without them."),
      );
    });
  }

  private async savePlan(): Promise<void> {
    save(this.delivery.planName, await this.delivery.planContent());
    this.delivery.plan.noteSaved();
  }

  private async saveStatement(): Promise<void> {
    const { statement, statementPath } = this.delivery;
    if (!statement) return this.go("Statement");
    save(lastName(statementPath), await statement.content());
    statement.noteSaved();
  }
}
