import { EntryError, emptyFields, type Step, stepOf, steps } from "../../state/campaign.ts";
import type { Certifying } from "../../state/certifying.ts";
import { type PaperKind, setsOf, statementPath } from "../../state/delivery.ts";
import { firstName, type Given } from "../../state/files.ts";
import type { Key } from "../../state/tree.ts";
import { Activity, message, problem } from "../activity.ts";
import { examples } from "../built_in.ts";
import { box, button, type Child, countOf, element, heading, hint, list, Panel, paragraph, visible } from "../dom.ts";
import { chooser, save, saveAsZip } from "../files.ts";
import type { Opener } from "../report_view.ts";
import { CertificateStep } from "./certificate_step.ts";
import { controlFor } from "./fields.ts";
import { laboratoryForm } from "./laboratory_step.ts";
import { type FormContext, setsForm } from "./sets_step.ts";
import { statementForm } from "./statement_step.ts";

const mostListed = 30;
const numbered = (step: Step): string => `${steps.indexOf(step) + 1}. ${step}`;

/** The screen that leads from a delivery to its certificate. */
export class CertifyScreen {
  private readonly state: Certifying;
  private readonly activities: Activity[];
  private readonly stepButtons = steps.map((step) => button(numbered(step), () => this.state.go(step)));
  private readonly title = new Panel("page");
  private readonly note = new Panel("page");
  private readonly form = new Panel("page");
  private readonly certificate: CertificateStep;
  private marked?: { error: EntryError; unmark(): void };
  private focusedItem?: Key[];
  readonly view: HTMLElement;

  constructor(
    private readonly context: FormContext,
    open: Opener,
  ) {
    const { state } = context;
    this.state = state;
    this.activities = [new Activity(state.errands), new Activity(state.certificate, (error) => this.explain(error))];
    this.certificate = new CertificateStep(state, open);
    this.note.view.role = "status";
    const saver = (kind: PaperKind) => async () => {
      const file = await state.savePaper(kind);
      if (file) save(...file);
    };
    const saveDelivery = async (): Promise<void> => {
      const files = await state.saveDelivery();
      if (files) await saveAsZip(`${state.delivery.name.replace(/\.zip$/i, "") || "delivery"}-with-plan.zip`, files);
    };
    this.view = element(
      "section",
      {},
      box(
        "line",
        element("nav", { className: "steps", ariaLabel: "Steps" }, this.stepButtons),
        box(
          "line push",
          button("Save the statement", saver("statement"), "quiet"),
          button("Save the plan", saver("plan"), "quiet"),
          button("Save the delivery", saveDelivery, "quiet"),
        ),
      ),
      this.title.view,
      box(
        "page",
        this.activities.map(({ view }) => view),
      ),
      this.note.view,
      this.form.view,
      this.certificate.view,
    );
  }

  readonly receive = (files: Given): void => this.state.drop(files);

  draw(): void {
    const { state } = this;
    const { step, edition, note } = state;
    const hadFocus = this.form.view.contains(document.activeElement);
    const isNewStep = this.title.show([step], () => heading(numbered(step)));
    const isNewForm = this.form.show([step, edition], () => this.formOf(step));
    this.note.show([note], () => note && message("attested", visible(note)));
    const [errands, testing] = this.activities as [Activity, Activity];
    errands.draw();
    testing.draw();
    testing.view.hidden = step !== "Certificate";
    this.certificate.draw();
    this.markSteps();
    if (isNewStep || (isNewForm && hadFocus)) this.title.view.querySelector("h2")?.focus({ preventScroll: !isNewStep });
    if (state.appended && state.appended !== this.focusedItem) controlFor(state.appended, this.form.view)?.focus();
    this.focusedItem = state.appended;
    this.markWrongEntry(isNewForm);
  }

  private explain(error: Error): Child {
    if (!(error instanceof EntryError)) return problem(error);
    const step = stepOf(error.entry);
    const go = button(`Go to this entry in step ${steps.indexOf(step) + 1}`, () => this.state.go(step), "quiet");
    return problem(error, " ", go);
  }

  /** The engine's message stands at the field until an entry is changed. */
  private markWrongEntry(isNewForm: boolean): void {
    const { state } = this;
    const error = state.wrongEntry;
    if (error === this.marked?.error && !isNewForm) return;
    this.marked?.unmark();
    this.marked = undefined;
    if (!error || stepOf(error.entry) !== state.step) return;
    const control = controlFor(error.entry, this.form.view);
    const shown = Object.assign(problem(error), { id: "wrong-entry" });
    if (control) {
      control.after(shown);
      control.ariaInvalid = "true";
      control.setAttribute("aria-describedby", shown.id);
      control.closest("details")?.setAttribute("open", "");
      control.focus();
      control.scrollIntoView({ block: "center" });
    } else {
      // A loaded file can hold a key that no field shows.
      const [kind, ...keys] = error.entry;
      const remove = () => state.remove(`The entry ${keys.at(-1)} will be removed.`, state[kind].follow(keys));
      shown.append(" ", button(`Remove the entry ${visible(String(keys.at(-1)))}`, remove, "quiet"));
      this.form.view.prepend(shown);
    }
    const unmark = (): void => {
      shown.remove();
      for (const name of ["aria-invalid", "aria-describedby"]) control?.removeAttribute(name);
    };
    this.marked = { error, unmark };
  }

  private markSteps(): void {
    const { delivery, wrongEntry } = this.state;
    const empty = emptyFields(delivery);
    for (const [i, step] of steps.entries()) {
      const missing = empty.filter(([where]) => where === step).length;
      const made = this.stepButtons[i] as HTMLElement;
      const isWrong = wrongEntry && stepOf(wrongEntry.entry) === step;
      const tag = missing > 0 ? `${missing} missing` : isWrong ? "1 wrong" : "";
      // It is left alone unless it changes, since it may be in the middle of a click.
      if (made.textContent !== numbered(step) + tag) {
        made.replaceChildren(numbered(step), tag && element("span", { className: "tag" }, tag));
      }
      made.ariaCurrent = step === this.state.step ? "step" : null;
    }
  }

  private formOf(step: Step): Child {
    const { state, context } = this;
    const forms: Record<Step, () => Child> = {
      Files: () => this.filesForm(),
      Statement: () => this.statementForm(),
      "Sets and evidence": () => setsForm(context),
      Laboratory: () => laboratoryForm(state, context.terms),
      Certificate: () => undefined,
    };
    const next = steps[steps.indexOf(step) + 1];
    const onward = next && button(`Next: ${next.toLowerCase()}`, () => state.go(next), "main");
    return [forms[step](), onward && box("line next", onward)];
  }

  private filesForm(): Child {
    const { state } = this;
    return [
      paragraph(
        "These steps lead from a supplier's delivery to a certificate. The delivery is one folder that holds the records ",
        "and their pen data, or an archive that also holds its plan. Choose it, or drop it here.",
      ),
      box(
        "line",
        chooser("Choose the delivery's folder", "folder", (files) => state.chooseDelivery(files), "main"),
        chooser("Choose an archive", "file", (files) => state.chooseDelivery(files)),
        chooser("Add files", "files", (files) => state.addFiles(files)),
        chooser("Load a plan", "file", (files) => state.load("plan", files)),
        button("Try the example", () => state.chooseDelivery(examples("campaign", "example/")), "quiet"),
      ),
      state.delivery.files.size > 0 && this.contents(),
      hint(
        "The plan is the file that holds your entries from steps 3 and 4. “Save the delivery” gives one Zip with all the ",
        "files, the plan and the statement. With it you can go on later, and the command line can run the same test.",
      ),
    ];
  }

  private contents(): Child {
    const { name, files, plan, planPath } = this.state.delivery;
    const counts = new Map<string, number>();
    for (const path of files.keys()) counts.set(firstName(path), (counts.get(firstName(path)) ?? 0) + 1);
    const names = [...counts]
      .sort()
      .map(([top, count]) => visible(top) + (files.has(top) ? "" : `/ (${countOf(count, "file")})`));
    const sets = countOf(setsOf(plan.tree).length, "set");
    return box(
      "panel",
      element("b", {}, `${visible(name) || "The delivery"}: ${countOf(files.size, "file")}`),
      list(names.slice(0, mostListed)),
      names.length > mostListed && hint(`and ${names.length - mostListed} more`),
      plan.file && paragraph(`The plan is ${visible(planPath)}, with ${sets} of records. Review it in the next steps.`),
    );
  }

  private statementForm(): Child {
    const { state } = this;
    const { statement, plan } = state.delivery;
    const path = visible(statementPath(state.delivery));
    const absence = path
      ? `The plan names the statement ${path}, which is not among the files.`
      : "The plan has no statement.";
    return [
      hint(
        "The statement says what the supplier claims for the product. The records are tested against it, so check every entry.",
      ),
      box(
        "line",
        button("Fill in from the records", () => state.fillStatement()),
        chooser("Load a statement", "file", (files) => state.load("statement", files)),
        path &&
          button(statement ? "Remove the statement" : "Go on without one", () => state.removeStatement(), "quiet"),
      ),
      statement
        ? [hint(`It belongs at ${path} in the delivery's folder.`), statementForm(state, this.context.terms)]
        : (plan.file || !path) && message("attested", absence),
    ];
  }
}
