import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "./lab.js";

test("a saved plot has a caption, and no blank band", async ({ lab }) => {
  await lab.open("converter=kodak&sample=cat");
  expect(readFileSync(await lab.download("Save diagram as SVG"), "utf8")).toContain("Image: Cat. Panel: White-OLED microdisplay. Converter: Kodak.");
  const { data, width, height } = PNG.sync.read(readFileSync(await lab.download("Save diagram as PNG")));
  const pixels = new Uint32Array(data.buffer, data.byteOffset, width * height);
  const rows = Array.from({ length: height }, (_, y) => (pixels.subarray(y * width, (y + 1) * width).every((it) => it === pixels[0]) ? " " : "x"));
  expect(Math.max(...rows.join("").split("x").map((band) => band.length))).toBeLessThan(0.06 * height);
});

test("the ramp's labels are light on dark in the light theme", async ({ lab, page }) => {
  await lab.open("detail=ramp&theme=light");
  const reds = await page.locator(".ramp .tag").first().evaluate((it) => ["color", "backgroundColor"].map((name) => getComputedStyle(it)[name].match(/\d+/)));
  expect(reds[0] - reds[1]).toBeGreaterThan(180);
});
