import { expect, readFigures, sample, test } from "./lab.js";

/** Runs in the engine's worker: claims a number of cores, and counts the workers that start and their answers. */
function pretend(cores) {
  Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
  globalThis.seen = { started: 0, answers: 0 };
  globalThis.Worker = class extends Worker {
    constructor(script) {
      super(script);
      globalThis.seen.started++;
      this.addEventListener("message", ({ data }) => (globalThis.seen.answers += data?.byteLength > 0));
    }
  };
}

test("Compare starts workers only for large images, and its figures do not depend on them", async ({ lab, page }) => {
  const results = [];
  for (const cores of [1, 3]) {
    await page.goto("about:blank");
    await lab.open("tab=compare&set=&grouping=concat");
    await lab.choose(sample("thumbnails/cat.jpg"));
    const engine = page.workers()[0];
    expect(page.workers()).toHaveLength(1);
    await engine.evaluate(pretend, cores);
    await lab.choose([sample("chelsea.png"), sample("coffee.png")]);
    const seen = await engine.evaluate("seen");
    expect([seen.started, seen.answers > 0]).toEqual([cores - 1, cores > 1]);
    results.push(await page.locator("[data-figure]").evaluateAll(readFigures));
  }
  expect(results[0].length).toBeGreaterThan(50);
  expect(results[1]).toEqual(results[0]);
});
