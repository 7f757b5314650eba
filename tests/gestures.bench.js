import { PHOTOGRAPH, watchLongTasks } from "./bench.js";
import { expect, test } from "./lab.js";

/** Runs in the page: frames a second over two seconds, with one step of a gesture in each. */
async function framesPerSecond(surface, gesture) {
  const { x, y, width, height } = surface.getBoundingClientRect();
  const at = (frame) => ({ bubbles: true, cancelable: true, clientX: x + width / 2 + 100 * Math.sin(frame / 20), clientY: y + height / 2 });
  const steps = {
    rest: () => {},
    scroll: () => scrollBy(0, 50),
    zoom: (frame) => surface.dispatchEvent(new WheelEvent("wheel", { ...at(0), ctrlKey: true, deltaY: frame < 90 ? -2 : 2 })),
    pan: (frame) => surface.dispatchEvent(new PointerEvent("pointermove", { ...at(frame), pointerId: 1, pointerType: "mouse", buttons: 1 })),
  };
  const start = await new Promise(requestAnimationFrame);
  let [now, frames] = [start, 0];
  while (now - start < 2000) {
    steps[gesture](frames++);
    now = await new Promise(requestAnimationFrame);
  }
  return (1000 * frames) / (now - start);
}

test("frames while zooming and panning, against those at rest", async ({ lab, page }) => {
  await lab.arrive("", PHOTOGRAPH);
  const longTasks = await watchLongTasks(page);
  const rows = [];
  for (const [name, label] of [["first screen's picture", /^The picture/], ["picture", /^The picture/], ["diagram", /diagram/]]) {
    if (name === "picture") await lab.open();
    const surface = page.getByRole("application", { name: label });
    const rest = await surface.evaluate(framesPerSecond, "rest");
    for (const gesture of ["zoom", "pan"]) {
      const before = page.url();
      await surface.hover({ position: { x: 60, y: 60 } });
      if (gesture === "pan") await page.mouse.down();
      const own = await surface.evaluate(framesPerSecond, gesture);
      await page.mouse.up();
      await lab.ready();
      await expect(page).not.toHaveURL(before);
      rows.push({ gesture: `${gesture} the ${name}`, "frames ÷ at rest": +(own / rest).toFixed(2), "at rest": Math.round(rest), "tasks over 50 ms": await longTasks() });
    }
  }
  console.table(rows);
});

test("frames while scrolling through the story, against those at rest", async ({ lab, page }) => {
  await lab.arrive();
  const [rest, own] = [await page.locator("body").evaluate(framesPerSecond, "rest"), await page.locator("body").evaluate(framesPerSecond, "scroll")];
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(3000);
  console.table([{ gesture: "scroll the story", "frames ÷ at rest": +(own / rest).toFixed(2), "at rest": Math.round(rest) }]);
});

/** Runs in the page: clicks, and waits until all is drawn. Playwright's own ways would add tasks of their own. */
async function clickAndSettle(selector) {
  document.querySelector(selector).click();
  while (document.body.dataset.state !== "ready") await new Promise((done) => setTimeout(done, 20));
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
}

/** The tasks of the page's thread after a click, in milliseconds. Processor time leaves out what other programs took. */
async function tasksAfter(page, selector) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await page.evaluate(clickAndSettle, selector);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threads = traceEvents.filter(({ args }) => args?.name === "CrRendererMain");
  const tasks = traceEvents.filter(({ name, pid, tid }) => name === "RunTask" && threads.some((it) => it.pid === pid && it.tid === tid));
  expect(tasks.length).toBeGreaterThan(0);
  const [elapsed, busy] = ["dur", "tdur"].map((key) => tasks.map((task) => (task[key] ?? 0) / 1000));
  return {
    "longest task, ms": Math.round(Math.max(...elapsed)),
    "longest, processor ms": Math.round(Math.max(...busy)),
    "all, processor ms": Math.round(busy.reduce((sum, it) => sum + it)),
  };
}

test("the longest task on the page's thread, against a target of 50 ms", async ({ lab, page }) => {
  await lab.open("", PHOTOGRAPH);
  const tabs = ["Passive OLED", "LED strips and walls", "Video", "Which converter?", "Learn", "RGBW"];
  const clicks = [
    ...["0.04", "0.004", "0.01"].map((value) => [`set the tolerance to ${value}`, `input[name=tolerance][value="${value}"]`]),
    ...tabs.map((tab) => [`open the tab ${tab}`, `#more [aria-label="${tab}"]`]),
  ];
  const rows = [];
  for (const [work, selector] of clicks) rows.push({ work, ...(await tasksAfter(page, selector)) });
  console.table(rows);
});
