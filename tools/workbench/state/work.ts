// The two kinds of work: a Result follows from inputs, and an errand changes the state.
import { Cancelled, Engine, type Runner } from "./engine.ts";

export interface Question<Answer extends string = string> {
  text: string;
  /** The words on each button. The user can always cancel as well. */
  answers: Record<Answer, string>;
}

/** All that the state needs of the page. */
export interface Surroundings {
  newRunner(): Runner;
  /** Nothing else can be done until the user has answered. The answer is undefined if they cancel. */
  ask<Answer extends string>(question: Question<Answer>): Promise<Answer | undefined>;
  /** Is called after each change of the state. */
  changed(): void;
}

export type Status<Value = unknown> =
  | { kind: "none" | "cancelled" }
  | { kind: "busy"; words: string }
  | { kind: "failed"; error: Error }
  | { kind: "done"; value: Value };

/** What a line of progress shows and controls. */
export interface Work {
  readonly status: Status;
  readonly runner: Runner;
  cancel(): void;
  retry?(): void;
}

const none: Status<never> = { kind: "none" };

function failure(error: unknown): Status<never> {
  if (error instanceof Cancelled) return { kind: "cancelled" };
  return { kind: "failed", error: error instanceof Error ? error : new Error(String(error)) };
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | undefined)?.constructor === Object;

/** Lists and plain objects are compared by their contents. All else, such as files, is never changed in place. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  return [...Object.keys(a), ...Object.keys(b)].every((key) => same(a[key], b[key]));
}

interface Attempt<Inputs, Value> {
  readonly inputs: Inputs;
  readonly engine: Engine;
  status: Status<Value>;
}

/**
 * A value that belongs to the inputs that made it. They are compared each time that it is asked for, so no change can
 * leave it stale. `make` is given nothing but the inputs, so that it cannot depend on anything else.
 */
export class Result<Inputs, Value> implements Work {
  readonly runner: Runner;
  private latest?: Attempt<Inputs, Value>;
  /** A change that is taken back brings this back, with its date and its id. */
  private lastDone?: Attempt<Inputs, Value>;

  constructor(
    private readonly around: Surroundings,
    private readonly words: string,
    private readonly inputs: () => Inputs | undefined,
    private readonly make: (inputs: Inputs, engine: Engine) => Promise<Value>,
  ) {
    this.runner = around.newRunner();
  }

  private get current(): Attempt<Inputs, Value> | undefined {
    const inputs = this.inputs();
    return inputs && [this.latest, this.lastDone].find((attempt) => same(attempt?.inputs, inputs));
  }

  get status(): Status<Value> {
    return this.current?.status ?? none;
  }

  get value(): Value | undefined {
    const { status } = this;
    return status.kind === "done" ? status.value : undefined;
  }

  /** Ends work on inputs that no longer hold, and starts on the present ones if `isWanted`. */
  update(isWanted = true): void {
    const { current, latest } = this;
    if (latest !== current) {
      if (latest?.status.kind === "busy") latest.engine.cancel();
      this.latest = current;
    }
    const inputs = this.inputs();
    if (inputs && !current && isWanted) void this.start(inputs);
  }

  cancel(): void {
    if (this.latest?.status.kind !== "busy") return;
    this.latest.status = { kind: "cancelled" };
    this.latest.engine.cancel();
    this.around.changed();
  }

  retry(): void {
    if (this.latest?.status.kind !== "cancelled") return;
    this.latest = undefined;
    this.around.changed();
  }

  private async start(inputs: Inputs): Promise<void> {
    const engine = new Engine(this.runner);
    const attempt: Attempt<Inputs, Value> = { inputs, engine, status: { kind: "busy", words: this.words } };
    this.latest = attempt;
    const status = await this.make(inputs, engine).then((value): Status<Value> => ({ kind: "done", value }), failure);
    if (attempt !== this.latest || attempt.status.kind !== "busy") return;
    attempt.status = status;
    if (status.kind === "done") this.lastDone = attempt;
    this.around.changed();
  }
}

/** Work that the user starts, such as reading files. Errands are done one after another, so none is lost. */
export class Errands implements Work {
  readonly runner: Runner;
  private waiting: { words: string; engine: Engine }[] = [];
  private ending: Status<never> = none;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly around: Surroundings) {
    this.runner = around.newRunner();
  }

  get status(): Status<never> {
    const [first] = this.waiting;
    return first ? { kind: "busy", words: first.words } : this.ending;
  }

  /** It gives undefined if the errand fails or is cancelled. The status then says why. */
  run<Value>(words: string, work: (engine: Engine) => Promise<Value>): Promise<Value | undefined> {
    const errand = { words, engine: new Engine(this.runner) };
    this.ending = none;
    this.waiting.push(errand);
    const done = this.queue.then(async () => {
      try {
        errand.engine.goOn();
        return await work(errand.engine);
      } catch (error) {
        if (this.waiting.includes(errand)) this.ending = failure(error);
        return undefined;
      } finally {
        this.waiting = this.waiting.filter((other) => other !== errand);
        this.around.changed();
      }
    });
    this.queue = done;
    this.around.changed();
    return done;
  }

  cancel(): void {
    for (const { engine } of this.waiting.splice(0)) engine.cancel();
    // One that waits for the disk must not hold up the next.
    this.queue = Promise.resolve();
    this.ending = { kind: "cancelled" };
    this.around.changed();
  }

  /** Takes away the message of the last errand. */
  dismiss(): void {
    this.ending = none;
  }
}
