import type { Outcome } from "../host/messages.ts";
import { outOfMemory, plainMessages } from "../state/engine.ts";
import type { Given } from "../state/files.ts";
import type { Parcel, Role, Verifying } from "../state/verifying.ts";
import { forThePage } from "../state/wording.ts";
import { Activity, message } from "./activity.ts";
import {
  box,
  type Child,
  countOf,
  element,
  heading,
  hint,
  labelled,
  Panel,
  paragraph,
  select,
  visible,
} from "./dom.ts";
import { chooser } from "./files.ts";
import { IssueForm } from "./issue_form.ts";
import { campaignPages, ReportView } from "./report_view.ts";

const meanings: Record<number, [Parameters<typeof message>[0], string]> = {
  0: ["pass", "Everything that was compared agrees."],
  1: ["fail", "Something differs."],
  3: ["warning", "The reports could not be fully verified."],
};

function conclusion({ exitCode, output, messages, lackedMemory }: Outcome, hasDelivery: boolean): Child {
  if (lackedMemory) return message("warning", outOfMemory);
  const [tone, meaning] =
    exitCode === 0 && !hasDelivery
      ? (["attested", "The checksums agree. Choose the delivery to verify the reports."] as const)
      : (meanings[exitCode] ?? ["fail"]);
  const details = forThePage(`\n${output}${plainMessages(messages)}`).trim();
  // A true certificate of a failed test must not look like a pass.
  const [verdict] = (exitCode === 0 && /Its verdict is: (?!pass\.)[a-z ]+\./.exec(details)) || [];
  const headline = verdict ? `The certificate is unchanged. ${verdict}` : meaning;
  return message(verdict ? "warning" : tone, element("b", {}, headline), element("pre", {}, details));
}

const described = (parcel?: Parcel): Child =>
  parcel && `${visible(parcel.name)} (${countOf(parcel.members.size, "file")})`;

/** The screen on which reports are verified against their delivery. */
export class VerifyScreen {
  private readonly activities: Activity[];
  private readonly reports = new Panel();
  private readonly delivery = new Panel("line");
  private readonly result = new Panel();
  private readonly issuing: IssueForm;
  private readonly issued = new ReportView(campaignPages, {
    onSaved: (outcome) => this.state.issuing.release(outcome, "reports"),
  });
  readonly view: HTMLElement;

  constructor(private readonly state: Verifying) {
    this.activities = [new Activity(state.errands), new Activity(state.verification)];
    this.issuing = new IssueForm(state.issuing);
    this.result.view.role = "status";
    const give = (role: Role) => (files: Given) => state.give(files, role);
    this.view = element(
      "section",
      {},
      box(
        "page",
        heading("Verify a certificate"),
        paragraph(
          "Find out whether the reports of a certification are unchanged, and belong to a delivery. ",
          "The whole test is run again, and each report is compared. Choose or drop these two things.",
        ),
        element("h3", {}, "1. The reports"),
        hint("The folder that holds certificate.html and SHA256SUMS, or a Zip of it."),
        box(
          "line",
          chooser("Choose the folder of reports", "folder", give("reports"), "main"),
          chooser("Choose a Zip of reports", "file", give("reports")),
          this.reports.view,
        ),
        element("h3", {}, "2. The delivery, with its plan"),
        hint("Without the delivery, only the checksums of the reports are compared."),
        box(
          "line",
          chooser("Choose the delivery's folder", "folder", give("delivery")),
          chooser("Choose an archive", "file", give("delivery")),
          this.delivery.view,
        ),
        this.activities.map(({ view }) => view),
        this.result.view,
        this.issuing.view,
      ),
      this.issued.view,
    );
  }

  readonly receive = (files: Given): void => this.state.give(files);

  draw(): void {
    const { state } = this;
    const { reports, delivery } = state;
    const outcome = state.verification.value;
    for (const activity of this.activities) activity.draw();
    this.reports.show([reports], () => described(reports));
    this.delivery.show([delivery], () => {
      const plans = delivery?.plans.map((path): [string, string] => [path, visible(path)]) ?? [];
      const choice = select(plans, state.plan ?? "", (path) => state.choosePlan(path));
      return [described(delivery), state.plan && labelled("Plan", choice)];
    });
    this.result.show([outcome, reports, delivery], () => [
      outcome && conclusion(outcome, Boolean(delivery)),
      delivery && !reports && message("attested", "This is a delivery. Now choose or drop its reports."),
    ]);
    this.issuing.draw();
    this.issued.show(state.issuing.issued.value);
  }
}
