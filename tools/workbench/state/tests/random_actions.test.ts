// Random sequences of actions, with jobs that end late and in any order. Each actor keeps its own account of what the
// user has done, and holds the state to it after every change.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Bytes, Files } from "../../host/messages.ts";
import { steps } from "../campaign.ts";
import type { Draft } from "../draft.ts";
import { textOf } from "../engine.ts";
import { isYaml, only, putInto } from "../files.ts";
import type { Slot } from "../tree.ts";
import {
  changed,
  corpusFile,
  decoded,
  example,
  failingExample,
  filesOf,
  given,
  good,
  monthAt,
  Rig,
  runNow,
  withMonth,
  zipOf,
} from "./rig.ts";

const seeds = Number(process.env.WORKBENCH_SEEDS ?? 5);
const actionsPerSeed = 150;

class Dice {
  constructor(private seed: number) {}

  below(limit: number): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }
}

interface Actor {
  actions: (() => unknown)[];
  /** Throws if the state is wrong. Returns how many results it has compared. */
  examine(): Promise<number>;
}

const run = (words: string[], files: Files, report?: string) => runNow({ entry: "main", words, files, report });

/** Puts the value into an actor's account, and gives it back. */
function noted<Account, Key extends keyof Account, Value extends Account[Key]>(
  account: Account,
  key: Key,
  value: Value,
) {
  account[key] = value;
  return value;
}

function checkAndEdit(rig: Rig, dice: Dice): Actor {
  const { questions } = rig;
  const { checking, editing } = rig.state;
  const batches = [
    filesOf({ "a.bin": good }),
    filesOf({ "a.bin": withMonth(good, 13), "b.bin": good }),
    filesOf({ "c.bin": corpusFile("examples/faulty/little-endian-length.bin") }),
  ];
  const now = { files: undefined as Files | undefined, suite: "default", format: "" };
  /** The bytes that the user last typed into each copy, until an undo, a repair, a save or a question releases them. */
  const typed = new Map<Draft, Bytes>();
  const options = (): string[] => [`--suite=${now.suite}`, ...(now.format ? [`--format=${now.format}`] : [])];
  const release = (act: () => unknown) => (): void => {
    if (editing.draft) typed.delete(editing.draft);
    act();
  };
  const edit = (): void => {
    const { draft } = editing;
    const month = 1 + dice.below(14);
    if (!draft || draft.current.record[monthAt] === month) return;
    typed.set(draft, withMonth(draft.current.record, month));
    editing.replace({ part: "record", offset: monthAt, size: 1 }, Uint8Array.of(month));
  };
  const open = () =>
    editing.records.length > 0 && editing.open(dice.pick(checking.records.length ? checking.records : editing.records));
  const actions = [
    () => checking.give(given(noted(now, "files", dice.pick(batches)))),
    () => checking.setOptions({ suite: noted(now, "suite", dice.pick(["default", "annex-a"])) }),
    () => checking.setOptions({ format: noted(now, "format", dice.pick(["", "", "compressed"])) }),
    ...[open, edit, edit],
    async () => {
      if (!checking.report.value) checking.give(given(noted(now, "files", dice.pick(batches))));
      await rig.rest();
      open();
      await rig.rest();
      edit();
    },
    release(() => editing.move(dice.pick([-1, 1]))),
    release(() => editing.repair()),
    release(() => editing.save("record")),
    () => editing.show(dice.pick([undefined, ...editing.edited])),
    async () => {
      const [draft, asked] = [dice.pick(editing.edited), questions.length];
      if (!draft) return;
      await editing.discard(draft);
      if (questions.length > asked && !editing.edited.includes(draft)) typed.delete(draft);
    },
  ];
  async function examine(): Promise<number> {
    for (const [draft, bytes] of typed) {
      assert.ok(editing.edited.includes(draft), "an edited copy is gone");
      if (!draft.current.repairs) assert.deepEqual(draft.current.record, bytes);
      assert.ok(editing.isUnsaved);
    }
    const [report, inspection, { draft }] = [checking.report.value, editing.inspection.value, editing];
    if (report && now.files) {
      const fresh = await run(["check", ...options(), "--json=/out/r", ...now.files.keys()], now.files, "r");
      assert.deepEqual(report.outcome.outline?.records, fresh.outline?.records);
      assert.deepEqual(
        ...([textOf(report.outcome, "report.json"), textOf(fresh, "r")].map((json) => JSON.parse(json).suite) as [
          unknown,
          unknown,
        ]),
      );
    }
    if (inspection && draft?.place.origin === checking) {
      const files = filesOf({ "This record": draft.current.record });
      const fresh = await run(["inspect", "This record", ...options(), "--samples=40", "--html=/out/p"], files);
      assert.ok(inspection.page === textOf(fresh, "p"), "the editor shows another record or other options");
    }
    return Number(Boolean(report)) + Number(Boolean(inspection));
  }
  return { actions, examine };
}

function certify(rig: Rig, dice: Dice): Actor {
  const { certifying } = rig.state;
  const { plan, statement } = certifying;
  const deliveries = [
    putInto("passing/", example),
    putInto("failing/", failingExample),
    putInto(
      "bare/",
      only(example, (path) => !isYaml(path)),
    ),
    filesOf({ "packed.zip": zipOf(putInto("inner/", failingExample)) }),
  ];
  const papers = [only(example, isYaml), filesOf({ "other.yaml": "laboratory: Other\nsets: [{records: lines}]\n" })];
  const statementFile = only(example, (path) => path === "statement.yaml");
  /** Texts that were typed and not saved. */
  const typed = new Set<string>();
  let count = 0;
  let hasAgreed = false;
  rig.answer = ({ answers }) => {
    const answer = dice.pick([undefined, ...Object.keys(answers), ...Object.keys(answers)]);
    // To replace a delivery is not yet to give up one's entries.
    hasAgreed ||= answer !== undefined && answer !== "keep" && !("add" in answers);
    return answer;
  };
  const isLost = (text: string): boolean => !JSON.stringify([plan.get(), statement.get()]).includes(text);
  rig.onChange = () => {
    const lost = [...typed].filter(isLost);
    if (lost.length === 0) return;
    assert.ok(hasAgreed, `${lost} went without a question`);
    for (const text of lost) typed.delete(text);
  };
  const type = (slot: Slot | undefined): void => {
    if (!slot || (slot.keys[0] === "statement" && !statement.get())) return;
    const text = `<typed ${++count}>`;
    typed.delete(slot.text);
    slot.set(text);
    typed.add(text);
  };
  const firstSet = (): Slot | undefined => plan.at("sets").items[0];
  const actions = [
    () => certifying.drop(given(dice.pick([...deliveries, ...papers, statementFile]))),
    () => certifying.chooseDelivery(given(dice.pick(deliveries))),
    () => certifying.addFiles(given(dice.pick([only(example, isYaml), filesOf({ "more.txt": "A note." })]))),
    () => certifying.load("plan", given(papers[1] as Files)),
    () => certifying.load("statement", given(statementFile)),
    () => certifying.fillStatement(),
    () => dice.below(3) === 0 && certifying.removeStatement(),
    () => dice.below(3) === 0 && certifying.remove("A set", ...plan.at("sets").items.slice(0, 1)),
    () => type(dice.pick([plan.at("laboratory").at("name"), plan.at("customer").at("name"), firstSet()?.at("name")])),
    () => type(dice.pick([statement.at("supplier"), statement.at("product")])),
    () => certifying.go(dice.pick(steps)),
    () => certifying.go("Certificate"),
    async () => {
      certifying.go("Certificate");
      await rig.rest();
    },
    () =>
      void certifying.saveDelivery().then((files) => {
        const saved = [...only(files ?? new Map(), isYaml).values()].map(decoded).join();
        for (const text of typed) if (saved.includes(text)) typed.delete(text);
      }),
  ];
  async function examine(): Promise<number> {
    hasAgreed = false;
    assert.ok(typed.size === 0 || rig.state.isUnsaved, "the page would close without a question");
    const certificate = certifying.certificate.value;
    if (!certificate) return 0;
    const { files, named, outcome } = certificate;
    for (const [path, bytes] of certifying.delivery.files) assert.ok(isYaml(path) || files.get(path) === bytes, path);
    const read = (path: string) =>
      runNow({ entry: "answer_request", words: ["read-yaml", JSON.stringify({ path })], files });
    const { planPath } = certifying.delivery;
    assert.deepEqual(JSON.parse((await read(planPath)).output), plan.get());
    const statementPath = plan.at("statement").text && planPath.replace(/[^/]*$/, plan.at("statement").text);
    assert.deepEqual(statementPath ? JSON.parse((await read(statementPath)).output) : undefined, statement.get());
    const fresh = await run(["campaign", named, "--quiet", "--out=/out"], files, "report.json");
    assert.deepEqual(outcome.outline, fresh.outline);
    return 1;
  }
  return { actions, examine };
}

async function verify({ state: { verifying } }: Rig, dice: Dice): Promise<Actor> {
  const { written } = await run(["campaign", "plan.yaml", "--quiet", "--out=/out"], example, "report.json");
  const altered = changed(written, { "certificate.html": "Pass" });
  const now: { reports?: Files; delivery?: Files } = {};
  const actions = [
    () => verifying.give(given(putInto("reports/", noted(now, "reports", dice.pick([written, written, altered]))))),
    () =>
      verifying.give(
        given(putInto("delivery/", noted(now, "delivery", dice.pick([example, example, failingExample])))),
      ),
  ];
  async function examine(): Promise<number> {
    // What was cancelled was not taken.
    if (verifying.errands.status.kind === "cancelled") {
      const taken = (among: Files[], members?: Files) =>
        among.find((each) => [...each].every(([path, bytes]) => members?.get(path) === bytes));
      now.reports = taken([written, altered], verifying.reports?.members);
      now.delivery = taken([example, failingExample], verifying.delivery?.members);
    }
    const outcome = verifying.verification.value;
    if (outcome)
      assert.equal(
        outcome.exitCode,
        now.reports === altered || now.delivery === failingExample ? 1 : 0,
        outcome.output,
      );
    return Number(Boolean(outcome));
  }
  return { actions, examine };
}

test("a verdict is always that of the present inputs, and no entry goes without a question", async () => {
  const compared = [0, 0, 0];
  let questions = 0;
  for (let seed = 1; seed <= seeds; ++seed) {
    const [rig, dice] = [new Rig(), new Dice(seed)];
    const actors = [checkAndEdit(rig, dice), certify(rig, dice), await verify(rig, dice)];
    const failures: unknown[] = [];
    // An errand would catch the failed assertion, and take it for its own error.
    const { onChange } = rig;
    rig.onChange = () => {
      try {
        onChange();
      } catch (error) {
        failures.push(error);
      }
    };
    const actions = [
      ...actors.flatMap((actor) => actor.actions),
      () => dice.pick(rig.work).cancel(),
      () => dice.pick(rig.work).retry?.(),
    ];
    const examine = async (where: string): Promise<void> => {
      try {
        for (const [i, actor] of actors.entries()) compared[i] = (compared[i] ?? 0) + (await actor.examine());
        assert.ifError(failures[0]);
      } catch (error) {
        throw new Error(`seed ${seed}, ${where}`, { cause: error });
      }
    };
    for (let number = 1; number <= actionsPerSeed; ++number) {
      await dice.pick(actions)();
      await examine(`action ${number}`);
      for (let jobs = dice.pick([0, 0, 1, 2, 8]); jobs > 0; --jobs) {
        await rig.finish(dice.below(9));
        await examine(`a job after action ${number}`);
      }
    }
    await rig.rest();
    await examine("the end");
    questions += rig.questions.length;
  }
  assert.ok(Math.min(...compared, questions) > 3 * seeds, `too little was tried: ${compared}, ${questions}`);
});
