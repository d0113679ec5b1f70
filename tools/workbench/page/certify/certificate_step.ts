import type { Outline } from "../../host/messages.ts";
import { type Certificate, emptyFields, steps } from "../../state/campaign.ts";
import type { Certifying } from "../../state/certifying.ts";
import { notInFolder } from "../../state/delivery.ts";
import { forThePage } from "../../state/wording.ts";
import { message } from "../activity.ts";
import { badge, box, button, type Child, element, labelled, list, Panel, paragraph, visible } from "../dom.ts";
import { IssueForm } from "../issue_form.ts";
import { campaignPages, type Opener, ReportView } from "../report_view.ts";

const mostNamed = 5;

/** The last step: what still keeps the test from running or passing, and the certificate. */
export class CertificateStep {
  private readonly notes = new Panel("page");
  private readonly issuing: IssueForm;
  private readonly report: ReportView;
  /** The reasons for doubts, while they are typed. In the plan, each key would start a new test. */
  private readonly reasons = new Map<string, string>();
  readonly view: HTMLElement;

  constructor(
    private readonly state: Certifying,
    open: Opener,
  ) {
    this.issuing = new IssueForm(state.issuing);
    this.report = new ReportView(campaignPages, {
      open,
      onSaved: (outcome) => state.issuing.release(outcome, "reports"),
    });
    this.view = box("report", this.notes.view, box("page", this.issuing.view), this.report.view);
  }

  draw(): void {
    const { state } = this;
    const isShown = state.step === "Certificate";
    const certificate = isShown ? state.certificate.value : undefined;
    this.view.hidden = !isShown;
    this.notes.show([isShown && state.delivery, certificate], () => [
      isShown && this.missingFields(),
      certificate && this.notesOn(certificate),
    ]);
    this.issuing.draw();
    this.report.show(certificate && (state.issuing.issued.value ?? certificate.outcome), certificate?.records);
  }

  private missingFields(): Child {
    const items = emptyFields(this.state.delivery).map(([step, words]) => [
      `${words}: `,
      button(`go to step ${steps.indexOf(step) + 1}`, () => this.state.go(step), "quiet"),
    ]);
    return (
      items.length > 0 &&
      message("warning", element("b", {}, "The test cannot start yet. These are still missing:"), list(items))
    );
  }

  private notesOn({ outcome: { outline } }: Certificate): Child {
    const { state } = this;
    const missing = outline?.missing_evidence?.map(forThePage) ?? [];
    const elsewhere = notInFolder(state.delivery).map(visible);
    const more = elsewhere.length > mostNamed ? ` and ${elsewhere.length - mostNamed} more` : "";
    return [
      outline && box("verdict-line", badge(outline.verdict, outline.verdict_text)),
      state.couldBeLevelTwo &&
        outline?.verdict === "inconclusive" &&
        message(
          "attested",
          "No set has evidence, so level 3 cannot be tested. The records alone are enough for a certificate of level 2. ",
          button("Certify level 2", () => state.plan.at("level").set("2"), "main"),
        ),
      missing.length > 0 && message("warning", element("b", {}, "This is still missing:"), list(missing)),
      this.openDoubts(outline),
      elsewhere.length > 0 &&
        element(
          "p",
          { className: "soft" },
          `You added or changed ${elsewhere.slice(0, mostNamed).join(", ")}${more} on this page. `,
          "Save the delivery too. Nobody can verify the certificate without it.",
        ),
    ];
  }

  private openDoubts(outline?: Outline): Child {
    const open = outline?.campaign?.doubts?.filter(({ accepted }) => !accepted) ?? [];
    return [...new Set(open.map(({ id }) => id))].map((id) => {
      const reason = element("input", { value: this.reasons.get(id) ?? "", required: true, autocomplete: "off" });
      reason.oninput = () => this.reasons.set(id, reason.value);
      const onsubmit = (event: Event): void => {
        event.preventDefault();
        this.state.plan.at("accept_doubts").at(id).set(reason.value.trim());
      };
      const accept = element("button", {}, "Accept this doubt");
      return message(
        "warning",
        element("b", {}, `Doubt ${id}: `),
        open.find((doubt) => doubt.id === id)?.reason,
        paragraph(
          "If you accept it, the certificate prints your reason, and its best verdict is “pass with deviations”.",
        ),
        element("form", { className: "line", onsubmit }, labelled(`Reason for accepting ${id}`, reason), accept),
      );
    });
  }
}
