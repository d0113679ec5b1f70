"""Times the workbench page in Chromium, from what the user does until the result is on the screen."""

import statistics
from pathlib import Path

from browser import start_browser
from timing import Command, print_row

SHOWN = """
    const until = (holds) => new Promise(function look(done) { holds() ? done() : setTimeout(() => look(done), 1); });
    const frames = () => [...document.querySelectorAll("iframe:not(.coming)")].filter((each) => each.checkVisibility());
    const press = (text) => [...document.querySelectorAll("button")].find((each) => each.textContent === text).click();
    // The seconds until a new page is painted, and the longest time in which the page's thread could not answer.
    async function timed(action) {
      const [earlier] = frames(), start = performance.now();
      let last = start, stall = 0;
      const tick = () => { stall = Math.max(stall, performance.now() - last); last = performance.now(); };
      action();
      await until(() => { tick(); return frames()[0] && frames()[0] !== earlier; });
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      tick();
      return [(last - start) / 1000, stall / 1000, frames()[0].contentDocument.querySelector(".verdict").textContent];
    }
    const done = arguments[0];
"""
HOLD_THE_FILE = SHOWN + """
    await until(() => document.querySelector("input[type=file]"));
    addEventListener("change", (event) => event.stopPropagation(), {capture: true, once: true});
    done();"""
CHECK = SHOWN + """done(await timed(() => document.querySelector("input[type=file]").onchange()));"""
EDIT = SHOWN + """
    press("Look and edit");
    await timed(() => document.querySelector(".records button").click());
    const form = document.querySelector(".byte-form"), results = [];
    const type = (input, text) => Object.assign(input, {value: text}).oninput();
    type(form.offset, "15");
    for (const month of ["13", "12", "0", "1", "14", "2"]) {
      type(form.number, month);
      results.push(await timed(() => form.requestSubmit()));
    }
    done(results);"""


def time_workbench(page: Path, program: str, rounds: int) -> None:
    """The working folder must hold batch.zip, with 10,000 records."""
    reports = [f"--{kind}=report.{kind}" for kind in ("junit", "xml", "json", "html")]
    native = Command([program, "check", "batch.zip", "--jobs", "1", "--draw", *reports])
    natives: list[float] = []
    checks, edits = [], []
    # Each round has a new browser, so that the engine is as cold as at a user's first check.
    for _ in range(rounds):
        with start_browser(logs=False) as browser:
            browser.set_script_timeout(300)
            browser.get(page.as_uri())
            browser.execute_async_script(HOLD_THE_FILE)
            browser.find_element("css selector", "input[type=file]").send_keys(str(Path("batch.zip").resolve()))
            checks.append(browser.execute_async_script(CHECK))
            edits += browser.execute_async_script(EDIT)
        natives.append(native.seconds())
    first_verdicts = [words[:4] for *_, words in edits[:2]]
    if not all("10000 passed" in words for *_, words in checks) or first_verdicts != ["fail", "pass"]:
        raise SystemExit(f"the page did not do the work: {checks[0]}, {edits[:2]}")
    for work, first, second, goal in [
        ("The workbench on a Zip of 10,000 records / `--jobs 1`", [each[0] for each in checks], natives, 4),
        ("Its longest pause in answering meanwhile / 200 ms", [each[1] for each in checks], [0.2], 1),
        ("An edit in the workbench / 100 ms", [each[0] for each in edits], [0.1], 1),
    ]:
        print_row(work, statistics.median(first), statistics.median(second), goal)
