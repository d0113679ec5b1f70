// The report is whole without this script, which only narrows down what is shown on a screen.
"use strict";
(() => {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const [form, level, result, text, matches] =
    ["filters", "filter-level", "filter-result", "filter-text", "matches"].map((id) => document.getElementById(id));

  // Cell by cell, or the end of one cell and the start of the next would make one word.
  const wordsOf = (element) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    let words = "";
    while (walker.nextNode()) words += " " + walker.currentNode.data;
    return words.toLowerCase() + " ";
  };
  const items = all("[data-result]").map((element) => ({ element, words: null }));
  const ids = new Set(all("td.id").map((cell) => cell.textContent.toLowerCase()));
  const has = (element, key, wanted) => !wanted || (element.dataset[key] || "").split(" ").includes(wanted);

  // An id is matched whole, so that T-1 does not bring T-10 to T-199 with it.
  const matcher = (term) => {
    if (!ids.has(term)) return (words) => words.includes(term);
    const whole = new RegExp("[^\\w-]" + term.replace(/\W/g, "\\$&") + "(?![\\w-]|\\.\\d)");
    return (words) => whole.test(words);
  };

  const openedByFilter = new Set();
  function filter() {
    const terms = text.value.toLowerCase().split(/\s+/).filter(Boolean).map(matcher);
    const active = Boolean(level.value || result.value || terms.length);
    let shown = 0;
    for (const item of items) {
      const match = has(item.element, "level", level.value) && has(item.element, "result", result.value) &&
        terms.every((test) => test(item.words ??= wordsOf(item.element)));
      item.element.classList.toggle("filtered", !match);
      if (match) shown += 1;
    }
    for (const finding of all(".finding[data-level]")) {
      finding.classList.toggle("filtered", !has(finding, "level", level.value));
    }
    const emptied = (part) =>
      Boolean(part.querySelector("[data-result]")) && !part.querySelector("[data-result]:not(.filtered)");
    for (const group of all("details.group")) {
      group.classList.toggle("filtered", emptied(group));
      if (active && !group.open && group.querySelector("[data-result]:not(.filtered)")) {
        group.open = true;
        openedByFilter.add(group);
      } else if (!active && openedByFilter.delete(group)) {
        group.open = false;
      }
    }
    for (const section of all("section")) section.classList.toggle("unmatched", emptied(section));
    matches.textContent = active ? `${shown} of ${items.length} entries on this page match` : "";
  }

  function search(words) {
    level.value = result.value = "";
    text.value = words;
    filter();
  }

  function reveal(hash) {
    const target = document.getElementById(hash.slice(1));
    if (target?.closest(".filtered")) search("");
    for (let part = target?.closest("details"); part; part = part.parentElement.closest("details")) part.open = true;
  }

  form.hidden = false;
  form.addEventListener("input", filter);
  form.addEventListener("change", filter);
  document.getElementById("filter-clear").addEventListener("click", () => search(""));
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link?.dataset.find) search(link.dataset.find);
    if (link) reveal(link.hash);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== text && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      text.focus();
    } else if (event.key === "Escape" && form.contains(event.target)) {
      search("");
    }
  });

  // For browsers whose print style cannot open a closed section.
  let closed = [];
  addEventListener("beforeprint", () => {
    closed = all("details:not([open])");
    for (const part of closed) part.open = true;
  });
  addEventListener("afterprint", () => {
    for (const part of closed) part.open = false;
  });
  reveal(location.hash);
})();
