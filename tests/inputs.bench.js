import { readFileSync, writeFileSync } from "node:fs";
import { randomBytes } from "node:crypto";
import { PNG } from "pngjs";
import { PHOTOGRAPH, follow, median, pageMegabytes, photographs, python, report, secondsToOpen, watchLongTasks, workerMegabytes } from "./bench.js";
import { expect, inProject, test } from "./lab.js";

function pngFile(path, width, height, fill) {
  const image = new PNG({ width, height });
  fill(image.data);
  writeFileSync(path, PNG.sync.write(image, { colorType: 2, filterType: 0, deflateLevel: 1 }));
  return path;
}

test("time and memory against pixels", async ({ lab, page }, info) => {
  test.setTimeout(0);
  const opaqueNoise = (data) => randomBytes(data.length).forEach((byte, at) => (data[at] = at % 4 === 3 ? 255 : byte));
  const images = [];
  for (const size of [[4000, 3000], [8000, 6000], [12_000, 10_000], [1440, 30_000], [1, 1]]) {
    images.push([size.join(" × "), size[0] * size[1], (await photographs(page, info, 1, size))[0]]);
  }
  images.push(["noise, 4000 × 3000", 12e6, pngFile(info.outputPath("noise.png"), 4000, 3000, opaqueNoise)]);
  for (const [name, options] of [["progressive.jpg", "progressive=True"], ["one-strip.tif", ""]]) {
    python("-c", `import sys; from PIL import Image; Image.open(sys.argv[1]).save(sys.argv[2], ${options})`, images[1][2], info.outputPath(name));
    images.push([`${name}, ${images[1][0]}`, images[1][1], info.outputPath(name)]);
  }
  const rows = [];
  for (const [image, pixels, path] of images) {
    await page.goto("about:blank");
    await lab.arrive();
    const longTasks = await watchLongTasks(page);
    const time = await secondsToOpen(page, path);
    // A test's browser has less storage than these files need together.
    await expect(lab.alert.filter({ hasNotText: "storage is full" })).toHaveCount(0);
    rows.push({ image, pixels, time, megabytes: await workerMegabytes(page), blocked: await longTasks() });
  }
  const against = (row, key) => +(row[key] / rows[0][key]).toFixed(1);
  console.table(
    rows.map((row) => ({
      image: row.image,
      "pixels ×": against(row, "pixels"),
      "time ×": against(row, "time"),
      "memory ×": against(row, "megabytes"),
      seconds: +row.time.toFixed(2),
      "worker MB": Math.round(row.megabytes),
      "worker ÷ (3 × RGB + 100 MB)": +(row.megabytes / (9e-6 * row.pixels + 100)).toFixed(2),
      "page tasks over 50 ms": row.blocked,
    })),
  );
});

test("memory over a hundred photographs", async ({ lab, page }, info) => {
  test.setTimeout(0);
  const files = await photographs(page, info, 100, [1732, 1155]);
  await lab.open();
  const rows = [];
  for (const [index, path] of files.entries()) {
    await lab.choose(path);
    if ([10, 50, 100].includes(index + 1)) {
      rows.push({ photographs: index + 1, "worker MB": Math.round(await workerMegabytes(page)), "page MB": await pageMegabytes(page) });
    }
  }
  console.table(rows);
});

test("a 4K PQ frame against the same picture in 8-bit sRGB", async ({ lab, page }, info) => {
  test.setTimeout(0);
  const files = ["srgb.png", "pq.png"].map((name) => info.outputPath(name));
  python(inProject("reference/hdr_frame.py"), PHOTOGRAPH, ...files);
  const rows = [];
  // The ideal panel has as many nits as that setting, so no change finds an earlier answer.
  for (const [screen, setting] of [["tab=versus", (at) => `panel-b=ideal&sdr-nits=${210 + at}`], ["converter=kodak", (at) => `ratio=0.${90 - at}`]]) {
    const sides = [];
    for (const file of files) {
      await page.goto("about:blank");
      await lab.arrive(screen, inProject("crates/decode/tests/inputs/clean.png"));
      const load = await secondsToOpen(page, file);
      let changes = 0;
      const change = await median(() => page.evaluate(follow, [`${screen}&images=own&${setting(changes++)}`, "body[data-state=ready]"]));
      await expect(lab.alert).toHaveCount(0);
      sides.push({ load, change, megabytes: await workerMegabytes(page) });
    }
    const [plain, deep] = sides;
    rows.push({
      screen,
      "PQ load, s": +deep.load.toFixed(2),
      "÷ sRGB's load": +(deep.load / plain.load).toFixed(2),
      "PQ change, s": +deep.change.toFixed(2),
      "÷ sRGB's change": +(deep.change / plain.change).toFixed(2),
      "worker ÷ (10 × RGB + 100 MB)": +(deep.megabytes / (30e-6 * 3840 * 2160 + 100)).toFixed(2),
    });
  }
  console.table(rows);
});

test("a table of windows against no limiter, on a 4K PQ frame", async ({ lab, page }, info) => {
  test.setTimeout(0);
  const files = ["srgb.png", "pq.png"].map((name) => info.outputPath(name));
  python(inProject("reference/hdr_frame.py"), PHOTOGRAPH, ...files);
  await lab.arrive("tab=versus", files[1]);
  // The ideal panel follows that setting, so no change finds an earlier answer. The rival is the same on the other side.
  let changes = 0;
  const change = (panel) => page.evaluate(follow, [`tab=versus&images=own&panel-a=ideal&panel-b=${panel}&sdr-nits=${210 + changes++}`, "body[data-state=ready]"]);
  const times = { "qd-oled": [], amoled: [] };
  for (let run = 0; run < 15; run++) for (const panel in times) times[panel].push(await change(panel));
  report("a change with a table of windows", ...Object.values(times).map((all) => all.sort((a, b) => a - b)[7]));
});

test("a 12 MP photograph with a gain map against the same without", async ({ lab, page }, info) => {
  test.setTimeout(0);
  const [plain] = await photographs(page, info, 1, [4000, 3000]);
  const [small] = await photographs(page, info, 1, [2000, 1500]);
  const xmp = Buffer.from('http://ns.adobe.com/xap/1.0/\0<rdf:Description xmlns:hdrgm="http://ns.adobe.com/hdr-gain-map/1.0/" hdrgm:GainMapMax="2"/>');
  const map = readFileSync(small);
  const mapped = info.outputPath("mapped.jpg");
  writeFileSync(mapped, Buffer.concat([readFileSync(plain), map.subarray(0, 2), Buffer.from([0xff, 0xe1, 0, xmp.length + 2]), xmp, map.subarray(2)]));
  const open = (file) =>
    median(async () => {
      await page.goto("about:blank");
      await lab.arrive("tab=versus");
      return secondsToOpen(page, file);
    });
  const [without, withMap] = [await open(plain), await open(mapped)];
  await expect(page.getByTestId("answer")).toContainText("gain map was applied");
  report("opening it in Televisions", withMap, without);
  console.table({ "worker ÷ (10 × RGB + 100 MB) of the 4K frame": (await workerMegabytes(page)) / (30e-6 * 3840 * 2160 + 100) });
});
