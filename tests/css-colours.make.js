// Writes reference/css-colours.tsv: what Chromium draws for each colour in its first column.
import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { inProject, test } from "./lab.js";

test("the colours that Chromium draws", async ({ page }) => {
  const file = inProject("reference/css-colours.tsv");
  const [head, ...rows] = readFileSync(file, "utf8").trim().split("\n");
  const values = rows.map((it) => it.split("\t")[0]);
  await page.setContent(`<body style="margin:0">${values.map((it) => `<div style="height:1px;background:${it}"></div>`).join("")}`);
  const { data, width } = PNG.sync.read(await page.screenshot());
  const drawn = (row) => data.toString("hex", 4 * row * width, 4 * row * width + 3);
  writeFileSync(file, [head, ...values.map((it, row) => `${it}\t${drawn(row)}`), ""].join("\n"));
});
