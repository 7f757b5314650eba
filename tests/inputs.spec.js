import { mkdirSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { Lab, expect, flat, inProject, png, sample, test } from "./lab.js";

const file = (name, content) => ({ name, mimeType: "", buffer: Buffer.from(content) });

// 16 × 8 pixels of (200, 100, 50), written by Pillow.
const AVIF =
  "AAAAIGZ0eXBhdmlmAAAAAGF2aWZtaWYxbWlhZk1BMUEAAADrbWV0YQAAAAAAAAAhaGRscgAAAAAAAAAAcGljdAAAAAAAAAAAAAAAAAAAAAAOcGl0bQAA" +
  "AAAAAQAAAB5pbG9jAAAAAEQAAAEAAQAAAAEAAAETAAAAIAAAAChpaW5mAAAAAAABAAAAGmluZmUCAAAAAAEAAGF2MDFDb2xvcgAAAABqaXBycAAAAEtp" +
  "cGNvAAAAFGlzcGUAAAAAAAAAEAAAAAgAAAAQcGl4aQAAAAADCAgIAAAADGF2MUOBIAAAAAAAE2NvbHJuY2x4AAEADQAGgAAAABdpcG1hAAAAAAAAAAEA" +
  "AQQBAoMEAAAAKG1kYXQSAAoIOAy/sICGg0gyEhAAAMsdrEwt7LZ9cODnlo9adA==";

const svg = (attributes, content) => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

test("AVIF and SVG go through the browser, whatever their names", async ({ lab }) => {
  await lab.open("", file("photo.csv", Buffer.from(AVIF, "base64")));
  await expect(lab.caption).toContainText(/16 × 8.*AVIF was decoded by the browser/);
  const drawn = await lab.drawn(lab.panes.first());
  expect(Math.max(...[200, 100, 50].map((code, index) => Math.abs(code - drawn[index])))).toBeLessThanOrEqual(1);
  for (const size of ['width="20" height="10" viewBox="0 0 2 1"', 'viewBox="0 0 2 1"']) {
    await lab.choose(file("logo", svg(size, '<rect width="1" height="1" fill="#08f"/>')));
    await expect(lab.caption).toContainText(/SVG was decoded.*Transparent/);
    expect([await lab.drawn(lab.panes.first(), [0.45, 0.5]), await lab.drawn(lab.panes.first(), [0.55, 0.5])]).toEqual([
      [0, 136, 255, 255],
      [0, 0, 0, 255],
    ]);
  }
});

test("a drawing with HTML in it opens", async ({ lab }) => {
  await lab.open("", inProject("tests/inputs/foreign-object.svg"));
  await expect(lab.alert).toHaveCount(0);
  expect(await lab.drawn(lab.panes.first(), [0.4, 0.6])).toEqual([255, 204, 136, 255]);
});

test("a browser call that fails is reported, and the next image opens", async ({ lab, page }) => {
  await page.addInitScript(() => {
    OffscreenCanvas.prototype.transferToImageBitmap = () => {
      throw new DOMException("tainted", "SecurityError");
    };
  });
  await lab.open("", [flat([1, 2, 3]), file("logo.svg", svg('viewBox="0 0 2 1"', ""))]);
  await expect(lab.alert).toContainText("“logo.svg”: it is in SVG format");
  await expect(lab.caption).toContainText("flat.png");
});

test("each bad table of a drop is named, in sight", async ({ lab, page }) => {
  await lab.open();
  await page.mouse.wheel(0, 2000);
  await lab.choose([file("sales.csv", "2024-01-05,north,12.5,widget\n".repeat(260_000)), file("weights.csv", "group,weight\nAAA,300")]);
  await expect(lab.alert).toHaveText([/“sales.csv”: it is no image/, /“weights.csv”: line 2/]);
  expect((await lab.alert.first().boundingBox()).y).toBeLessThan(200);
});

test("what the browser cannot read, and what is over a limit, is refused by name", async ({ lab }) => {
  await lab.open();
  for (const [refused, words] of [
    [file("a.heic", "\0\0\0\x18ftypheic\0\0\0\0mif1heic"), /HEIC format.*Safari.*JPEG/],
    [file("b.avif", Buffer.from(AVIF, "base64").subarray(0, 99)), /AVIF format.*damaged/],
    [file("c.svg", svg('width="20000" height="20000"', "")), /20000 × 20000.*120 megapixels/],
    [file("d.csv", Buffer.alloc(9 << 20, "1")), /8\sMB/],
    [Array.from({ length: 1001 }, (_, index) => file(`${index}.png`, "")), /1000 images/],
  ]) {
    await lab.choose(refused);
    await expect(lab.alert.last()).toContainText(words);
    await expect(lab.caption).toContainText("Astronaut");
  }
  await lab.open(`sample=${"x".repeat(66_000)}`);
  await expect(lab.alert.last()).toContainText("64 KB");
});

test("a backdrop is chosen for transparent areas", async ({ lab, page }, info) => {
  const path = info.outputPath("veil.png");
  writeFileSync(path, flat([200, 100, 0, 51]).buffer);
  await lab.open();
  await expect(page.getByRole("radiogroup", { name: "Backdrop" })).toHaveCount(0);
  await lab.choose(path);
  await lab.pick("White");
  expect(await lab.drawn(lab.panes.first())).toEqual([244, 224, 204, 255]);
  await expect(lab.caption).toContainText("counted as white");
  await page.getByLabel("Backdrop: another colour").fill("#0000ff");
  await lab.ready();
  expect(await lab.drawn(lab.panes.first())).toEqual([40, 20, 204, 255]);
  await lab.expectAgreement(path);
});

test("a crop counts in the figures, the link and the set, and can be undone", async ({ lab }) => {
  await lab.open("sample=coffee&set=coffee&select=image,100,50,400,250");
  const whole = await lab.saving();
  await lab.press("Crop to selection");
  await expect(lab.caption).toContainText(/300 × 200.*Cropped at 100, 50/);
  await lab.expectAgreement(sample("coffee.png"));
  const part = await lab.saving();
  await lab.reload();
  expect(await lab.saving()).toBe(part);
  await lab.press("Uncrop");
  expect(await lab.saving()).toBe(whole);
  await lab.press("Undo");
  await lab.pick("Which converter?");
  await lab.select("Converter", "ce-rrc");
  expect(await lab.figure("compare.decision.images.0.figures.saving_percent")).toBeCloseTo(part, 9);
});

test("a dropped folder gives its images, and passes over the rest", async ({ lab, page }, info) => {
  const folder = info.outputPath("shots");
  mkdirSync(`${folder}/deep`, { recursive: true });
  for (const name of ["b.png", "deep/a", ".hidden.png"]) writeFileSync(`${folder}/${name}`, flat([9, 9, 9]).buffer);
  writeFileSync(`${folder}/notes.txt`, "Dear all");
  await lab.open("tab=compare");
  await lab.drop([folder]);
  await expect(page.getByRole("status")).toContainText("Passed over 1 file");
  await lab.ready();
  await expect(page.locator(".member button")).toHaveText(["shots/b.png", "shots/deep/a"]);
});

test("an image from another tab opens, and an address is not fetched", async ({ lab }) => {
  await lab.open();
  await lab.drop([], { "text/html": `<img src="data:image/png;base64,${flat([1, 2, 3]).buffer.toString("base64")}">` });
  await expect(lab.caption).toContainText("Dropped image, 64 × 64");
  // A browser abandons a drop whose target goes away, as the progress bar does.
  await lab.ready();
  await lab.drop([], { "text/plain": "words" });
  await expect(lab.alert).toContainText("fetches nothing from other sites");
});

test("one pixel, a long page and noise all work", async ({ lab }, info) => {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 0x7fffffff) % 256;
  await lab.open();
  for (const image of [
    png("dot.png", 1, 1, () => [200, 100, 37]),
    png("page.png", 144, 30_000, (x, y) => [255, y % 256, x]),
    png("noise.png", 700, 700, () => [random(), random(), random()]),
  ]) {
    writeFileSync(info.outputPath(image.name), image.buffer);
    await lab.choose(info.outputPath(image.name));
    await lab.expectAgreement(info.outputPath(image.name));
  }
});

test("a worker that runs out of memory is restarted, and the rest is intact", async ({ baseURL, launchOptions }) => {
  // 100 MB of WebAssembly memory, against an image of 144 MB.
  const browser = await chromium.launch({ ...launchOptions, args: [...launchOptions.args, "--js-flags=--wasm-max-mem-pages=1600"] });
  const lab = new Lab(await browser.newPage({ baseURL }));
  // One pixel on a canvas of 6000 × 6000.
  const vast = Buffer.from("47494638396170177017800000000000ffffff2c00000000010001000002024401003b", "hex");
  await lab.open("converter=kodak", [sample("coffee.png")]);
  await lab.choose([file("vast.gif", vast), flat([1, 2, 3])]);
  await expect(lab.alert).toContainText(/“vast.gif”.*memory/);
  await expect(lab.caption).toContainText("flat.png");
  await lab.press("coffee.png");
  await lab.expectAgreement(sample("coffee.png"));
  await browser.close();
});
