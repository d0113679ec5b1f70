import type { Outcome } from "../host/messages.ts";
import type { Issuing } from "../state/issuing.ts";
import { Activity, message } from "./activity.ts";
import { dateField, textField } from "./certify/fields.ts";
import { box, button, folded, hint, Panel } from "./dom.ts";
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
    this.done.show([state.unsaved], () => state.unsaved.map((outcome) => this.reminder(outcome)));
  }

  private reminder(outcome: Outcome): HTMLElement {
    const save = async (): Promise<void> => {
      await saveReports(outcome);
      this.state.release(outcome);
    };
    return message(
      "attested",
      `The certificate ${outcome.outline?.campaign?.id} is issued, and not yet saved. `,
      button("Save its reports", save, "main"),
      " ",
      button("Discard it", () => this.state.discard(outcome), "quiet"),
    );
  }
}
