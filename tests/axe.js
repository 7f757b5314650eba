// axe-core's accessibility rules.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "./lab.js";

const SOURCE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Loading axe takes as long as running it, so a page gets it once. */
export async function expectAccessible(page, where, runOnly) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(SOURCE);
  const run = async (runOnly) => {
    const { violations } = await window.axe.run({ resultTypes: ["violations"], ...(runOnly && { runOnly }) });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((it) => it.html).slice(0, 3)}`);
  };
  expect.soft(await page.evaluate(run, runOnly), where).toEqual([]);
}
