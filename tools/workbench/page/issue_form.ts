import type { Issuing, Part, Unsaved } from "../state/issuing.ts";
import { Activity, message } from "./activity.ts";
import { dateField, textField } from "./certify/fields.ts";
import { box, button, folded, hint, Panel } from "./dom.ts";
import { saveAsZip } from "./files.ts";
import { saveReports } from "./report_view.ts";

/** Adds the date of issue and the signer to a certificate that was tested before. */
export class IssueForm {
  private readonly activity: Activity;
  private readonly done = new Panel();
  private readonly form: HTMLElement;
  readonly view: HTMLElement;

  constructor(private readonly state: Issuing) {
    const { details } = state;
    this.activity = new Activity(state.issued);
    this.form = folded(
      "Add the date of issue and the signer",
      hint("The plan is not changed, so the certificate can still be verified. It gets a new id."),
      box(
        "columns",
        dateField(details.at("date"), "Date of issue", "With no date, it is today."),
        textField(details.at("signer"), "Signer"),
        textField(details.at("role"), "Signer's role"),
      ),
      button("Issue the certificate", () => state.issue()),
    );
    this.view = box("issue", this.form, this.activity.view, this.done.view);
  }

  draw(): void {
    const { state } = this;
    this.form.hidden = !state.isPossible;
    this.activity.draw();
    const shown = state.issued.value;
    this.done.show([state.unsaved, shown], () =>
      state.unsaved.map((each) => this.reminder(each, each.outcome === shown)),
    );
  }

  private reminder({ outcome, delivery, parts }: Unsaved, isShown: boolean): HTMLElement {
    const id = outcome.outline?.campaign?.id;
    const saver = (part: Part) => async (): Promise<void> => {
      await (part === "reports" ? saveReports(outcome) : saveAsZip(`${id}-delivery.zip`, delivery));
      this.state.release(outcome, part);
    };
    return message(
      "attested",
      `The certificate ${id} is issued, with the verdict “${outcome.outline?.verdict_text}”. `,
      !isShown && "It belongs to earlier files or entries. ",
      "This is not yet saved: ",
      parts.map((part) => [button(`Save its ${part}`, saver(part), "main"), " "]),
      button("Discard it", () => this.state.discard(outcome), "quiet"),
    );
  }
}
