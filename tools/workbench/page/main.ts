import { problem } from "./activity.ts";
import { builtIn } from "./built_in.ts";
import { CertifyScreen } from "./certify/certify.ts";
import { CheckScreen } from "./check.ts";
import { button, fill } from "./dom.ts";
import { EditorScreen } from "./editor/editor.ts";
import { droppedFiles, type Receiver, save } from "./files.ts";
import { askTerms } from "./requests.ts";
import { VerifyScreen } from "./verify.ts";

interface Screen {
  view: HTMLElement;
  receive?: Receiver;
}

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;

async function start(): Promise<void> {
  const terms = await askTerms();
  const editor: EditorScreen = new EditorScreen(() => show(editor));
  const check = new CheckScreen(terms, editor);
  const titled: [string, Screen][] = [
    ["Check", check],
    ["Look and edit", editor],
    ["Certify", new CertifyScreen(terms, editor)],
    ["Verify", new VerifyScreen()],
  ];
  const tabs = new Map(titled.map(([title, screen]) => [screen, button(title, () => show(screen))]));
  let shown: Screen = check;

  function show(wanted: Screen): void {
    shown = wanted;
    for (const [screen, tab] of tabs) {
      screen.view.hidden = screen !== wanted;
      tab.ariaCurrent = screen === wanted ? "page" : null;
    }
  }

  function receive(transfer: DataTransfer): void {
    if (!shown.receive) show(check);
    shown.receive?.(droppedFiles(transfer));
  }

  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    receive(event.dataTransfer);
  });
  addEventListener("paste", ({ target, clipboardData }) => {
    if (shown !== check || !clipboardData || (target as Element).matches("input, textarea")) return;
    if (clipboardData.types.includes("Files")) receive(clipboardData);
    else check.paste(clipboardData.getData("text"));
  });

  fill(part("nav"), [...tabs.values()]);
  fill(
    part("main"),
    titled.map(([, screen]) => screen.view),
  );
  show(check);
}

part("#licences").onclick = async () => save("THIRD-PARTY-NOTICES.txt", await builtIn("notices").blob());

start().catch((error: unknown) => {
  const need = "It needs Chrome or Edge 111, Firefox 121, Safari 16.4, or a later version, with WebAssembly turned on.";
  fill(part("main"), problem(`The workbench cannot start in this browser. ${need} (${error})`));
});
