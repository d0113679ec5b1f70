import { Engine } from "../state/engine.ts";
import type { Given } from "../state/files.ts";
import type { RecordPlace } from "../state/records.ts";
import { Workbench } from "../state/workbench.ts";
import { ask, problem } from "./activity.ts";
import { builtIn } from "./built_in.ts";
import { CertifyScreen } from "./certify/certify.ts";
import { CheckScreen } from "./check.ts";
import { button, fill } from "./dom.ts";
import { EditorScreen } from "./editor/editor.ts";
import { droppedFiles, save } from "./files.ts";
import { preparePrinting } from "./printing.ts";
import { WorkerRunner } from "./runner.ts";
import { VerifyScreen } from "./verify.ts";

interface Screen {
  view: HTMLElement;
  /** Brings the view up to date with the state. */
  draw(): void;
  receive?(files: Given): void;
}

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;

/** What is typed in a box counts once the box is left. */
function leaveBox(): void {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
}

async function start(): Promise<void> {
  // For work that is too short to need a way to cancel it.
  const engine = new Engine(new WorkerRunner());
  const terms = await engine.terms();
  const state = new Workbench({ newRunner: () => new WorkerRunner(), ask, changed: () => shown.draw() });
  const open = (record: RecordPlace): void => {
    state.editing.open(record);
    show(editor);
  };
  const editor = new EditorScreen(state.editing);
  const check = new CheckScreen(state.checking, terms, open);
  const titled: [string, Screen][] = [
    ["Check", check],
    ["Look and edit", editor],
    ["Certify", new CertifyScreen({ state: state.certifying, terms, engine }, open)],
    ["Verify", new VerifyScreen(state.verifying)],
  ];
  const tabs = new Map(titled.map(([title, screen]) => [screen, button(title, () => show(screen))]));
  let shown: Screen = check;

  function show(wanted: Screen): void {
    shown = wanted;
    for (const [screen, tab] of tabs) {
      screen.view.hidden = screen !== wanted;
      tab.ariaCurrent = screen === wanted ? "page" : null;
    }
    wanted.draw();
  }

  function take(event: Event): void {
    const transfer = (event as DragEvent).dataTransfer ?? (event as ClipboardEvent).clipboardData;
    const isPaste = event.type === "paste";
    if (!transfer || (isPaste && (event.target as Element).matches?.("input, textarea"))) return;
    const mayTake = !document.querySelector("dialog") && event.type !== "dragover";
    if (transfer.types.includes("Files")) {
      event.preventDefault();
      if (!mayTake) return;
      const files = droppedFiles(transfer);
      leaveBox();
      if (!shown.receive) show(check);
      shown.receive?.(files);
    } else if (isPaste && mayTake && shown === check) {
      state.checking.paste(transfer.getData("text"));
    }
  }

  for (const type of ["dragover", "drop", "paste"]) addEventListener(type, take);
  addEventListener("framed", (event) => take((event as CustomEvent<Event>).detail));
  addEventListener("beforeunload", (event) => {
    leaveBox();
    if (!state.isUnsaved) return;
    event.preventDefault();
    // Older browsers ask only if this is set.
    event.returnValue = true;
  });
  preparePrinting();

  fill(part("nav"), [...tabs.values()]);
  fill(
    part("main"),
    titled.map(([, screen]) => screen.view),
  );
  show(check);
}

part("#licences").onclick = async () => save("THIRD-PARTY-NOTICES.txt", await builtIn("notices").arrayBuffer());

start().catch((error: unknown) => {
  const need = "It needs Chrome or Edge 111, Firefox 121, Safari 16.4, or a later version, with WebAssembly turned on.";
  fill(part("main"), problem(`The workbench cannot start in this browser. ${need} (${error})`));
});
