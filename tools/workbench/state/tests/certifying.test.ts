import assert from "node:assert/strict";
import { test } from "node:test";
import type { Bytes, Files } from "../../host/messages.ts";
import type { Certifying } from "../certifying.ts";
import { notInFolder } from "../delivery.ts";
import { textOf } from "../engine.ts";
import { isYaml, only, putInto } from "../files.ts";
import { unitOf } from "../tree.ts";
import {
  changed,
  decoded,
  example,
  failingExample,
  failureOf,
  filesOf,
  folder,
  given,
  internalName,
  Rig,
  runNow,
  zipOf,
} from "./rig.ts";

const planText = decoded(example.get("plan.yaml"));
const paper = (name: string): Files => only(example, (path) => path === name);
const without = (name: string): Files => only(example, (path) => path !== name);

async function started(files: Files = example, start = "delivery/") {
  const rig = new Rig();
  const { certifying } = rig.state;
  certifying.drop(given(putInto(start, files)));
  await rig.rest();
  const verdict = async (): Promise<string> => {
    certifying.go("Certificate");
    await rig.rest();
    return certifying.certificate.value?.outcome.outline?.verdict ?? failureOf(certifying.certificate);
  };
  const saved = async <Value>(saving: Promise<Value>): Promise<NonNullable<Value>> => {
    await rig.rest();
    return (await saving) ?? assert.fail(failureOf(certifying.errands));
  };
  return { rig, certifying, verdict, saved };
}

const command = (words: string[], files: Files) => runNow({ entry: "main", words, files, report: "report.json" });
const commandLineVerdict = async (files: Files, plan = ".") =>
  (await command(["campaign", plan, "--out=/out"], files)).outline?.verdict;

test("a second delivery replaces the first or is added to it, and the first one's pass is gone", async () => {
  for (const [answer, expected] of [
    ["replace", "fail"],
    ["add", "inconclusive"],
  ] as const) {
    const { rig, certifying, verdict } = await started();
    assert.equal(await verdict(), "pass");
    certifying.drop(given(putInto("second/", failingExample)));
    assert.equal(certifying.certificate.value, undefined);
    await rig.rest(answer);
    assert.equal(await verdict(), expected);
  }
});

test("a plan with no statement is run without the one beside it, and a statement can be removed", async () => {
  const files = changed(example, { "plan.yaml": planText.replace("statement: statement.yaml\n", "") });
  const { rig, certifying, verdict, saved } = await started(files);
  certifying.go("Statement");
  assert.equal(await verdict(), await commandLineVerdict(files));
  assert.equal(certifying.delivery.statement, undefined);
  certifying.fillStatement();
  await rig.rest();
  assert.equal(certifying.plan.at("statement").text, "statement.yaml");
  rig.answer = () => "remove";
  await certifying.removeStatement();
  assert.deepEqual((await saved(certifying.savePaper("plan")))[1], files.get("plan.yaml"));
});

test("a statement in a folder is saved with its place, and pen data from elsewhere is in the saved delivery", async () => {
  const files = changed(
    only(example, (path) => !/statement|\.csv/.test(path)),
    {
      "plan.yaml": planText.replace("statement.yaml", "papers/statement.yaml").replace("pen-data/", ""),
      "papers/statement.yaml": example.get("statement.yaml") as Bytes,
    },
  );
  const { rig, certifying, verdict, saved } = await started(files);
  certifying.addFiles(given(filesOf({ "writing.csv": example.get("pen-data/writing.csv") as Bytes })));
  await rig.rest();
  certifying.statement.at("product").set("Another pad");
  await saved(certifying.savePaper("statement"));
  assert.match(certifying.note, /belongs at papers\/statement.yaml/);
  assert.deepEqual(notInFolder(certifying.delivery), ["papers/statement.yaml", "writing.csv"]);
  assert.equal(await verdict(), "pass");
  const reports = putInto("reports/", certifying.certificate.value?.outcome.written ?? new Map());
  const both = changed(reports, { "saved.zip": zipOf(await saved(certifying.saveDelivery())) });
  assert.equal((await command(["verify", "reports", "--plan=saved.zip"], both)).exitCode, 0);
});

test("whatever would replace typed entries asks first", async () => {
  const ways: Record<string, (certifying: Certifying) => unknown> = {
    "loading a plan": (each) => each.load("plan", given(paper("plan.yaml"))),
    "dropping a plan": (each) => each.drop(given(paper("plan.yaml"))),
    "adding a plan": (each) => each.addFiles(given(paper("plan.yaml"))),
    "loading a statement": (each) => each.load("statement", given(paper("statement.yaml"))),
    "dropping a statement": (each) => each.drop(given(paper("statement.yaml"))),
    "filling in": (each) => each.fillStatement(),
    "choosing a folder": (each) => each.chooseDelivery(given(putInto("other/", example))),
    "removing a set": (each) => each.remove("A set", each.plan.at("sets").item(0)),
    "removing the statement": (each) => each.removeStatement(),
  };
  for (const [name, way] of Object.entries(ways)) {
    const { rig, certifying } = await started();
    certifying.plan.at("sets").item(0).at("name").set("typed");
    certifying.statement.at("ranges").at("X").set(["-30", "30"]);
    const before = certifying.delivery;
    way(certifying);
    await rig.rest();
    assert.ok(rig.questions.length === 1 && certifying.delivery === before, name);
    rig.answer = ({ answers }) => Object.keys(answers)[0];
    way(certifying);
    await rig.rest();
    assert.notEqual(certifying.delivery, before, name);
  }
});

test("entries can be kept for other files", async () => {
  const { rig, certifying, verdict } = await started();
  certifying.plan.at("laboratory").at("tester").set("typed");
  certifying.chooseDelivery(given(putInto("other/", failingExample)));
  await rig.rest("keep");
  assert.deepEqual([await verdict(), certifying.plan.at("laboratory").at("tester").text], ["fail", "typed"]);
});

test("a suite or a statement is not taken for a plan", async () => {
  const { rig, certifying } = await started();
  for (const file of [filesOf({ "own.yaml": "version: 1\nname: own\nextends: default\n" }), paper("statement.yaml")]) {
    certifying.load("plan", given(file));
    await rig.rest();
    assert.match(failureOf(certifying.errands), /not a plan/);
    assert.equal(certifying.delivery.planPath, "plan.yaml");
  }
});

test("a certificate is kept while its inputs are the same", async () => {
  const { rig, certifying, verdict, saved } = await started();
  await verdict();
  const first = certifying.certificate.value;
  certifying.go("Laboratory");
  const tester = certifying.plan.at("laboratory").at("tester");
  tester.set("A");
  assert.equal(certifying.certificate.value, undefined);
  tester.set("");
  await saved(certifying.savePaper("plan"));
  await verdict();
  assert.ok(first && certifying.certificate.value === first);
  assert.equal(rig.started.filter((word) => word === "campaign").length, 1);
});

test("the plan is found where the command line finds it, and is saved as it was", async () => {
  const renamed = changed(without("plan.yaml"), { "Test 7.yml": planText });
  for (const files of [
    putInto("outer/inner/", example),
    putInto("a/", renamed),
    filesOf({ "a.zip": zipOf(putInto("b/", renamed)) }),
  ]) {
    const { certifying, verdict, saved } = await started(files, "");
    assert.equal(await verdict(), "pass");
    for (const page of ["certificate.html", "report.html"])
      assert.doesNotMatch(decoded(certifying.certificate.value?.outcome.written.get(page)), internalName);
    assert.equal(decoded((await saved(certifying.savePaper("plan")))[1]), planText);
  }
});

test("a mistake is traced to its entry, in a loaded file and in a typed one", async () => {
  const { certifying, verdict } = await started(changed(example, { "plan.yaml": `${planText}unheard_of: 1\n` }));
  const { plan, statement } = certifying;
  assert.match(await verdict(), /^unknown key 'unheard_of'/);
  assert.deepEqual(certifying.wrongEntry?.entry, ["plan", "unheard_of"]);
  plan.at("unheard_of").set(undefined);
  const cases = [
    [plan.at("dates").at("tested"), "2026-0"],
    [plan.at("sets").item(1).at("records"), "nowhere"],
    [statement.at("ranges").at("Y"), ["5", "1"]],
  ] as const;
  for (const [slot, value] of cases) {
    const before = slot.get();
    slot.set(value);
    assert.doesNotMatch(await verdict(), /yaml|^pass/);
    assert.deepEqual(certifying.wrongEntry?.entry, slot.keys);
    slot.set(before);
  }
});

test("a unit that is typed key by key leaves nothing behind", async () => {
  const { certifying } = await started();
  const units = certifying.plan.at("sets").item(0).at("units");
  unitOf(units, "T").set("s");
  for (const typed of ["0,001mm", "0,Y=1mm", "mm"]) {
    for (let size = 1; size <= typed.length; ++size) unitOf(units, "X").set(typed.slice(0, size));
    if (typed === "0,001mm") assert.deepEqual([units.text, unitOf(units, "X").text], ["T=s,X=0,001mm", typed]);
  }
  assert.equal(units.text, "T=s,X=mm");
});

test("Verify sorts out what is dropped", async () => {
  const reports = (await command(["campaign", ".", "--out=/out"], example)).written;
  const [asFolder, delivery] = [putInto("reports/", reports), putInto("delivery/", example)];
  const both = new Map([...asFolder, ...delivery]);
  const drops: Record<string, Files[]> = {
    "both folders": [both],
    "the folder above both": [putInto("all/", both)],
    "a Zip of both": [filesOf({ "all.zip": zipOf(both) })],
    "two Zips": [filesOf({ "r.zip": zipOf(reports) }), filesOf({ "d.zip": zipOf(delivery) })],
    "reports within the delivery": [putInto("delivery/", new Map([...example, ...asFolder]))],
    "two folders of one name": [putInto("same/", example), putInto("same/", reports)],
    "a plan one folder down": [putInto("outer/", delivery), asFolder],
    "reports of release 1.1.0": [
      only(folder("tools/dev/tests/released/1.1.0"), (path) => /^(reports|delivery)\//.test(path)),
    ],
    "loose files": [reports, example],
  };
  for (const [name, parts] of Object.entries(drops)) {
    const rig = new Rig();
    for (const part of parts) rig.state.verifying.give(given(part));
    await rig.rest();
    const { verification, errands } = rig.state.verifying;
    assert.match(verification.value?.output ?? failureOf(errands) + failureOf(verification), /^Verified/m, name);
  }
  const rig = new Rig();
  rig.state.verifying.give(given(both));
  rig.state.verifying.give(given(filesOf({ "a.txt": "A note." })));
  await rig.rest();
  assert.match(failureOf(rig.state.verifying.errands), /a.txt is neither a folder nor an archive/);
  assert.equal(rig.state.verifying.verification.value, undefined);
});

test("records alone are offered a certificate of level 2", async () => {
  const { certifying, verdict } = await started(only(example, (path) => !isYaml(path) || path === "statement.yaml"));
  const { plan } = certifying;
  plan.at("laboratory").set("A laboratory");
  plan.at("sets").set([{ records: ["writing", "lines", "circle"] }]);
  assert.deepEqual([await verdict(), certifying.couldBeLevelTwo], ["inconclusive", true]);
  plan.at("level").set("2");
  assert.deepEqual([await verdict(), certifying.couldBeLevelTwo], ["pass", false]);
});

test("a certificate is issued after its test, in Certify and in Verify, and still verifies", async () => {
  const { rig, certifying, verdict, saved } = await started();
  const { verifying } = rig.state;
  await verdict();
  const tested = certifying.certificate.value?.outcome.written ?? new Map();
  verifying.give(given(putInto("reports/", tested), putInto("delivery/", example)));
  await rig.rest();
  for (const { issuing } of [certifying, verifying]) {
    issuing.details.at("signer").set("A. Signer");
    issuing.details.at("date").set("2001-01-01");
    issuing.issue();
    await rig.rest();
    assert.equal(issuing.issued.status.kind, "failed");
    issuing.details.at("date").set("");
    issuing.issue();
    await rig.rest();
    const issued = issuing.issued.value ?? assert.fail(failureOf(issuing.issued));
    assert.match(textOf(issued, "certificate.html"), /A\. Signer/);
    assert.ok([...issued.written.keys()].some((path) => path.startsWith("earlier/")));
    const both = new Map([...putInto("r/", issued.written), ...putInto("d/", example)]);
    assert.equal((await command(["verify", "r", "--plan=d"], both)).exitCode, 0);
  }
  certifying.plan.at("remarks").set("Something else");
  assert.deepEqual([certifying.issuing.issued.value, certifying.issuing.unsaved.length], [undefined, 1]);
  await saved(certifying.saveDelivery());
  for (const { issuing } of [certifying, verifying]) {
    assert.ok(rig.state.isUnsaved);
    for (const { outcome } of issuing.unsaved) issuing.release(outcome, "reports");
  }
  assert.ok(!rig.state.isUnsaved);
});

test("an issued certificate keeps the delivery that was tested, if that exists only on the page", async () => {
  const { rig, certifying, verdict, saved } = await started();
  const { issuing } = certifying;
  certifying.plan.at("remarks").set("First");
  await verdict();
  issuing.issue();
  await rig.rest();
  issuing.release(issuing.issued.value, "reports");
  certifying.plan.at("remarks").set("Second");
  await saved(certifying.saveDelivery());
  const { outcome, delivery, parts } = issuing.unsaved[0] ?? assert.fail();
  assert.deepEqual(parts, ["delivery"]);
  const both = new Map([...putInto("r/", outcome.written), ...putInto("d/", delivery)]);
  assert.equal((await command(["verify", "r", "--plan=d"], both)).exitCode, 0);
});

test("a file of the delivery is replaced only after a question", async () => {
  const { rig, certifying, verdict } = await started();
  for (const [answer, expected] of [
    ["no", "pass"],
    ["add", "fail"],
  ] as const) {
    rig.answer = ({ answers }) => (answer in answers ? answer : undefined);
    certifying.addFiles(given(only(failingExample, (path) => path.startsWith("lines/"))));
    await rig.rest();
    assert.equal(rig.questions.at(-1)?.text, "This replaces lines/full.bin in the delivery.");
    assert.equal(await verdict(), expected);
  }
});

test("entries that are kept find their sets in a delivery whose plan lies deeper", async () => {
  const { rig, certifying, verdict } = await started();
  certifying.plan.at("remarks").set("Mine");
  certifying.chooseDelivery(given(filesOf({ "other.zip": zipOf(putInto("other/", example)) })));
  await rig.rest("keep");
  assert.deepEqual([await verdict(), certifying.plan.at("remarks").text], ["pass", "Mine"]);
});
