import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expectAccessible } from "./axe.js";
import { cli, expect, expectFiguresIn, fixture, flat, inProject, png, sample, test } from "./lab.js";

const SAVING = "compare.decision.overall.figures.saving_percent";

/** A title bar, lines of text and a shaded button on a plain ground, as a file. */
function screenshot(info, name, paper, ink) {
  const { buffer } = png(name, 300, 200, (x, y) => {
    if (y < 20) return [30, 90, 200];
    if (y > 170 && x < 100) return [200 + (x >> 1), 120 + x, y];
    return y % 12 < 2 && x % 7 < 5 ? ink : paper;
  });
  writeFileSync(info.outputPath(name), buffer);
  return info.outputPath(name);
}

const screens = (info) => [
  screenshot(info, "night.png", [18, 18, 18], [230, 230, 230]),
  screenshot(info, "paper.png", [250, 250, 248], [20, 20, 20]),
];

const saving = async (page) => Number(await page.locator(`.gains [data-figure="${SAVING}"]`).getAttribute("data-value"));

test("from two screenshots to a report whose numbers are the command line's", async ({ lab, page }, info) => {
  const files = screens(info);
  await lab.open();
  await lab.pick("Which converter?");
  await lab.choose([...files, inProject("Cargo.toml")]);
  await expect(lab.alert).toContainText("Cargo.toml");
  await expect(page.getByRole("combobox", { name: "Group of" })).toHaveCount(2);
  await expect(page.getByRole("combobox", { name: "Group of night.png" })).toHaveValue("dark");
  await expect(page.getByRole("combobox", { name: "Group of paper.png" })).toHaveValue("light");
  await lab.type("Screen time of paper.png", "3");
  await lab.pick("Watch (concept)");
  await page.getByText("Edit its power and battery").click();
  await lab.type("Battery, Wh", "2");

  const expected = cli("compare", ...files, "--share", "paper.png=3", "--device", "watch", "--battery-wh", "2");
  await page.getByLabel("List every CIL resolution").check();
  expect((await expectFiguresIn(page, expected)).length).toBeGreaterThan(200);
  await expect(page.getByTestId("advice")).toContainText(expected.compare.recommendation.text);
  await expectFiguresIn(page, JSON.parse(readFileSync(await lab.exported("Everything as JSON"))));
  await expectFiguresIn(page, cli("compare", ...files, "--scenario", await lab.exported("Save scenario")));
  expect(readFileSync(await lab.exported("Images CSV"), "utf8")).toContain("image,paper.png,light,75,");

  const report = await page.context().newPage();
  const requests = [];
  report.on("request", (request) => requests.push(request.url()));
  await report.setContent(readFileSync(await lab.exported("One-page report"), "utf8"));
  expect(await expectFiguresIn(report, expected)).toEqual(
    expect.arrayContaining([SAVING, "compare.decision.groups.1.rgbw.battery_minutes"]),
  );
  await expect(report.locator("body")).toContainText(expected.compare.recommendation.text);
  expect(await report.locator("img").evaluateAll((all) => all.map((it) => it.naturalWidth > 0))).toEqual(Array(4).fill(true));
  expect(requests.filter((address) => !address.startsWith("data:"))).toEqual([]);
  for (const format of ["A4", "Letter"]) {
    expect((await report.pdf({ format })).toString("latin1")).toMatch(/\/Count 1\b/);
  }
});

test("the overview gives the command line's saving and verdict, with pictures, in one window", async ({ lab, page }, info) => {
  const files = screens(info);
  await page.setViewportSize({ width: 1440, height: 900 });
  await lab.arrive("tab=compare&compare-tolerance=0.02", files);
  const expected = cli("compare", ...files, "--tolerance", "0.02");
  expect(await expectFiguresIn(page, expected)).toEqual([SAVING, "compare.decision.amoled.break_even_efficiency"]);
  await expect(page.getByTestId("answer").locator(".verdict")).toHaveText(expected.compare.decision.verdict.shift);
  await expect(page.getByTestId("answer")).toContainText("0.02");
  await expect(page.getByRole("img", { name: "on the RGBW panel" })).toHaveCount(2);
  await expect(page.getByRole("main")).not.toContainText("Passive");
  await expect(page.getByRole("button", { name: "Look closer" })).toBeInViewport({ ratio: 1 });
  await lab.press("All settings");
  await expectAccessible(page);
});

test("the closer look opens on the answer, the chart and the whole width of the table", async ({ lab, page }) => {
  await lab.arrive("tab=compare&closer=on");
  await expect(page.getByRole("main").getByRole("table")).toHaveCount(1);
  await expect(page.getByRole("main").locator("svg.chart:visible")).toHaveCount(1);
  const list = page.getByTestId("converters").locator(".list");
  for (const width of [1024, 1280, 1366, 1440, 1920]) {
    await page.setViewportSize({ width, height: 900 });
    expect(await list.evaluate((it) => it.scrollWidth - it.clientWidth), String(width)).toBe(0);
  }
  await expect(list.getByRole("columnheader")).toHaveCount(6);
});

test("the answer offers the way out of a setting from the RGBW tab, and of a panel without white", async ({ lab, page }) => {
  const answer = page.getByTestId("answer");
  await lab.arrive("tab=compare&domain=code&ratio=0.5");
  await expect(answer).toContainText("Works on: Code values");
  await lab.press("Reset the settings shared with the RGBW tab");
  expect([...lab.link().keys()]).toEqual(["v", "tab"]);
  await lab.arrive("tab=compare&device=amoled-phone");
  await expect(answer).toContainText("no converter to choose");
  await expect(answer.getByRole("link")).toHaveAttribute("href", /tab=whatif/);
  await lab.press("Use a panel with white");
  await expect(answer).toContainText("breaks even with an AMOLED");
});

test("a group can be corrected, and samples travel in the link", async ({ lab, page }) => {
  await lab.open("tab=compare");
  await lab.press("Text page");
  await lab.select("Group of Text page", "other");
  await lab.press("Remove Dark app");
  expect(lab.link().get("set")).toBe("light-app:1,text:1:other");
  const before = await saving(page);
  await lab.reload();
  await lab.unfold();
  expect(await saving(page)).toBe(before);
  await expect(page.getByTestId("decision").getByRole("columnheader")).toContainText(["Display", "Light", "Other", "Your mix"]);
});

test("a link says that it does not carry dropped images", async ({ lab, page }) => {
  await lab.open("tab=compare", flat([250, 250, 250]));
  await lab.press("Share");
  await expect(page.getByText("not the images that you opened")).toBeVisible();
});

test("the table sorts, and a point opens on the same saving", async ({ lab, page }, info) => {
  await lab.open("tab=compare", screens(info)[1]);
  const table = page.getByTestId("converters").getByRole("table");
  await page.getByLabel("List every CIL resolution").check();
  await lab.press("Table entries", table);
  await lab.press("Table entries", table);
  await expect(table.getByRole("row").nth(1)).toContainText("816");
  const row = table.getByRole("row", { name: "8 levels, tuned on your images" });
  const listed = Number(await row.locator("[data-figure$=saving_percent]").getAttribute("data-value"));
  await row.getByRole("button").click();
  await lab.ready();
  expect(await lab.saving()).toBeCloseTo(listed, 6);
  await page.goBack();
  await expect(table).toBeVisible();
  await lab.ready();
  await page.locator("svg [data-open]", { hasText: "Philips" }).click();
  await expect(page.getByRole("combobox", { name: "Converter" })).toHaveValue("philips");
});

test("pins stand side by side, outlive a reload, and load", async ({ lab, page }) => {
  await lab.open("tab=compare");
  const phone = await saving(page);
  await lab.type("Name of the pin", "<b>Plan A</b>");
  await lab.press("Pin this scenario");
  await lab.pick("TV");
  await lab.reload();
  await page.getByText("1 pin beside the present result").click();
  await expect(page.getByTestId("pins").getByRole("columnheader")).toHaveText(["Scenario", "Now", "<b>Plan A</b>"]);
  expect(await lab.figure("compare.pins.0.outcome.figures.saving_percent")).toBe(phone);
  expect(await saving(page)).not.toBe(phone);
  await lab.press("Load <b>Plan A</b>");
  expect(await saving(page)).toBe(phone);
  await expect(page.getByTestId("answer")).toContainText("converter that you chose");
  await lab.press("Use the recommended converter");
  expect(lab.link().has("use")).toBe(false);
  await lab.press("Unpin <b>Plan A</b>");
  await expect(page.getByTestId("pins").getByRole("table")).toHaveCount(0);
});

test("a version 1 scenario opens from a file and from a pin, and waits for its images", async ({ lab, page }) => {
  const file = fixture("scenario-v1.json");
  await page.addInitScript((text) => localStorage.setItem("subpixel-lab-pin:Old", text), readFileSync(file, "utf8"));
  await lab.open("tab=compare");
  await lab.press("Your work");
  await lab.press("Close");
  await expect(page.getByTestId("pins")).toContainText("White-OLED television");
  await lab.transfer("drop", file, "plan.json");
  await expect(page.getByRole("status")).toContainText("drop “coffee.png”");
  await lab.choose(sample("coffee.png"));
  expect(await lab.figure("compare.decision.images.1.share_percent")).toBe(75);
  await expect(page.getByTestId("sweep")).toContainText("White mixing ratio");
});

test("a comparison shows progress, and can be cancelled and resumed", async ({ lab, page }) => {
  await lab.open("tab=compare");
  await page.route("**/coffee.png", () => {});
  await page.getByRole("button", { name: "Coffee" }).click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await lab.press("Cancel");
  await expect(page.locator("[data-value]")).toHaveCount(0);
  await page.unroute("**/coffee.png");
  await lab.press("Resume");
  await expect(page.getByTestId("decision")).toContainText("Photos");
});

test("every plot saves as SVG and PNG", async ({ lab, page }) => {
  for (const [link, plots] of [
    ["tab=compare", { converters: "Pareto front", panels: "RGBW LCD", assumptions: "Gamma", sweep: "Battery life" }],
    ["detail=ramp", { diagram: "RGB white", ramp: "step along the ramp" }],
    ["detail=histograms", { histograms: "Drive W", power: "White off", resolution: "Colour intensity levels" }],
  ]) {
    await lab.open(link);
    for (const [name, words] of Object.entries(plots)) {
      const svg = readFileSync(await lab.download(`Save ${name} as SVG`), "utf8");
      const root = await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror"), svg);
      expect([root, svg.includes(words)], name).toEqual([null, true]);
      const { data } = PNG.sync.read(readFileSync(await lab.download(`Save ${name} as PNG`)));
      expect(new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size, name).toBeGreaterThan(100);
    }
  }
});

test("planes and virtual pixels save at full resolution", async ({ lab }) => {
  await lab.open("converter=canon&domain=code", png("wide.png", 1500, 3, () => [200, 150, 100]));
  const plane = PNG.sync.read(readFileSync(await lab.exported("W plane")));
  expect([plane.width, plane.height, ...plane.data.subarray(0, 3)]).toEqual([1500, 3, 100, 100, 100]);
  const virtual = PNG.sync.read(readFileSync(await lab.exported("Virtual pixels")));
  expect([virtual.width, virtual.height]).toEqual([12_000, 24]);
});

for (const width of [1440, 360]) {
  test(`at ${width} pixels Compare does not overflow, and axe finds nothing`, async ({ lab, page }) => {
    await page.setViewportSize({ width, height: 900 });
    await lab.open("tab=compare");
    await lab.press("Pin this scenario");
    await lab.press("Export");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await expectAccessible(page);
  });
}
