// What the tests do to the page, and the command line that they hold it against.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import { PNG } from "pngjs";

export { expect };

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const sample = (name) => inProject(`web/samples/${name}`);
export const fixture = (name) => inProject(`crates/scenario/tests/fixtures/${name}`);

export function cli(...words) {
  return JSON.parse(execFileSync(inProject("target/debug/subpixel"), [...words, "--json"]));
}

export function reference(name) {
  const lines = readFileSync(inProject(`reference/${name}.csv`), "utf8").trim().split(/\r?\n/);
  const [header, ...rows] = lines.map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((column, index) => [column, row[index]])));
}

/** A PNG file; `colour(x, y)` gives three or four bytes. */
export function png(name, width, height, colour) {
  const image = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) {
    const [r, g, b, alpha = 255] = colour(at % width, Math.floor(at / width));
    image.data.set([r, g, b, alpha], 4 * at);
  }
  return { name, mimeType: "image/png", buffer: PNG.sync.write(image) };
}

export const flat = (colour) => png("flat.png", 64, 64, () => colour);

/** Runs in the page: each figure's path and value. */
export const readFigures = (all) => all.map(({ dataset }) => [dataset.figure, JSON.parse(dataset.value)]);

/** `all()` does not wait, and would give nothing for a part whose code is still to come. */
export async function allOf(locator) {
  await locator.first().waitFor({ state: "attached" });
  return locator.all();
}

const TABS = ["RGBW", "Passive OLED", "What if", "Televisions", "LED strips and walls", "Your display", "Video", "Which converter?", "Learn"];

/** The menu that each of these buttons may be in. */
const MENUS = { Export: "More", Present: "More", "Copy link": "Share" };

export class Lab {
  constructor(page) {
    this.page = page;
    this.stage = page.getByTestId("stage");
    this.panes = this.stage.locator(".pane canvas");
    this.detail = page.getByTestId("detail");
    this.alert = page.getByRole("alert");
    this.caption = page.getByTestId("caption");
  }

  /** Each try of an `expect` that fails describes the whole page, which would take more time than the page's own work. */
  async ready() {
    await this.page.locator("body[data-state=ready]").waitFor({ state: "attached", timeout: 100_000 });
  }

  async sharp() {
    await this.page.locator("[data-sharp]").waitFor({ state: "attached" });
  }

  /** After something that the page hears of only at its next frame, such as a new size or a menu that opens. */
  async drawnAgain() {
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await this.ready();
  }

  /** On the closer look, which has every view, figure and setting. */
  async open(settings, file) {
    await this.arrive(`${settings || "weights=tuned"}&closer=on`, file);
    this.isCloser = true;
    await this.unfold();
  }

  /** Loads the page again, as F5 does. */
  async reload() {
    await this.page.reload();
    await this.ready();
  }

  /** Opens every folded part of Compare, if that is on show. */
  async unfold() {
    await this.page.locator(".compare .fold").evaluateAll((all) => all.forEach((it) => (it.open = true)));
  }

  /** As a visitor does: on the overview, unless the link names something else. */
  async arrive(settings, file) {
    this.isCloser = false;
    await this.page.goto(settings ? `#v=1&${settings}` : "");
    await this.ready();
    if (file) await this.choose(file);
  }

  async choose(files) {
    await this.page.locator("input[type=file][data-testid=open]").setInputFiles(files);
    await this.ready();
  }

  /** Sends a file in a `drop` or a `paste` event. */
  async transfer(kind, path, name) {
    const send = ([kind, bytes, name]) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.fromBase64(bytes)], name));
      const init = { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true };
      const event = kind === "drop" ? new DragEvent(kind, init) : new ClipboardEvent(kind, init);
      document.querySelector("h1").dispatchEvent(event);
    };
    await this.page.evaluate(send, [kind, readFileSync(path, "base64"), name]);
    await this.ready();
  }

  /** Drops files and folders from the disk, or text by its type, as the system would. */
  async drop(files, texts = {}) {
    const system = await this.page.context().newCDPSession(this.page);
    const items = Object.entries(texts).map(([mimeType, data]) => ({ mimeType, data }));
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await system.send("Input.dispatchDragEvent", { type, x: 700, y: 20, data: { items, files, dragOperationsMask: 1 } });
    }
  }

  /** A radio button, or a tab wherever it is. After `open`, it goes on to the tab's closer look. */
  async pick(name) {
    const radio = this.page.getByRole("radio", { name, exact: true });
    const staysCloser = TABS.includes(name) && this.isCloser;
    if (TABS.includes(name) && !(await radio.isVisible())) {
      await this.press("More");
      await this.press(name, this.page.locator("#more"));
    } else {
      await radio.check();
      await this.ready();
    }
    if (staysCloser && (await this.page.getByRole("button", { name: "Look closer" }).isVisible())) await this.press("Look closer");
    if (staysCloser) await this.unfold();
  }

  async select(name, value) {
    await this.page.getByRole("combobox", { name, exact: true }).selectOption(value);
    await this.ready();
  }

  async type(name, text) {
    const field = this.page.getByRole("textbox", { name, exact: true });
    await field.fill(text);
    await field.press("Enter");
    await this.ready();
  }

  async press(name, within = this.page) {
    if (name in MENUS && !(await within.getByRole("button", { name, exact: true }).isVisible())) await this.press(MENUS[name]);
    await within.getByRole("button", { name, exact: true }).click();
    await this.drawnAgain();
  }

  /** Between two places, given as shares of an element's width and height. */
  async drag(element, from, to) {
    await element.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await element.boundingBox();
    await this.page.mouse.move(x + from[0] * width, y + from[1] * height);
    await this.page.mouse.down();
    await this.page.mouse.move(x + to[0] * width, y + to[1] * height, { steps: 4 });
    await this.page.mouse.up();
    await this.ready();
  }

  async exported(name) {
    await this.press("Export");
    return this.download(name);
  }

  async download(name, within) {
    // A plot's formats are in a menu of its own.
    const menu = this.page.getByRole("button", { name: name.replace(/ as \w+$/, " as…"), exact: true });
    if (/ as \w+$/.test(name) && (await menu.count())) await menu.click();
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(name, within)]);
    return download.path();
  }

  async figure(path) {
    return JSON.parse(await this.page.locator(`[data-figure="${path}"]`).getAttribute("data-value"));
  }

  saving() {
    return this.figure("rgbw.saving_percent");
  }

  link() {
    return new URLSearchParams(new URL(this.page.url()).hash.slice(1));
  }

  /** The red, green, blue and alpha of a canvas, at shares of its width and height. */
  drawn(canvas, place = [0.5, 0.5]) {
    const read = (canvas, [x, y]) => [
      ...canvas.getContext("2d").getImageData(x * canvas.width, y * canvas.height, 1, 1).data,
    ];
    return canvas.evaluate(read, place);
  }

  /** The distinct opaque colours of a canvas, as sorted `r,g,b` strings. */
  colours(canvas) {
    return canvas.evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const found = new Set();
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 3] > 0) found.add(data.slice(at, at + 3).join());
      }
      return [...found].sort();
    });
  }

  /** Every figure on the page equals the command line's for this image and the page's link. */
  async expectAgreement(image) {
    const scenario = ["--scenario", this.page.url()];
    const expected = { ...cli("rgbw", image, ...scenario), ...cli("pmoled", image, ...scenario) };
    const shown = await this.page.locator("[data-figure]").evaluateAll(readFigures);
    expect(new Set(shown.map(([path]) => path)).size).toBe(24);
    for (const [path, value] of shown) {
      const [section, name] = path.split(".");
      // Browsers and native code differ in the last digits of powers and logarithms.
      expect(value, path).toBeCloseTo(expected[section][name], 6);
    }
  }
}

/** Every figure of a page or a report is in `json`, the command line's answer. Gives their paths. */
export async function expectFiguresIn(page, json) {
  return expectAllIn(await page.locator("[data-figure]").evaluateAll(readFigures), json);
}

export function expectAllIn(shown, json) {
  const differing = shown.filter(([path, value]) => {
    const expected = path.split(".").reduce((part, key) => part[key], json);
    // Colour errors are kept in single precision.
    return expected === null ? value !== null : !(Math.abs(value - expected) <= 1e-6 * Math.max(1, Math.abs(expected)));
  });
  expect(differing).toEqual([]);
  return shown.map(([path]) => path);
}

/** In a new browser profile. Any error in the page, and any request beyond its own folder, fails the test. */
export const testInNewProfile = base.extend({
  lab: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(baseURL)) faults.push(request.url());
    });
    await use(new Lab(page));
    expect(faults).toEqual([]);
  },
});

/**
 * The same in a profile that is emptied after each test. Its pages share one process, in which V8 reuses a module's
 * machine code for as long as any page holds that module. So one page holds them all, and no test compiles them again.
 */
export const test = testInNewProfile.extend({
  holder: [
    async ({ browser }, use, { project }) => {
      const { baseURL, serviceWorkers, viewport } = project.use;
      const holder = await (await browser.newContext({ baseURL, serviceWorkers, viewport })).newPage();
      await holder.goto("service-worker.js");
      const modules = readdirSync(inProject("dist")).filter((name) => name.endsWith(".wasm"));
      await holder.evaluate(async (names) => (window.held = await Promise.all(names.map((name) => WebAssembly.compileStreaming(fetch(name))))), modules);
      await use(holder);
    },
    { scope: "worker" },
  ],
  context: async ({ holder }, use) => {
    const context = holder.context();
    await use(context);
    for (const page of context.pages()) if (page !== holder) await page.close();
    await context.unrouteAll({ behavior: "ignoreErrors" });
    const system = await context.newCDPSession(holder);
    await system.send("Storage.clearDataForOrigin", { origin: new URL(holder.url()).origin, storageTypes: "all" });
    await system.detach();
  },
});
