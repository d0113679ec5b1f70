// A browser prints only what fits into a frame. So while it prints, the framed page takes the place of the workbench.

let chosen: Document | undefined;
let restore = (): void => {};

function framedPage(): Document | undefined {
  const frames = [...document.querySelectorAll<HTMLIFrameElement>("iframe:not(.coming)")];
  return frames.find((frame) => frame.offsetParent)?.contentDocument ?? undefined;
}

function standIn(page: Document): () => void {
  const { body, title } = document;
  const styles = [...document.querySelectorAll("style")];
  const own = [...body.children] as HTMLElement[];
  const copies = [...page.querySelectorAll("head > style, body > :not(script)")].map((each) =>
    document.importNode(each, true),
  );
  for (const style of styles) style.media = "not all";
  for (const each of own) each.style.setProperty("display", "none", "important");
  body.prepend(...copies);
  body.className = page.body.className;
  document.title = page.title;
  for (const copy of copies) {
    for (const added of copy.querySelectorAll(".open-record")) added.remove();
    for (const part of [copy, ...copy.querySelectorAll("details")])
      if (part.matches("details")) part.setAttribute("open", "");
  }
  return () => {
    for (const copy of copies) copy.remove();
    for (const style of styles) style.removeAttribute("media");
    for (const each of own) each.style.removeProperty("display");
    body.className = "";
    document.title = title;
  };
}

/** This serves the browser's own menu and keys as well as the page's buttons. */
export function preparePrinting(): void {
  const putBack = (): void => {
    restore();
    restore = () => {};
  };
  addEventListener("beforeprint", () => {
    putBack();
    const page = chosen ?? framedPage();
    if (page) restore = standIn(page);
  });
  addEventListener("afterprint", () => {
    putBack();
    chosen = undefined;
  });
}

/** Without a page, the one in sight is printed. */
export function printPage(page?: Document): void {
  chosen = page;
  print();
}
