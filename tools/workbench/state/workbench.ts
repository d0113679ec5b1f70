import { Certifying } from "./certifying.ts";
import { Checking } from "./checking.ts";
import { Editing } from "./editing.ts";
import { Verifying } from "./verifying.ts";
import type { Surroundings } from "./work.ts";

/** All that the page knows. It needs no browser, and the screens only show it. */
export class Workbench {
  readonly checking: Checking;
  readonly certifying: Certifying;
  readonly editing: Editing;
  readonly verifying: Verifying;

  constructor(page: Surroundings) {
    const around: Surroundings = {
      ...page,
      changed: () => {
        this.update();
        page.changed();
      },
    };
    this.checking = new Checking(around);
    this.certifying = new Certifying(around);
    this.editing = new Editing(around, [this.checking, this.certifying]);
    this.verifying = new Verifying(around);
  }

  /** Whether leaving the page would lose something that was typed, edited or issued. */
  get isUnsaved(): boolean {
    const { editing, certifying, verifying } = this;
    const hasIssued = [certifying, verifying].some(({ issuing }) => issuing.unsaved.length > 0);
    return editing.isUnsaved || certifying.isUnsaved || hasIssued;
  }

  private update(): void {
    const { checking, certifying, editing, verifying } = this;
    certifying.certificate.update(certifying.step === "Certificate");
    for (const result of [checking.report, editing.inspection, verifying.verification]) result.update();
    for (const { issuing } of [certifying, verifying]) issuing.issued.update();
  }
}
