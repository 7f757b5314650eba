import { photographs, seconds } from "./bench.js";
import { test } from "./lab.js";

test("twenty 2 MP photographs in Compare", async ({ lab, page }, info) => {
  test.setTimeout(0);
  const files = await photographs(page, info, 20, [1732, 1155]);
  await lab.open("tab=compare&set=");
  const appears = (selector) => page.waitForFunction((it) => document.querySelector(it), selector, { polling: 5, timeout: 0 });
  const loading = await seconds(async () => {
    await page.getByTestId("open").setInputFiles(files);
    await appears(".set tbody tr:nth-child(20)");
  });
  const first = await seconds(() => appears(".part:not(.stale) svg [data-open]"));
  const advice = first + (await seconds(() => appears(".part:not(.stale) .advice")));
  const all = advice + (await seconds(() => appears("body[data-state=ready]")));
  const device = await seconds(() => lab.pick("Watch"));
  const rows = { loading, "first point": first, recommendation: advice, everything: all, "another device": device };
  console.table(
    Object.entries(rows).map(([work, time]) => ({ work, seconds: +time.toFixed(2), "÷ loading": +(time / loading).toFixed(2) })),
  );
});
