import assert from "node:assert/strict";
import { test } from "node:test";
import type { Bytes } from "../../host/messages.ts";
import { keep, requireUnchanged } from "../files.ts";
import type { RecordPlace } from "../records.ts";
import { forThePage } from "../wording.ts";
import {
  corpusFile,
  decoded,
  failureOf,
  filesOf,
  given,
  good,
  internalName,
  monthAt,
  Rig,
  withMonth,
  zipOf,
} from "./rig.ts";

/** Like a file on a disk, it gives what it holds when it is read. */
class FileOnDisk extends Blob {
  constructor(public content: Bytes) {
    super([content]);
  }
  override arrayBuffer = async () => this.content.slice().buffer;
  override slice = (start?: number, end?: number) => new Blob([this.content.slice(start, end)]);
}

async function opened(record: Bytes) {
  const rig = new Rig();
  const { checking, editing } = rig.state;
  checking.give(given(filesOf({ "a.bin": record })));
  await rig.rest();
  editing.open(editing.records[0] as RecordPlace);
  await rig.rest();
  const setMonth = (month: number) =>
    editing.replace({ part: "record", offset: monthAt, size: 1 }, Uint8Array.of(month));
  return { rig, checking, editing, setMonth };
}

test("a file is read once, so a later change on the disk does not matter", async () => {
  const rig = new Rig();
  const file = new FileOnDisk(good);
  rig.state.checking.give(given(new Map([["a.bin", file]])));
  await rig.rest();
  file.content = withMonth(good, 13);
  rig.state.checking.setOptions({ suite: "annex-a" });
  await rig.rest();
  assert.equal(rig.state.checking.report.value?.outcome.outline?.verdict, "pass");
});

test("a file that is too large to keep is named when it has changed", async () => {
  const [small, large] = [new FileOnDisk(good.slice(0, 10)), new FileOnDisk(good)];
  const files = await keep(given(new Map(Object.entries({ large, small }))), 100);
  assert.deepEqual([files.get("small"), files.get("large")], [good.slice(0, 10), large]);
  await requireUnchanged(files);
  large.content = withMonth(good, 13);
  await assert.rejects(requireUnchanged(files), /large has changed on the disk/);
});

test("an edited copy follows the suite, and names it", async () => {
  const { rig, checking, editing, setMonth } = await opened(good);
  checking.setOptions({ suite: "annex-a" });
  setMonth(2);
  await rig.rest();
  assert.match(editing.inspection.value?.page ?? "", /suite annex-a/);
  checking.setOptions({ suite: "default" });
  assert.equal(editing.inspection.status.kind, "busy");
  await rig.rest();
  assert.match(editing.inspection.value?.page ?? "", /suite default/);
  assert.equal(editing.draft?.current.record[monthAt], 2);
});

test("a cancelled test leaves no verdict, and can be started again", async () => {
  const { rig, editing, setMonth } = await opened(good);
  setMonth(13);
  editing.inspection.cancel();
  await rig.rest();
  assert.deepEqual(editing.inspection.status, { kind: "cancelled" });
  editing.inspection.retry();
  await rig.rest();
  assert.equal(editing.inspection.value?.verdict, "fail");
});

test("edits outlast a new check, and go only after a question", async () => {
  const { rig, checking, editing, setMonth } = await opened(good);
  setMonth(13);
  for (const [record, month] of [
    [withMonth(good, 5), 5],
    [good, 13],
  ] as const) {
    checking.give(given(filesOf({ "a.bin": record })));
    await rig.rest();
    assert.deepEqual([editing.draft, editing.edited.length, rig.state.isUnsaved], [undefined, 1, true]);
    editing.open(editing.records[0] as RecordPlace);
    await rig.rest();
    assert.equal(editing.draft?.current.record[monthAt], month);
  }
  for (const [answer, left] of [
    [undefined, 1],
    ["discard", 0],
  ] as const) {
    rig.answer = () => answer;
    for (const draft of editing.edited) await editing.discard(draft);
    assert.equal(editing.edited.length, left);
  }
});

test("a member of another archive of the same name is not marked as edited", async () => {
  const { rig, checking, editing, setMonth } = await opened(good);
  const give = async (archive: Bytes): Promise<RecordPlace> => {
    checking.give(given(filesOf({ "a.zip": archive })));
    await rig.rest();
    return editing.records[0] as RecordPlace;
  };
  const first = zipOf(filesOf({ "a.bin": good }));
  editing.open(await give(first));
  await rig.rest();
  setMonth(13);
  const [draft] = editing.edited;
  assert.equal(draft?.mayBeOf(await give(zipOf(filesOf({ "a.bin": withMonth(good, 5) })))), false);
  assert.equal(draft?.mayBeOf(await give(first.slice())), true);
});

test("a second click on Repair leaves the first one's report", async () => {
  const { rig, editing } = await opened(corpusFile("examples/faulty/little-endian-length.bin"));
  for (const clicks of [2, 1]) {
    for (let i = 0; i < clicks; ++i) editing.repair();
    await rig.rest();
    assert.match(editing.draft?.current.repairs?.join() ?? "", /length/);
    assert.deepEqual([editing.whyNoRepair, editing.draft?.canMove(-2)], [undefined, false]);
  }
});

test("messages name neither internal files nor options", async () => {
  const { rig, checking, editing } = await opened(corpusFile("examples/faulty/cut-off.bin"));
  assert.doesNotMatch(editing.inspection.value?.page ?? "/work", internalName);
  assert.doesNotMatch(decoded(checking.report.value?.outcome.written.get("report.html")), internalName);
  editing.repair();
  await rig.rest();
  assert.match(failureOf(editing.errands), /^This record cannot be repaired/);
  assert.equal(forThePage("--units: 'q' is not a unit of X"), "'q' is not a unit of X");
  assert.equal(forThePage("if so, give --units A=rad."), "If so, give “Unit of A” = rad.");
  assert.equal(forThePage("name a--b with --reader"), "Name a--b with the command line's --reader");
});
