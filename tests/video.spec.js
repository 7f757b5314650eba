import { writeFileSync } from "node:fs";
import { expectAccessible } from "./axe.js";
import { expect, inProject, sample, test as plain } from "./lab.js";

/** Tests in a browser with a fake camera, whose user always gives this answer. */
function withCamera(answer) {
  const args = ["--use-fake-device-for-media-stream", `--use-fake-ui-for-media-stream=${answer}`];
  const launchOptions = ({ launchOptions }, use) => use({ ...launchOptions, args: [...launchOptions.args, ...args] });
  return plain.extend({ launchOptions: [launchOptions, { scope: "worker" }] });
}

const test = withCamera("allow");

const analysed = async (page) => Number(await page.getByTestId("analysed").textContent());
const untilAnalysed = (page, count) => expect.poll(() => analysed(page)).toBeGreaterThanOrEqual(count);

/** A GIF of one pixel, whose frames are white and red in turn, each for these hundredths of a second. */
function blinking(hundredths) {
  const frame = (index) => [0x21, 0xf9, 4, 0, hundredths, 0, 0, 0, 0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44 + 8 * index, 1, 0];
  const bytes = [...Buffer.from("GIF89a"), 1, 0, 1, 0, 0x80, 0, 0, 255, 255, 255, 255, 0, 0, ...frame(0), ...frame(1), 0x3b];
  return { name: "blink.gif", mimeType: "image/gif", buffer: Buffer.from(bytes) };
}

const chooseVideo = (page, file) => page.getByLabel("Choose a video").setInputFiles(file);

test("the camera plays through both displays, and is given back on leaving", async ({ lab, page }) => {
  await lab.open("tab=video&show-passive=on");
  await lab.press("Use the camera");
  await untilAnalysed(page, 10);
  expect(await lab.figure("live.sqc_saving_percent")).toBeGreaterThan(0);
  await expect(page.locator("[data-plot=live-rgbw] svg").first()).toBeVisible();
  const [red, green] = await lab.drawn(page.getByRole("img", { name: "The RGBW panel", exact: true }), [0.95, 0.95]);
  expect(green, "the fake camera's background is green").toBeGreaterThan(red + 50);
  const track = await page.locator("video").evaluateHandle((video) => video.srcObject.getTracks()[0]);
  await lab.pick("RGBW");
  expect(await track.evaluate((it) => it.readyState)).toBe("ended");
  await lab.pick("Video");
  await expect(page.getByTestId("player")).toContainText("Stopped: the camera");
  expect(await analysed(page)).toBeGreaterThanOrEqual(10);
});

test("a broken file and a still image leave the camera playing, and a double click erases nothing", async ({ lab, page }) => {
  await lab.open("tab=video");
  await lab.press("Use the camera");
  await untilAnalysed(page, 10);
  for (const file of [{ name: "cut.mp4", mimeType: "video/mp4", buffer: Buffer.from("no video") }, sample("coffee.png")]) {
    await chooseVideo(page, file);
    await expect(lab.alert).toContainText(file.name ?? "coffee.png");
    await untilAnalysed(page, (await analysed(page)) + 3);
  }
  const before = await analysed(page);
  await page.getByRole("button", { name: "Stop", exact: true }).dblclick();
  expect(await analysed(page)).toBeGreaterThanOrEqual(before);
  await untilAnalysed(page, before + 10);
});

test("blocked autoplay is not called damage", async ({ lab, page }) => {
  await page.addInitScript(() => {
    HTMLMediaElement.prototype.play = () => Promise.reject(new DOMException("no gesture", "NotAllowedError"));
  });
  await lab.open("tab=video");
  await chooseVideo(page, inProject("tests/inputs/rotated.mp4"));
  await expect(lab.alert).toContainText("Allow autoplay");
});

test("frames are counted in a browser that does not announce them", async ({ lab, page }) => {
  await page.addInitScript(() => delete HTMLVideoElement.prototype.requestVideoFrameCallback);
  await lab.open("tab=video");
  await chooseVideo(page, inProject("tests/inputs/rotated.mp4"));
  await untilAnalysed(page, 10);
});

withCamera("deny")("a refused camera, a still image and a broken video are each named", async ({ lab, page }) => {
  await lab.open("tab=video");
  await lab.press("Use the camera");
  await expect(lab.alert).toContainText("Could not play the camera: permission was refused");
  await expect(page.getByTestId("player")).toHaveCount(0);
  await chooseVideo(page, sample("coffee.png"));
  await expect(lab.alert).toContainText("only GIF and WebP are played");
  await chooseVideo(page, { name: "cut.mp4", mimeType: "video/mp4", buffer: Buffer.from("no video") });
  await expect(lab.alert).toContainText("“cut.mp4”: this browser finds no picture");
});

test("a dropped video plays, and a white one saves two thirds on the ideal panel", async ({ lab, page }) => {
  await lab.open("panel=ideal&converter=canon");
  const bytes = await page.evaluate(async () => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 640, height: 480 });
    const pen = Object.assign(canvas.getContext("2d"), { fillStyle: "white" });
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: "video/webm" });
    recorder.start();
    for (let frame = 0; frame < 30; frame++) {
      pen.fillRect(0, 0, 640, 480);
      await new Promise((done) => setTimeout(done, 40));
    }
    recorder.stop();
    const { data } = await new Promise((done) => (recorder.ondataavailable = done));
    return [...new Uint8Array(await data.arrayBuffer())];
  });
  await lab.choose({ name: "white.webm", mimeType: "video/webm", buffer: Buffer.from(bytes) });
  await untilAnalysed(page, 5);
  expect(await lab.figure("live.rgbw_saving_percent")).toBeCloseTo(200 / 3, 0);
  await lab.press("Stop");
  await expect(page.getByTestId("player")).toContainText("Stopped");
  expect(Number((await page.getByTestId("frames").textContent()).match(/\d+/))).toBeGreaterThanOrEqual(await analysed(page));
});

test("an animation loops, and with the switch white is on only while it holds", async ({ lab, page }) => {
  await lab.open("tab=video&panel=ideal&converter=canon");
  await chooseVideo(page, blinking(150));
  await untilAnalysed(page, 3);
  await expect(page.getByTestId("white")).not.toContainText("white is off");
  await page.getByRole("radiogroup", { name: "White on still frames only" }).getByRole("radio", { name: "On" }).check();
  for (const isOff of [true, false]) {
    await page.waitForFunction((isOff) => document.querySelector("[data-testid=white]").textContent.includes("white is off") === isOff, isOff);
  }
  await expect(lab.alert).toHaveCount(0);
});

test("the sample plays, and once stopped its figures stand only beside their own settings", async ({ lab, page }) => {
  await lab.open("tab=video&panel=ideal&converter=canon");
  await lab.press("Play a sample");
  await untilAnalysed(page, 5);
  await expect(page.getByTestId("answer")).toContainText("the colour shift is invisible");
  await lab.press("Stop");
  const saving = await lab.figure("live.rgbw_saving_percent");
  await lab.select("Converter", "samsung");
  await expect(page.getByTestId("player")).toContainText("The settings have changed");
  await expect(page.locator("[data-figure][data-value], [data-plot]")).toHaveCount(0);
  await lab.select("Converter", "canon");
  expect(await lab.figure("live.rgbw_saving_percent")).toBe(saving);
});

test("the overview opens on the sample, which plays on through the closer look and back", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await lab.arrive("tab=video");
  await expect(page.getByTestId("answer")).toContainText(/has saved \d+% of this video/);
  await expect(page.getByRole("main")).not.toContainText(/SQC|Analysed/);
  await expectAccessible(page);
  const video = await page.locator("video").elementHandle();
  await lab.press("All settings");
  await lab.press("Look closer");
  await untilAnalysed(page, (await analysed(page)) + 3);
  await lab.press("Overview");
  expect(await video.evaluate((it) => it.isConnected && !it.paused)).toBe(true);
});

test("with reduced motion nothing plays unasked", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.arrive("tab=video");
  await expect(page.getByTestId("answer")).toContainText("Drop a video");
  await expect(page.locator("video")).toHaveCount(0);
});

test("of several files the first plays, and the page says so", async ({ lab, page }, info) => {
  await lab.open("tab=video");
  const files = ["blink.gif", "second.gif"].map((name) => info.outputPath(name));
  for (const file of files) writeFileSync(file, blinking(10).buffer);
  await lab.drop(files);
  await expect(page.getByTestId("player")).toContainText("blink.gif");
  await expect(page.getByText("this is the first of the 2")).toBeVisible();
});

test("a shared window plays until sharing ends", async ({ lab, page }) => {
  // A headless browser has no picker, so a canvas stands in for the window.
  await page.addInitScript(() => {
    navigator.mediaDevices.getDisplayMedia = async () => {
      const canvas = document.createElement("canvas");
      const pen = Object.assign(canvas.getContext("2d"), { fillStyle: "grey" });
      setInterval(() => pen.fillRect(0, 0, 300, 150), 50);
      return canvas.captureStream();
    };
  });
  await lab.open("tab=video");
  await lab.press("Share a window");
  await untilAnalysed(page, 3);
  await page.locator("video").evaluate((video) => video.srcObject.getTracks()[0].stop());
  await expect(page.getByTestId("player")).toContainText("Stopped: a shared window");
});
