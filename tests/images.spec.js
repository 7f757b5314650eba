import { allOf, expect, flat, png, reference, sample, test } from "./lab.js";

const published = (image) => Number(reference("rgbw-figures").find((row) => row.image === image).saving_percent);

test("opens on a sample, analysed by Kodak's rule", async ({ lab, page }) => {
  await lab.arrive();
  expect(page.url()).toMatch(/#v=1&converter=kodak&weights=tuned$/);
  await lab.press("Look closer");
  await lab.expectAgreement(sample("astronaut.png"));
  expect((await lab.colours(lab.panes.last())).length).toBeGreaterThan(10_000);
});

for (const kind of ["drop", "paste"]) {
  test(`a photograph comes in by ${kind}, whatever its name`, async ({ lab }) => {
    await lab.open("weights=published");
    await lab.transfer(kind, sample("coffee.png"), "holiday.jpg");
    await expect(lab.caption).toContainText("holiday.jpg, 600 × 400");
    expect(Math.abs((await lab.saving()) - published("coffee.png"))).toBeLessThan(0.05);
    await lab.expectAgreement(sample("coffee.png"));
  });
}

test("every sample opens, and is kept in the link", async ({ lab, page }) => {
  await lab.open();
  const savings = new Set();
  for (const button of await allOf(page.locator(".thumbnails button"))) {
    await button.click();
    await lab.ready();
    await expect(lab.caption).toContainText(await button.getAttribute("aria-label"));
    savings.add(await lab.saving());
  }
  expect(savings.size).toBe(9);
  await page.reload();
  await expect(lab.caption).toContainText("Dark phone app");
});

test("a bad file is named with its cause, and what was on screen stays", async ({ lab }) => {
  await lab.open("converter=kodak", sample("chelsea.png"));
  const before = [await lab.saving(), await lab.drawn(lab.panes.last())];
  const cut = flat([9, 9, 9]).buffer.subarray(0, 60);
  await lab.choose({ name: "<b>cut</b>.png", mimeType: "image/png", buffer: cut });
  await expect(lab.alert).toContainText("“<b>cut</b>.png”: it is damaged");
  expect([await lab.saving(), await lab.drawn(lab.panes.last())]).toEqual(before);
  await lab.select("Converter", "canon");
  await lab.expectAgreement(sample("chelsea.png"));
});

test("faint alpha is composited exactly", async ({ lab, page }) => {
  await lab.open("", flat([200, 100, 37, 3]));
  await expect(page.getByTestId("readout")).toContainText("2, 1, 0");
  await expect(lab.caption).toContainText("Transparent areas counted as black");
});

test("a black image has no figures and no dot", async ({ lab, page }) => {
  await lab.open("", flat([0, 0, 0]));
  for (const path of ["rgbw.saving_percent", "rgbw.delta_uv_mean", "pmoled.saving_percent"]) {
    expect(await lab.figure(path)).toBeNull();
  }
  expect(await lab.colours(page.getByRole("img", { name: "density" }))).toEqual([]);
  expect(await page.content()).not.toContain("NaN");
});

test("a worker that dies is restarted with the image", async ({ lab, page }) => {
  await lab.open("", sample("coffee.png"));
  const restarted = page.waitForEvent("worker");
  await page.workers()[0].evaluate(() => {
    setTimeout(() => reportError(new Error("out of memory")));
  });
  await restarted;
  await lab.select("Converter", "kodak");
  await lab.expectAgreement(sample("coffee.png"));
});

test("long work shows progress and can be cancelled", async ({ lab, page }) => {
  await lab.open();
  const before = await lab.saving();
  await page.route("**/coffee.png", () => {});
  await page.getByRole("button", { name: "Coffee" }).click();
  await expect(page.getByRole("progressbar", { name: "Opening Coffee" })).toBeVisible();
  await lab.press("Cancel");
  expect([await lab.saving(), lab.link().get("sample")]).toEqual([before, null]);
  await lab.pick("Published");
  await lab.expectAgreement(sample("astronaut.png"));
});

test("a large image is previewed, then drawn from every pixel", async ({ lab }) => {
  // A preview that skips pixels sees only the black columns.
  await lab.open("", png("stripes.png", 3000, 1500, (x) => Array(3).fill(255 * (x % 2))));
  // Half of white's light is code 188; the stripes do not divide evenly into screen pixels.
  await expect.poll(async () => Math.abs((await lab.drawn(lab.panes.first()))[0] - 188)).toBeLessThan(8);
});
