import type { Issuing } from "../state/issuing.ts";
import { Activity, message } from "./activity.ts";
import { dateField, textField } from "./certify/fields.ts";
import { box, button, folded, hint, Panel } from "./dom.ts";

/** Adds the date of issue and the signer to a certificate that was tested before. */
export class IssueForm {
  private readonly activity: Activity;
  private readonly done = new Panel();
  readonly view: HTMLElement;

  constructor(private readonly state: Issuing) {
    const { details } = state;
    this.activity = new Activity(state.issued);
    const form = folded(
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
    this.view = box("issue", form, this.activity.view, this.done.view);
  }

  draw(): void {
    const { value } = this.state.issued;
    this.view.hidden = !this.state.isPossible;
    this.activity.draw();
    const words = "is issued. Save all its reports as a Zip, which also holds the earlier ones.";
    this.done.show([value], () => value && message("pass", `The certificate ${value.outline?.campaign?.id} ${words}`));
  }
}
