import { once } from "node:events";
import { createServer } from "node:http";
import { expectAccessible } from "./axe.js";
import { allOf, expect, fixture, sample, test, testInNewProfile } from "./lab.js";

const overview = (link) => `${link}&closer=off`;

/** Links by tab. Those of one tab are visited in one page. */
const PLACES = {
  "the overviews": ["weights=tuned", "weights=tuned&settings=on", "tab=passive", "tab=wall", "tab=fit", "tab=whatif", "tab=compare", "tab=video&still-only=on"].map(overview),
  RGBW: ["weights=tuned", "view=groups&detail=histograms", "view=error&detail=weights", "view=planes&detail=colorchecker", "detail=ramp", "detail=circuit"],
  "Passive OLED": ["curves", "power", "robustness", "lifetime", "colour", "figures"].map((it) => `tab=passive&grey-bits=7&section=${it}`),
  "Televisions": ["brightness", "volume", "text", "wear&settings=on"].map((it) => `tab=versus&aspect=${it}`),
  "LED strips and walls": ["tab=wall", "tab=wall&panel=sk6812&wall-columns=300&wall-rows=1", "tab=wall&wall-content=solid&wall-columns=128&wall-rows=128&wall-limit=10"],
  Learn: ["credits", "lessons", "spectra", "experiment", "write", "results", "notes", "worksheet", "glossary"].map((it) => `tab=learn&learn=${it}`),
  "figures and a lesson": [...["big-pixel", "matching", "deficiency", "spectrum", "cil"].map((it) => `tab=learn&learn=figures&figure=${it}`), "lesson=gamma&step=2"],
  "the other tabs": [
    "tab=compare",
    "tab=whatif&try=white%2Bcheapest%3D2563eb%2Bdim%3D50&try=true-black&screens=light-app,text&settings=on",
    "tab=video&still-only=on",
    "tab=fit&guide=rgbw-strip&meter=ma&readings=2,64,65,64,129,185",
  ],
};

/** In both themes. The second needs only the rules that colours bear on. */
async function expectAccessibleInThemes(page, where) {
  await page.emulateMedia({ colorScheme: "light" });
  await expectAccessible(page, `${where}, light`);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page, `${where}, dark`, ["color-contrast", "link-in-text-block"]);
}

/** Runs in the page: each number on show that a line could part from its unit. */
function untiedUnits() {
  const [texts, found] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), []];
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode;
    const mayBreak = () => !parentElement.closest("svg, option, textarea, code, pre") && getComputedStyle(parentElement).textWrapMode === "wrap";
    if (/\d (m?W|k?Wh|[mµ]?[AVs]|nm|nits|K|Hz|min)\b/.test(data) && parentElement.checkVisibility() && mayBreak()) found.push(data);
  }
  return found;
}

/** On a phone, on a large screen, and on a projector. */
async function expectNoOverflow(lab, where) {
  for (const [width, height, projector] of [[320, 640, "off"], [3840, 2160, "off"], [1024, 768, "on"]]) {
    await lab.page.evaluate((it) => (document.documentElement.dataset.projector = it), projector);
    await lab.page.setViewportSize({ width, height });
    await lab.drawnAgain();
    await lab.page.evaluate((it) => (document.documentElement.dataset.projector = it), projector);
    await expect.configure({ soft: true }).poll(() => lab.page.evaluate(() => document.documentElement.scrollWidth), { message: `${where} at ${width}`, timeout: 5000 }).toBeLessThanOrEqual(width);
  }
}

for (const [name, places] of Object.entries(PLACES)) {
  test(`axe finds nothing, and nothing overflows: ${name}`, async ({ lab, page }) => {
    test.slow();
    const usual = page.viewportSize();
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const place of places) {
      await page.setViewportSize(usual);
      await (place.endsWith(overview("")) ? lab.arrive(place) : lab.open(place));
      await lab.drawnAgain();
      await expectAccessibleInThemes(page, place);
      expect.soft(await page.evaluate(untiedUnits), place).toEqual([]);
      await expectNoOverflow(lab, place);
    }
  });
}

test("axe finds nothing in the menus, a lesson, its editor and the experiment", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.arrive("weights=tuned");
  await lab.press("Share");
  await expectAccessibleInThemes(page, "the Share menu");
  await page.keyboard.press("Escape");
  await lab.choose([sample("coffee.png"), fixture("panel-v1.json")]);
  await expectAccessibleInThemes(page, "the panel's screen");
  await lab.press("Your work");
  await expectAccessibleInThemes(page, "the list of work");
  await lab.press("Close");
  await lab.open("lesson=gamma&step=2");
  await lab.press("Under 35%");
  await lab.press("Do it for me");
  await lab.press("More for this lesson");
  await expectAccessibleInThemes(page, "a verdict, and the menu");
  await lab.open("tab=learn&learn=figures");
  await lab.press("Add this view as a step");
  await lab.pick("Choices");
  await expectAccessibleInThemes(page, "a step being written");
  await lab.open("tab=learn&learn=results");
  await page.getByText("Show the published results").click();
  await expectAccessibleInThemes(page, "results");
  await lab.open("tab=learn&learn=experiment");
  await lab.press("Start");
  await expectAccessibleInThemes(page, "a pair");
  await lab.open("embed=picture&rows=0");
  await expectAccessibleInThemes(page, "an embedded view, with an error");
});

test("the header fits at every width", async ({ lab, page }) => {
  // This tab has the longest name.
  await lab.open("tab=wall");
  for (let width = 320; width <= 1900; width += 20) {
    await page.setViewportSize({ width, height: 800 });
    for (const name of ["Share", "Your work"]) await expect(page.getByRole("button", { name, exact: true })).toBeInViewport({ ratio: 1 });
    expect.soft(await page.getByRole("banner").evaluate((it) => it.scrollWidth), String(width)).toBeLessThanOrEqual(width);
  }
});

test("the theme follows the system unless it is chosen, and the projector mode enlarges", async ({ lab, page }) => {
  const style = (selector, name) => page.locator(selector).first().evaluate((it, name) => getComputedStyle(it)[name], name);
  const isLight = async () => Number((await style("body", "backgroundColor")).match(/\d+/)) > 128;
  await lab.open("weights=tuned");
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    expect(await isLight()).toBe(colorScheme === "light");
  }
  const sizes = async () => [await style(".headline strong", "fontSize"), await style(".plot .gamut", "strokeWidth")].map(parseFloat);
  const usual = await sizes();
  await lab.press("Present");
  await lab.pick("Dark");
  await page.getByRole("checkbox", { name: /Projector/ }).check();
  await lab.reload();
  expect(await isLight()).toBe(false);
  (await sizes()).forEach((size, index) => expect(size / usual[index]).toBeGreaterThan(1.3));
});

// The page's native tests draw every view that can be embedded.
test("the menu's code embeds a view of each tab in an iframe, alone", async ({ lab, page, baseURL }) => {
  const codes = [];
  for (const tab of ["rgbw", "passive", "wall", "learn"]) {
    await lab.open(`tab=${tab}&sample=coffee`);
    await lab.press("Present");
    const options = await allOf(page.getByRole("combobox", { name: "The view" }).locator("option"));
    await lab.select("The view", await options.at(-1).getAttribute("value"));
    codes.push(await page.getByRole("textbox", { name: /HTML to paste/ }).inputValue());
    await page.keyboard.press("Escape");
  }
  for (const code of codes) {
    await page.route("**/host.html", (route) => route.fulfill({ contentType: "text/html", body: code }));
    await page.goto(`${baseURL}host.html`);
    const frame = page.frameLocator("iframe");
    await expect(frame.locator("body"), code).toHaveAttribute("data-state", "ready");
    await expect(frame.locator("canvas, svg, [data-figure], [data-saving], .bar").first(), code).toBeVisible();
    await expect(frame.locator("header, .settings, [role=alert]")).toHaveCount(0);
    await expect(frame.getByRole("link", { name: "Open in Subpixel Lab" })).not.toHaveAttribute("href", /embed/);
  }
});

test("in a sandboxed iframe of another origin, an embed leaves its host's scrolling and history alone", async ({ lab, page, context }) => {
  await lab.open("tab=learn&learn=figures");
  await lab.press("Present");
  const code = await page.getByRole("textbox", { name: /HTML to paste/ }).inputValue();
  const server = createServer((_, response) => response.setHeader("content-type", "text/html").end(`<div style="height:600px"></div>${code}<div style="height:3000px"></div>`));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = await context.newPage();
  await host.goto(`http://127.0.0.1:${server.address().port}/`);
  server.close();
  const [frame, entries] = [host.frameLocator("iframe"), await host.evaluate(() => history.length)];
  await expect(frame.locator("body")).toHaveAttribute("data-state", "ready");
  await expect(frame.getByRole("radio", { name: "Skin" })).toBeAttached();
  for (const name of ["Skin", "Sky"]) await frame.getByRole("radio", { name }).evaluate((it) => it.click());
  await expect(frame.getByRole("link", { name: "Open in Subpixel Lab" })).toHaveAttribute("href", /match=sky/);
  expect(await host.evaluate(() => [scrollY, history.length])).toEqual([0, entries]);
});

test("an embedded diagram is drawn as it is beside the picture", async ({ lab, page }) => {
  await lab.open("embed=diagram");
  const dots = page.getByRole("img", { name: "The density of the image's colours" });
  expect(await dots.evaluate((canvas) => canvas.width - canvas.clientWidth)).toBe(0);
});

test("changed figures are announced, and the keyboard selects and crops", async ({ lab, page }) => {
  await lab.open("panel=ideal&converter=rgb-only&sample=text");
  await lab.select("Converter", "canon");
  await expect(page.getByTestId("announcer")).toContainText("Power saved: 67%");
  await lab.open("sample=coffee");
  await lab.stage.getByRole("application").press("Shift+Enter");
  await lab.press("Crop to selection");
  expect(lab.link().get("crop")).toMatch(/^\d+,\d+,\d+,\d+$/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true, reducedMotion: "reduce" });

  testInNewProfile("a step is done by touch, and nothing fades", async ({ lab, page }) => {
    await lab.open("lesson=passive&step=3");
    await page.getByRole("button", { name: "290 mW to 420 mW" }).tap();
    await page.getByRole("button", { name: "Do it for me" }).tap();
    await expect(page.getByTestId("verdict")).toContainText("You were right");
    await lab.press("More for this lesson");
    await lab.press("Explore this view");
    await page.getByRole("application", { name: /^Source/ }).first().tap({ position: { x: 2, y: 2 } });
    await expect(page.getByTestId("balance")).toContainText(/Pixel [01], [01]/);
    await page.evaluate(() => (document.body.dataset.state = "busy"));
    await expect(page.locator(".sheet canvas").first()).toHaveCSS("transition-duration", "0s");
  });
});
