// Every step of our lessons, on a projector and on a phone.
import { readFileSync, readdirSync } from "node:fs";
import JSON5 from "json5";
import { allOf, expect, inProject, sample, test } from "./lab.js";

const folder = inProject("crates/course/lessons");
const STEPS = readdirSync(folder)
  .map((file) => JSON5.parse(readFileSync(`${folder}/${file}`, "utf8")))
  .flatMap(({ id, steps = [] }) => steps.map((step, at) => ({ ...step, link: `lesson=${id}&step=${at + 1}` })));

/** What one of our texts states of a quantity. */
const stated = (text, quantity) => [...text.matchAll(/\{(.*?)\|(.*?)[|}]/g)].filter((it) => it[2] === quantity).map((it) => it[1]);
const hasWords = (text, words) => new RegExp(`(?<![\\w.])${words.replace(/[.+()]/g, "\\$&")}(?!\\w|\\.\\d)`, "i").test(text);

async function expectStaged(lab, { link, control }) {
  const { page } = lab;
  const [box, screen] = [await lab.stage.first().boundingBox(), page.viewportSize()];
  expect.soft((box.width * box.height) / (screen.width * screen.height), link).toBeGreaterThanOrEqual(0.5);
  const hidden = (it) => Math.max(it.scrollHeight - it.clientHeight, it.scrollWidth - it.clientWidth);
  for (const selector of ["html", ".alone"]) expect.soft(await page.locator(selector).evaluate(hidden), `${link} ${selector}`).toBeLessThanOrEqual(1);
  if (control) await expect.soft(page.getByTestId("control"), link).toBeInViewport({ ratio: 0.99, timeout: 1000 });
}

test("on a projector, each step has the stage and keeps its answer until the task is done", async ({ lab, page }) => {
  test.slow();
  await page.setViewportSize({ width: 1280, height: 720 });
  expect(STEPS.length).toBeGreaterThan(40);
  for (const step of STEPS) {
    await lab.arrive(step.link);
    await expectStaged(lab, step);
    if (!step.question) continue;
    const { choices, key } = step.question;
    const said = (it) => [it.innerText, ...[...it.querySelectorAll("[title]")].map((part) => part.title)].join("\n");
    const [before, figure] = [await page.getByRole("main").evaluate(said), await lab.stage.first().innerText()];
    await expect(page.getByTestId("verdict")).toHaveCount(0);
    await page.locator(".prediction button").first().click();
    await lab.press("Do it for me");
    const computed = (await page.getByTestId("verdict").innerText()).match(/Computed just now: (.*)\.$/)[1];
    expect.soft([computed, ...stated(key.because, key.quantity)].filter((it) => hasWords(before, it)), step.link).toEqual([]);
    expect.soft(hasWords(figure, choices[key.choice - 1]), step.link).toBe(false);
    await expectStaged(lab, step);
    await expect.soft(page.getByTestId("verdict"), step.link).toBeInViewport({ ratio: 0.99, timeout: 1000 });
  }
});

test("on a phone, each step has the stage and its control", async ({ lab, page }) => {
  test.slow();
  await page.setViewportSize({ width: 390, height: 844 });
  for (const step of STEPS) {
    await lab.arrive(step.link);
    await expectStaged(lab, step);
  }
});

test("Share and Your work are one tap from a step and from a presented view, and Share keeps a step's answer", async ({ lab, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await lab.arrive("weights=tuned", sample("coffee.png"));
  for (const [link, pictures] of [["lesson=gamma&step=2", 0], ["present=on", 1]]) {
    await lab.arrive(link);
    for (const button of await allOf(page.locator(".stage-bar > button"))) await expect(button).toBeInViewport({ ratio: 1 });
    await lab.press("Share");
    await expect(page.getByRole("textbox", { name: "The link" })).toHaveValue(new RegExp(link));
    await expect(page.getByRole("button", { name: "Save the picture" })).toHaveCount(pictures);
    await expect(page.getByRole("button", { name: "Copy command" })).toHaveCount(pictures);
    await page.keyboard.press("Escape");
    await lab.press("Your work");
    await expect(page.getByTestId("work")).toContainText("1 item");
    const before = page.url();
    for (const key of ["PageDown", "Escape"]) await page.keyboard.press(key);
    await expect(page.getByTestId("work")).toHaveCount(0);
    expect(page.url()).toBe(before);
  }
});

for (const [name, size, keys] of [["in projector mode", [1280, 720], "&projector=on"], ["on a small phone", [360, 560], ""]]) {
  test(`${name}, each step's question, choices and whole figure are in view`, async ({ lab, page }) => {
    test.slow();
    await page.setViewportSize({ width: size[0], height: size[1] });
    const outOfView = () => {
      const isCut = (it) => {
        const own = it.getBoundingClientRect();
        return [it.closest(".words"), document.documentElement].map((box) => box.getBoundingClientRect()).some((box) => own.top < box.top - 1 || own.bottom > box.bottom + 1);
      };
      const stage = document.querySelector(".alone");
      const hidden = Math.max(stage.scrollHeight - stage.clientHeight, stage.scrollWidth - stage.clientWidth);
      return [...document.querySelectorAll("#question, .prediction button")].filter(isCut).map((it) => it.innerText).concat(hidden > 1 ? [`${hidden} pixels of the figure`] : []);
    };
    const faults = {};
    for (const { link } of STEPS.filter((it) => it.question)) {
      await lab.arrive(link + keys);
      const found = await page.evaluate(outOfView);
      if (found.length) faults[link] = found.join("; ");
    }
    expect(faults).toEqual({});
  });
}

// The teaching figures keep their axes, and are checked natively.
test("a question that hides its readouts leaves no number on any view, nor in what is spoken of it", async ({ lab, page }) => {
  test.slow();
  const views = "lenses picture results diagram resolution power details cil grey oled-bitmaps oled-scope oled-charge oled-circuit oled-budget oled-start-error oled-schemes oled-details wall".split(" ");
  const question = { ask: "Which?", choices: ["this", "that"], hides_readouts: true };
  const steps = views.map((it) => ({ title: it, setup: `figure=${it}&sample=ramps`, question }));
  const lesson = { format: "subpixel-lab-lesson", version: 2, id: "hidden", title: "Hidden", for_students: true, steps };
  await lab.arrive("", { name: "lesson.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(lesson)) });
  const said = (it) => [it.innerText, ...[...it.querySelectorAll("svg text")].map((part) => part.textContent), ...[...it.querySelectorAll("*")].flatMap((part) => ["aria-label", "aria-valuetext", "title"].map((name) => part.getAttribute(name) ?? ""))].join(" ");
  for (const view of views) {
    await expect(page.getByRole("heading", { name: view, exact: true })).toBeVisible();
    await lab.ready();
    expect.soft((await page.locator(".alone").evaluate(said)).match(/(?<![\p{L}\d.,])\d+.{0,12}/gu), view).toBeNull();
    await page.keyboard.press("PageDown");
  }
  await lab.press("More for this lesson");
  await expect(page.getByRole("button", { name: "Explore this view" })).toBeDisabled();
});
