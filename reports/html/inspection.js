// Links each field tree with its hex dump. Without this script the page still reads, and bytes link to their fields.
"use strict";
(() => {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const parentOf = (item) => item.parentElement.closest("li");
  const expand = (item, open) => item.hasAttribute("aria-expanded") && item.setAttribute("aria-expanded", open);
  const fieldOf = (link) => document.getElementById(link.hash.slice(1));

  // Scrolls the pane alone, so that the page stays where it is.
  function bringIntoView(element) {
    const pane = element.closest(".tree-pane, .hex-pane");
    const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) pane.scrollTop += inner.top - outer.top - outer.height / 3;
  }

  function link(view) {
    const [tree, dump] = [view.querySelector(".tree"), view.querySelector(".dump")];
    const runs = all("a", dump);
    let field = tree.querySelector("li");
    let run = runs[0];
    if (!field) return;
    // One stop for the Tab key on each side.
    for (const each of runs) each.tabIndex = each === run ? 0 : -1;
    field.tabIndex = 0;
    for (const samples of new Set(all("li.sample", tree).map(parentOf))) {
      expand(samples, Boolean(samples.querySelector("ul .finding")));
    }

    function mark(item, from) {
      field.removeAttribute("aria-selected");
      field.removeAttribute("tabindex");
      field = item;
      field.setAttribute("aria-selected", "true");
      field.tabIndex = 0;
      for (let above = parentOf(item); above; above = parentOf(above)) expand(above, true);
      const hashes = new Set([item, ...all("li", item)].map((each) => "#" + each.id));
      const chosen = runs.filter((each) => each.classList.toggle("chosen", hashes.has(each.getAttribute("href"))));
      if (chosen.length) {
        run.tabIndex = -1;
        run = from ?? chosen[0];
        run.tabIndex = 0;
        bringIntoView(run);
      }
      bringIntoView(item.firstElementChild);
    }

    function choose(item, from) {
      mark(item, from);
      (from ?? item).focus({ preventScroll: true });
    }

    function onKeys(element, actions) {
      element.addEventListener("keydown", (event) => {
        if (!actions[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        actions[event.key]();
      });
    }

    const visible = () => all("li", tree).filter((item) => item.offsetParent);
    const go = (item) => item && choose(item);
    const step = (by) => go(visible()[visible().indexOf(field) + by]);
    const isOpen = () => field.getAttribute("aria-expanded") === "true";
    onKeys(tree, {
      ArrowDown: () => step(1),
      ArrowUp: () => step(-1),
      ArrowRight: () => (isOpen() ? step(1) : expand(field, true)),
      ArrowLeft: () => (isOpen() ? expand(field, false) : go(parentOf(field))),
      Home: () => go(visible()[0]),
      End: () => go(visible().at(-1)),
      Enter: () => { choose(field); run?.focus(); },
    });

    const goToRun = (to) => to && choose(fieldOf(to), to);
    const stepRow = (direction) => {
      let row = run.parentElement[direction];
      while (row && !row.querySelector("a")) row = row[direction];
      goToRun(row && (all("a", row).findLast((each) => each.offsetLeft <= run.offsetLeft + 1) ?? row.querySelector("a")));
    };
    onKeys(dump, {
      ArrowRight: () => goToRun(runs[runs.indexOf(run) + 1]),
      ArrowLeft: () => goToRun(runs[runs.indexOf(run) - 1]),
      ArrowDown: () => stepRow("nextElementSibling"),
      ArrowUp: () => stepRow("previousElementSibling"),
      Home: () => goToRun(runs[0]),
      End: () => goToRun(runs.at(-1)),
      Enter: () => choose(fieldOf(run)),
    });

    tree.addEventListener("click", (event) => {
      const item = event.target.closest("li");
      if (!item) return;
      if (event.target.closest("b")) expand(item, item.getAttribute("aria-expanded") !== "true");
      choose(item);
    });
    document.addEventListener("click", (event) => {
      const anchor = event.target.closest("a[href^='#']");
      if (!anchor || !tree.contains(fieldOf(anchor))) return;
      event.preventDefault();
      if (dump.contains(anchor)) return goToRun(anchor);
      choose(fieldOf(anchor));
      field.firstElementChild.scrollIntoView({ block: "center" });
    });
    // The workbench chooses a field while the user types elsewhere.
    tree.addEventListener("mark", (event) => mark(event.target));
  }

  function linkCause(cause) {
    const offset = Number(cause.dataset.offset);
    const part = "parameters" in cause.dataset ? "[data-parameters]" : ":not([data-parameters])";
    const field = all(`.linked${part} li[data-offset]`, cause.closest(".inspected")).findLast(
      ({ dataset }) => offset >= Number(dataset.offset) && offset < Number(dataset.offset) + Number(dataset.size));
    if (!field) return;
    const link = Object.assign(document.createElement("a"), { href: "#" + field.id, textContent: "Show its field" });
    cause.lastElementChild.append(" ", link);
  }

  all(".linked").forEach(link);
  all(".cause[data-offset]").forEach(linkCause);
  for (const help of all(".keys")) help.hidden = false;
})();
