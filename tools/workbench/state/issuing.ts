import type { Files, Outcome } from "../host/messages.ts";
import { option, plainMessages } from "./engine.ts";
import { putInto } from "./files.ts";
import { Slot, type Tree } from "./tree.ts";
import { Result, type Surroundings, same } from "./work.ts";

/** Reports, and the delivery that they belong to. */
export interface Tested {
  /** By their paths from the folder of reports. */
  reports: Files;
  delivery: Files;
  /** The plan, the folder or the archive, as a command is given it. */
  named: string;
  /** The user's own folder differs from this delivery, so the certificate cannot be verified unless it is saved. */
  isOnlyHere?: boolean;
}

export type Part = "reports" | "delivery";

/** An issued certificate, with the parts that are still to be saved. */
export interface Unsaved {
  outcome: Outcome;
  delivery: Files;
  parts: Part[];
}

interface Order {
  tested: Tested;
  /** As options of the command. */
  details: string[];
}

/** Adds the date of issue and the signer to a certificate after its test, with `sigconform issue`. */
export class Issuing {
  private entered: Tree | undefined;
  private asked?: Order;
  /** An issued certificate cannot be made again with its id, so it stays here until it is saved or discarded. */
  unsaved: Unsaved[] = [];
  readonly details: Slot;
  readonly issued: Result<Order, Outcome>;

  constructor(
    private readonly around: Surroundings,
    private readonly tested: () => Tested | undefined,
  ) {
    const enter = (tree?: Tree): void => {
      this.entered = tree;
      around.changed();
    };
    this.details = new Slot(() => this.entered, enter, ["issue"]);
    this.issued = new Result(
      around,
      "Issuing",
      () => (same(this.asked, this.inputs) ? this.asked : undefined),
      async ({ tested: { reports, delivery, named, isOnlyHere }, details }, engine) => {
        const files = new Map([...delivery, ...putInto("/out/", reports)]);
        const outcome = await engine.command(["issue", "/out", `--plan=${named}`, ...details], files, "report.json");
        if (outcome.exitCode !== 0) throw new Error(`${outcome.output}${plainMessages(outcome.messages)}`.trim());
        this.unsaved = [
          ...this.unsaved,
          { outcome, delivery, parts: isOnlyHere ? ["reports", "delivery"] : ["reports"] },
        ];
        return outcome;
      },
    );
  }

  get isPossible(): boolean {
    return Boolean(this.tested());
  }

  private get inputs(): Order | undefined {
    const tested = this.tested();
    const details = ["date", "signer", "role"].flatMap((name) => option(name, this.details.at(name).text));
    return tested && { tested, details };
  }

  /** For parts that are saved, or that the user discards. */
  release(outcome: Outcome | undefined, ...parts: Part[]): void {
    const rest = (each: Unsaved): Unsaved => ({ ...each, parts: each.parts.filter((part) => !parts.includes(part)) });
    this.unsaved = this.unsaved
      .map((each) => (each.outcome === outcome ? rest(each) : each))
      .filter((each) => each.parts.length > 0);
    this.around.changed();
  }

  async discard(outcome: Outcome): Promise<void> {
    const text = "This issued certificate is not fully saved, and cannot be made again with its id.";
    if (await this.around.ask({ text, answers: { discard: "Discard it" } }))
      this.release(outcome, "reports", "delivery");
  }

  issue(): void {
    this.asked = this.inputs;
    this.around.changed();
  }
}
