import { PHOTOGRAPH, watchLongTasks } from "./bench.js";
import { expect, test } from "./lab.js";

/** Runs in the page: frames a second over two seconds, with one step of a gesture in each. */
async function framesPerSecond(surface, gesture) {
  const { x, y, width, height } = surface.getBoundingClientRect();
  const at = (frame) => ({ bubbles: true, cancelable: true, clientX: x + width / 2 + 100 * Math.sin(frame / 20), clientY: y + height / 2 });
  const steps = {
    rest: () => {},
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
  await lab.open("", PHOTOGRAPH);
  const longTasks = await watchLongTasks(page);
  const rows = [];
  for (const [name, label] of [["picture", /^The picture/], ["diagram", /diagram/]]) {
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

test("tasks that hold the page on each tab", async ({ lab, page }) => {
  await lab.open("", PHOTOGRAPH);
  const longTasks = await watchLongTasks(page);
  const rows = [];
  for (const tab of await page.getByRole("navigation").getByRole("radio").all()) {
    await tab.check();
    await lab.ready();
    rows.push({ tab: lab.link().get("tab") ?? "rgbw", "tasks over 50 ms": await longTasks() });
  }
  console.table(rows);
});
