import { box, element } from "./dom.ts";

// To write a page into a frame is quicker than to load it there, but nothing else can happen meanwhile.
const largestWrittenAtOnce = 200_000;

/** Shows a page that the engine wrote. The page keeps its own policy, and is under this page's policy too. */
export class Frame {
  readonly view = box("frame");
  private shown?: HTMLIFrameElement;
  private coming?: HTMLIFrameElement;

  constructor(private readonly title: string) {}

  get page(): Document | undefined {
    return this.shown?.contentDocument ?? undefined;
  }

  /** The earlier page stays until the new one is loaded and `prepare` has run, so that nothing flickers. */
  show(html: string, style = "", prepare = (_page: Document, _earlier?: Document): void => {}): void {
    const frame = element("iframe", { title: this.title, className: "coming" });
    const onLoad = (): void => {
      const inner = frame.contentWindow as (Window & typeof globalThis) | null;
      if (!inner || frame !== this.coming) return;
      const sheet = new inner.CSSStyleSheet();
      sheet.replaceSync(style);
      inner.document.adoptedStyleSheets = [sheet];
      inner.addEventListener("click", followLink);
      for (const type of ["dragover", "drop", "paste"]) inner.addEventListener(type, this.passOn);
      const earlier = this.shown;
      [this.shown, this.coming] = [frame, undefined];
      frame.className = "";
      prepare(inner.document, earlier?.contentDocument ?? undefined);
      for (const other of [...this.view.children]) if (other !== frame) other.remove();
    };
    this.coming?.remove();
    this.coming = frame;
    if (html.length > largestWrittenAtOnce) {
      Object.assign(frame, { srcdoc: html, onload: onLoad });
      this.view.append(frame);
      return;
    }
    this.view.append(frame);
    frame.contentDocument?.write(html);
    frame.contentDocument?.close();
    onLoad();
  }

  /** The frame itself stays until the next page comes: a folder that was dropped on it can be read only while it does. */
  clear(): void {
    this.page?.documentElement.replaceChildren();
    if (this.shown) this.shown.hidden = true;
    this.coming?.remove();
    this.shown = this.coming = undefined;
  }

  /** What is dropped or pasted on the frame is meant for the workbench. */
  private readonly passOn = (event: Event): void => {
    this.view.dispatchEvent(new CustomEvent("framed", { detail: event, bubbles: true }));
  };
}

/** In such a frame, the browser would take "#rules" for a place in the outer page. */
function followLink(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  if (!link || event.defaultPrevented) return;
  event.preventDefault();
  const target = link.ownerDocument.getElementById(link.hash.slice(1));
  if (!target) return;
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.scrollIntoView();
  target.focus({ preventScroll: true });
}
