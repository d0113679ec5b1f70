import { box, button, type Child, element, fill } from "./dom.ts";
import { Cancelled, Engine } from "./engine.ts";

const sentence = (text: string): string =>
  /^[a-z]+ /.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text;

export const message = (tone: "pass" | "fail" | "warning" | "attested", ...children: Child[]): HTMLElement =>
  box(`message ${tone}`, children);

export const problem = (error: unknown): HTMLElement =>
  message("fail", sentence(error instanceof Error ? error.message : String(error)));

/** One piece of work at a time, with a line that shows its progress, lets it be cancelled, and says what went wrong. */
export class Activity {
  readonly engine = new Engine();
  readonly view = element("div", { className: "activity", role: "status" });
  private latest = 0;

  say(...children: Child[]): void {
    fill(this.view, children);
  }

  cancel(): void {
    ++this.latest;
    this.engine.cancel();
    this.say();
  }

  /** Earlier work is cancelled. `show` is called only if `work` succeeds, and nothing newer was started meanwhile. */
  async run<Result>(words: string, work: () => Promise<Result>, show: (result: Result) => void): Promise<void> {
    this.cancel();
    const number = this.latest;
    const progress = element("span", { className: "soft", ariaHidden: "true" });
    const stop = button("Cancel", () => {
      this.cancel();
      this.say(message("warning", "Cancelled. There is no result."));
    });
    this.engine.onProgress = (more) => fill(progress, more);
    this.say(box("line busy", element("progress", { ariaLabel: words }), words, progress, stop));
    try {
      const result = await work();
      if (number !== this.latest) return;
      this.say();
      show(result);
    } catch (error) {
      if (number === this.latest && !(error instanceof Cancelled)) this.say(problem(error));
    }
  }
}
