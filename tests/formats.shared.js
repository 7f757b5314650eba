// Holds the page and the command line to the public test images in ../shared/images/formats.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse } from "node:path";
import { PNG } from "pngjs";
import { expect, inProject, test } from "./lab.js";

const folder = inProject("../shared/images/formats");
const rows = (name) => readFileSync(`${folder}/${name}`, "utf8").trim().split(/\r?\n/).slice(1).map((line) => line.split(","));
// Pillow ignores gAMA, so these rows replace their namesakes.
const withGamma = new Map(rows("expected-gamma.csv").map((row) => [row[0], row]));
const files = rows("expected.csv").map((row) => withGamma.get(row[0]) ?? row).map(([name, ...cells]) => ({
  name,
  size: cells.slice(0, 2).map(Number),
  means: cells.slice(2, 8).map(Number),
  mayBeRefused: cells.join().includes("a clear refusal is acceptable"),
}));

/** Lossy files, those with a profile or a gamma, and 16-bit bitmaps may be a code off. */
function tolerance({ name }) {
  const content = readFileSync(`${folder}/${name}`).toString("latin1");
  const lossy = /\.(jpg|avif|heic)$/.test(name) || (name.endsWith(".webp") && content.includes("VP8 "));
  return lossy || withGamma.has(name) || name.startsWith("icc/") || name.includes("rgb16") ? 1 : 0.1;
}

function means({ data, width }, [columns, rows]) {
  const sums = [0, 0, 0];
  for (let row = 0; row < rows; row++) {
    for (let at = 4 * row * width; at < 4 * (row * width + columns); at++) {
      if (at % 4 < 3) sums[at % 4] += data[at];
    }
  }
  return sums.map((sum) => sum / (columns * rows));
}

function check(file, path) {
  const image = PNG.sync.read(readFileSync(path));
  expect.soft([image.width, image.height], file.name).toEqual(file.size);
  const found = [...means(image, file.size), ...means(image, file.size.map((side) => Math.max(1, side >> 1)))];
  const worst = Math.max(...found.map((mean, index) => Math.abs(mean - file.means[index])));
  expect.soft(worst, file.name).toBeLessThanOrEqual(tolerance(file));
}

function checkRefusal(file, message) {
  expect.soft(file.mayBeRefused, `${file.name}: ${message}`).toBe(true);
  expect.soft(message).toContain(`${parse(file.name).ext.slice(1).toUpperCase()} format`);
}

test.beforeEach(() => {
  test.setTimeout(900_000);
  expect(files.length).toBeGreaterThan(0);
});

test("the command line reads each file as expected", () => {
  for (const [index, file] of files.entries()) {
    const out = test.info().outputPath(String(index));
    const { status, stderr } = spawnSync(inProject("target/debug/subpixel"), ["pmoled", `${folder}/${file.name}`, "--out", out]);
    if (status === 0) check(file, `${out}/${parse(file.name).name}/source.png`);
    else checkRefusal(file, String(stderr));
  }
});

test("the page reads each file as expected", async ({ lab, page }) => {
  // With white off, the result is the image as understood.
  await lab.open("converter=rgb-only");
  for (const file of files) {
    await lab.choose(`${folder}/${file.name}`);
    if (await lab.alert.count()) checkRefusal(file, await page.getByRole("alert").textContent());
    else check(file, await lab.exported("Result"));
  }
});
