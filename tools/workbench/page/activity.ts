// How the page speaks to its user: messages, questions, and the progress of work.
import { forThePage } from "../state/wording.ts";
import type { Question, Work } from "../state/work.ts";
import { box, button, type Child, element, fill, Panel, paragraph, visible } from "./dom.ts";

export const message = (tone: "pass" | "fail" | "warning" | "attested", ...children: Child[]): HTMLElement =>
  box(`message ${tone}`, children);

export const problem = (error: unknown, ...more: Child[]): HTMLElement =>
  message("fail", forThePage(error instanceof Error ? error.message : String(error)), more);

export function ask<Answer extends string>({ text, answers }: Question<Answer>): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const answer = (chosen?: Answer): void => {
      dialog.close();
      dialog.remove();
      resolve(chosen);
    };
    const offered = Object.entries<string>(answers).map(([key, words]) =>
      button(visible(words), () => answer(key as Answer)),
    );
    // A key that is pressed by chance must not discard anything.
    const cancel = Object.assign(
      button("Cancel", () => answer()),
      { autofocus: true },
    );
    const dialog = element("dialog", { ariaLabel: "Question" }, paragraph(visible(text)), box("line", offered, cancel));
    dialog.onclose = () => answer();
    document.body.append(dialog);
    dialog.showModal();
  });
}

/** A line that shows the progress of some work, lets it be cancelled, and says what went wrong. */
export class Activity {
  private readonly panel = new Panel("activity");
  readonly view = Object.assign(this.panel.view, { role: "status" });

  constructor(
    private readonly work: Work,
    private readonly explain: (error: Error) => Child = problem,
  ) {}

  draw(): void {
    const { work } = this;
    const { status } = work;
    const detail = status.kind === "busy" ? status.words : status.kind === "failed" && status.error;
    this.panel.show([status.kind, detail], () => {
      if (status.kind === "failed") return this.explain(status.error);
      if (status.kind === "cancelled") {
        const again = work.retry && button("Start again", () => work.retry?.(), "quiet");
        return message("warning", "Cancelled. ", again && ["There is no result. ", again]);
      }
      if (status.kind !== "busy") return undefined;
      const progress = element("span", { className: "soft", ariaHidden: "true" });
      work.runner.onProgress = (words) => fill(progress, words);
      const stop = button("Cancel", () => work.cancel());
      return box("line busy", element("progress", { ariaLabel: status.words }), status.words, progress, stop);
    });
  }
}
