import type { Files } from "../host/messages.ts";
import { Activity, message } from "./activity.ts";
import { box, countOf, element, fill, heading, hint, labelled, paragraph, select, visible } from "./dom.ts";
import { option, outOfMemory, plainMessages } from "./engine.ts";
import { chooser, type Receiver, withinOneFolder } from "./files.ts";

const meanings: Record<number, Parameters<typeof message>> = {
  0: ["pass", "Everything that was compared agrees."],
  1: ["fail", "Something differs."],
  3: ["warning", "The reports could not be fully verified."],
};

/** The screen that runs `sigconform verify`. */
export class VerifyScreen {
  private readonly activity = new Activity();
  private readonly reportsChosen = element("span");
  private readonly deliveryChosen = element("span", { className: "line" });
  private reports: Files = new Map();
  private delivery: Files = new Map();
  private plan = "";
  readonly view: HTMLElement;

  constructor() {
    const taking =
      (take: (name: string, files: Files) => void): Receiver =>
      (files) =>
        void this.activity.run(
          "Reading",
          () => files,
          (chosen) => {
            take(...(withinOneFolder(chosen) ?? ["", chosen]));
            this.verify();
          },
        );
    const [takeReports, takeDelivery] = [taking(this.takeReports), taking(this.takeDelivery)];
    this.receive = taking((name, files) =>
      (files.has("SHA256SUMS") ? this.takeReports : this.takeDelivery)(name, files),
    );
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
        hint("The folder that holds certificate.html and SHA256SUMS. If you have them as a Zip, unpack it first."),
        box("line", chooser("Choose the folder of reports", "folder", takeReports, "main"), this.reportsChosen),
        element("h3", {}, "2. The delivery, with its plan"),
        hint("Without the delivery, only the checksums of the reports are compared."),
        box(
          "line",
          chooser("Choose the delivery's folder", "folder", takeDelivery),
          chooser("Choose an archive", "file", takeDelivery),
          this.deliveryChosen,
        ),
        this.activity.view,
      ),
    );
  }

  readonly receive: Receiver;

  private readonly takeReports = (name: string, files: Files): void => {
    this.reports = new Map([...files].map(([path, content]) => [`/reports/${path}`, content]));
    fill(this.reportsChosen, `${visible(name)} (${countOf(files.size, "file")})`);
  };

  private readonly takeDelivery = (name: string, files: Files): void => {
    this.delivery = files;
    const plans = [...files.keys()].filter((path) => files.size === 1 || /\.ya?ml$/i.test(path));
    this.plan = plans.find((path) => /(^|\/)plan\.ya?ml$/i.test(path)) ?? plans[0] ?? ".";
    const choice = select(
      plans.map((path) => [path, visible(path)]),
      this.plan,
      (path) => {
        this.plan = path;
        this.verify();
      },
    );
    fill(
      this.deliveryChosen,
      `${visible(name)} (${countOf(files.size, "file")})`,
      plans.length > 0 && labelled("Plan", choice),
    );
  };

  private verify(): void {
    if (this.reports.size === 0) return;
    const words = ["verify", "/reports", ...option("plan", this.plan)];
    const work = () => this.activity.engine.command(words, new Map([...this.reports, ...this.delivery]));
    void this.activity.run("Verifying", work, ({ exitCode, output, messages, lackedMemory }) => {
      if (lackedMemory) return this.activity.say(message("warning", outOfMemory));
      const [tone, ...meaning] = meanings[exitCode] ?? ["fail"];
      const details = element("pre", {}, `${output}${plainMessages(messages)}`.trim());
      const sumsOnly = exitCode === 0 && !this.plan;
      this.activity.say(
        sumsOnly
          ? message(
              "attested",
              element("b", {}, "The checksums agree. Choose the delivery to verify the reports."),
              details,
            )
          : message(tone, element("b", {}, meaning), details),
      );
    });
  }
}
