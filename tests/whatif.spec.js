import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expectAccessible } from "./axe.js";
import { cli, expect, expectFiguresIn, inProject, png, test } from "./lab.js";

const BLUE = [0x25, 0x63, 0xeb];

/** An upright screen with a blue bar at its top, and stripes for text. */
const screen = (name, paper, ink) => png(name, 90, 200, (x, y) => (y < 40 ? BLUE : y % 20 === 0 && x > 9 ? ink : paper));
const [LIGHT, DARK] = [screen("light.png", [255, 255, 255], [0, 0, 0]), screen("dark.png", [18, 18, 18], [255, 255, 255])];

test("the first screen leads to a sample app that is already answered, with all of it in view", async ({ lab, page }) => {
  await lab.arrive();
  await lab.pick("What if");
  await expect(page.getByTestId("answer")).toContainText(/The dark theme cuts the display’s power by \d+%, which is [\d.]+% of a battery a day/);
  for (const part of ["today", "changed", "heat-map", "costliest", "ranking"]) await expect(page.getByTestId(part)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("slider", { name: "Brightness" })).toBeInViewport();
  expect(await lab.drawn(page.getByTestId("changed").locator("canvas"), [0.99, 0.99])).toEqual([30, 30, 32, 255]);
  await lab.press("Evidence");
  await expect(page.getByTestId("evidence")).toContainText("AndroWatts");
  await expect(page.getByTestId("evidence").getByRole("img")).toBeInViewport();
});

test("drop, choose changes, save the slide; and the saved question gives the command line the page's figures", async ({ lab, page }, info) => {
  await lab.arrive("tab=whatif", [LIGHT, DARK]);
  await expect(page.getByTestId("grid").getByRole("button", { name: /^Move/ })).toHaveCount(2);

  const today = page.getByTestId("today").locator("canvas");
  await today.click({ position: { x: 20, y: 10 } });
  await lab.ready();
  // As in reference/look-alikes.csv.
  await expect(page.getByTestId("look-alike")).toHaveText("#2f62da");
  expect(await lab.drawn(page.getByTestId("changed").locator("canvas"), [0.5, 0.1])).toEqual([0x2f, 0x62, 0xda, 255]);
  await lab.select("Combine with", "Night light");
  await lab.drag(today, [0.01, 0.5], [1.2, 1.2]);
  expect(lab.link().getAll("try").slice(-2)).toEqual(["cheapest=2563eb+warm=3400", expect.stringMatching(/^dim=50@[01],(99|100),(89|90),10[01]:1$/)]);
  await lab.type("A charge lasts, hours", "8");
  expect(await lab.figure("whatif.baseline.minutes")).toBeCloseTo(480, 6);
  await lab.type("A charge lasts, hours", "");
  expect(lab.link().has("charge-hours")).toBe(false);
  await lab.type("Daily users", "2,000,000");
  await expect(page.getByTestId("fleet")).toContainText("For 2,000,000 users");

  const slide = PNG.sync.read(readFileSync(await lab.download("Save as slide")));
  const hasBlue = Array.from({ length: slide.width * slide.height }).some((_, at) => BLUE.every((code, c) => slide.data[4 * at + c] === code));
  expect([slide.width, slide.height, hasBlue]).toEqual([1920, 1080, true]);
  const saved = async (name) => {
    await lab.press("More ways to save");
    return readFileSync(await lab.download(name));
  };
  const changed = PNG.sync.read(await saved("Changed screens as PNG"));
  expect([changed.width, changed.height, changed.data.at(-2)]).toEqual([90, 200, 188]);
  expect((await saved("Table as CSV")).toString()).toContain("Dimming a region to 50%");

  const path = info.outputPath("question.subpixel");
  writeFileSync(path, await saved("Question with its images"));
  const paths = await expectFiguresIn(page, cli("whatif", path));
  expect(paths).toContain("whatif.options.2.kwh_a_year");
  await lab.arrive("weights=tuned");
  await lab.reload();
  await lab.choose(path);
  expect(await expectFiguresIn(page, cli("whatif", path))).toEqual(paths);
});

test("on a phone, the answer and both pictures are in view, and nothing scrolls sideways", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await lab.arrive("tab=whatif", LIGHT);
  for (const part of ["answer", "today", "changed"]) await expect(page.getByTestId(part)).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a transparent screenshot gets no number until its backdrop is chosen", async ({ lab, page }) => {
  await lab.arrive("tab=whatif", inProject("crates/decode/tests/inputs/frame-no-fill.png"));
  await expect(page.getByTestId("answer")).toContainText("What is behind the transparent parts");
  await expect(page.locator("[data-figure]")).toHaveCount(0);
  await lab.press("White");
  await expect(page.getByTestId("answer")).toContainText(/94.minutes longer.*counted as white/);
});

const THEMES = {
  light: "--paper: #f6f7f9; --card: oklch(100% 0 0); --ink: #1f2937; --faint: hsl(220 9% 46%); --line: #e5e7eb; --button: rgb(37 99 235)",
  dark: "--paper: #121212; --card: #1e1f24; --ink: #e5e7eb; --faint: #9ca3af; --line: #33363d; --button: color-mix(in srgb, #2563eb, white 30%)",
};

/** A page of a made-up app, as Chromium draws it in each theme. */
async function drawApp(context, name, cards) {
  const [app, photograph] = [await context.newPage(), readFileSync(inProject("web/samples/coffee.png"), "base64")];
  await app.setViewportSize({ width: 360, height: 720 });
  const card = (it) => `<div style="margin:12px;padding:12px;border:1px solid var(--line);border-radius:12px;background:var(--card)"><b>${name} ${it}</b>
    <p style="color:var(--faint)">${"Some words about it. ".repeat(it)}</p><span style="padding:6px 12px;border-radius:9px;background:var(--button);color:var(--card)">Open</span></div>`;
  const files = [];
  for (const [theme, tokens] of Object.entries(THEMES)) {
    await app.setContent(`<body style="${tokens};margin:0;background:var(--paper);color:var(--ink);font:15px sans-serif;opacity:0.9999">
      ${cards.map(card).join("")}<img width="300" style="margin:12px" src="data:image/png;base64,${photograph}">`);
    files.push({ name: `${name}-${theme}.png`, mimeType: "image/png", buffer: await app.screenshot() });
  }
  await app.close();
  return files;
}

test("a theme of tokens saves what Chromium's own drawing of it does, and the palette saves as the user's file", async ({ lab, page, context }) => {
  const files = [...(await drawApp(context, "home", [1, 4])), ...(await drawApp(context, "feed", [6, 2, 1]))];
  const css = `:root { ${THEMES.light} }\n.dark { ${THEMES.dark} }\n`;
  await lab.arrive("tab=whatif", [...files, { name: "app.css", mimeType: "text/css", buffer: Buffer.from(css) }]);
  await expect(page.getByTestId("costliest")).toContainText("--card");
  const [today, drawn, recoloured] = [await lab.figure("whatif.baseline.display_mw"), await lab.figure("whatif.options.0.display_mw"), await lab.figure("whatif.options.1.display_mw")];
  expect((100 * Math.abs(recoloured - drawn)) / today).toBeLessThan(0.1);
  await lab.press("Cheapest palette");
  const paper = await page.getByTestId("token-changes").getByRole("row", { name: "--paper" }).locator("code").last().textContent();
  const saved = readFileSync(await lab.download("Save the token file", page.getByTestId("option")), "utf8");
  expect([saved.startsWith(`:root { --paper: ${paper};`), saved.split("\n")[1]]).toEqual([true, css.split("\n")[1]]);

  await lab.press("Move home-dark.png");
  await lab.press("Swap with feed-dark.png");
  await expect(page.getByTestId("grid").getByRole("row", { name: /^home/ })).toContainText("feed-dark.png");
  await page.getByRole("button", { name: "Move home-dark.png" }).dragTo(page.getByRole("button", { name: /feed-dark.png$/ }));
  await expect(page.getByTestId("grid").getByRole("row", { name: /^home/ })).toContainText("home-dark.png");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expectAccessible(page, "the grid and the tokens");
});

test("a recording becomes screens with their times", async ({ lab, page }) => {
  await lab.arrive("tab=whatif");
  await lab.choose({ name: "walk.webm", mimeType: "video/webm", buffer: readFileSync(inProject("tests/inputs/walk.webm")) });
  const times = () => page.getByTestId("grid").getByLabel(/^Screen time/).evaluateAll((all) => all.map((it) => Number(it.value)));
  await expect.poll(times).toEqual([3, 1]);
  const [first, second] = cli("whatif", inProject("web/samples/astronaut.png"), inProject("web/samples/coffee.png")).whatif.baseline.screens;
  expect(await lab.figure("whatif.baseline.display_mw") / (0.75 * first.display_mw + 0.25 * second.display_mw)).toBeCloseTo(1, 1);
});
