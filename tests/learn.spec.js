import { readFileSync, readdirSync } from "node:fs";
import { cli, expect, inProject, sample, test } from "./lab.js";

const lessonPanel = (page) => page.getByTestId("lesson");

/** Presses Tab until the element has the focus. */
async function tabTo(page, element, key = "Tab") {
  for (let presses = 0; presses < 150; presses++) {
    if (await element.evaluate((it) => it === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error("the keyboard does not reach it");
}

test("a lesson is completed by keyboard alone, on the real controls", async ({ lab, page }) => {
  const use = async (element, key = "Enter") => {
    await tabTo(page, element);
    await page.keyboard.press(key);
    await lab.ready();
  };
  const button = (name) => lessonPanel(page).getByRole("button", { name, exact: true });
  const verdict = page.getByTestId("verdict");
  await lab.open();
  await use(page.getByRole("radio", { name: "RGBW", exact: true }), "ArrowLeft");
  await use(page.getByRole("link", { name: /^Gamma/ }));
  await expect(lessonPanel(page).getByRole("heading")).toBeFocused();

  await use(button("30% to 60%"));
  await expect(verdict).toHaveCount(0);
  await use(page.getByRole("textbox", { name: "Colour", exact: true }), "Control+a");
  await page.keyboard.type("128, 128, 128\n");
  await expect(verdict).toContainText("Not quite");
  // IEC 61966-2-1.
  expect(Number(await verdict.getAttribute("data-value"))).toBeCloseTo(100 * ((128 / 255 + 0.055) / 1.055) ** 2.4, 6);

  await use(button("Next"));
  await use(button("Under 70%"));
  await use(page.getByRole("radio", { name: "Linear light" }), "ArrowRight");
  await expect(verdict).toContainText("You were right");

  await use(button("Next"));
  await use(button("It saves more"));
  await use(button("Do it for me"));
  const expected = cli("rgbw", sample("coffee.png"), "--scenario", page.url()).rgbw.saving_as_driven_percent;
  expect(Number(await verdict.getAttribute("data-value"))).toBeCloseTo(expected, 6);

  await use(lessonPanel(page).getByRole("button", { name: /^colour shift/ }));
  await expect(page.getByRole("dialog")).toContainText("19 of 20 pixels");
  await page.keyboard.press("Escape");
  await use(lessonPanel(page).getByRole("link", { name: "All lessons" }));
  await expect(page.getByText("✓ done")).toHaveCount(3);
});

test("every step finds its control, and scrolls to what it is about", async ({ lab, page }) => {
  test.slow();
  const folder = inProject("crates/course/lessons");
  for (const file of readdirSync(folder)) {
    const parts = readFileSync(`${folder}/${file}`, "utf8").split("setup:").slice(1);
    for (const [index, part] of parts.entries()) {
      await lab.arrive(`lesson=${file.split(".")[0]}&step=${index + 1}`);
      await expect(page.locator("[data-pointed]"), `${file} ${index + 1}`).toHaveCount(part.includes("control:") ? 1 : 0);
      expect(part, "a task is one action").not.toMatch(/then: "[^"]*&/);
      const look = part.match(/look: "(.*?)"/);
      if (look) await expect(page.locator(look[1]), `${file} ${index + 1}`).toBeInViewport();
    }
  }
});

test("the tour has five steps, and Reset undoes whatever was done on the way", async ({ lab, page }) => {
  await lab.open("theme=light");
  await lab.press("Present");
  await lab.press("Start the three-minute tour");
  const [first, saving] = [page.url(), await lab.saving()];
  await lab.select("Converter", "samsung");
  await page.reload();
  await expect(page.getByRole("combobox", { name: "Converter", exact: true })).toHaveValue("samsung");
  for (let step = 2; step <= 5; step++) {
    await lab.press("Next");
    await expect(lessonPanel(page)).toContainText(`Step ${step} of 5`);
  }
  await lab.press("Reset");
  expect([page.url(), await lab.saving(), lab.link().get("theme")]).toEqual([first, saving, "light"]);
});

test("the experiment is blind, saves to a file, and a class's files merge", async ({ lab, page }, info) => {
  await lab.open("tab=learn&learn=experiment");
  await expect(page.getByText("a demonstration, not a measurement")).toBeVisible();
  const pairs = page.getByTestId("pairs");
  // One student sees every difference, and one calls everything the same.
  const sit = async (start, judge) => {
    await lab.press(start);
    const seen = [];
    for (let pair = 1; pair <= 24; pair++) {
      await expect(pairs).toContainText(`Pair ${pair} of 24`);
      expect(await pairs.innerHTML()).not.toMatch(/RGB|control/);
      const [left, right] = await pairs.locator("i").evaluateAll((all) => all.map((it) => it.style.background));
      seen.push(left + right);
      await lab.press(judge(left === right));
    }
    const buffer = readFileSync(await lab.download("Save my answers"));
    return { seen, file: { name: `${info.testId}-${seen[0]}.json`, mimeType: "application/json", buffer } };
  };
  const keen = await sit("Start", (same) => (same ? "Identical" : "Not the same"));
  const easy = await sit("Start for the next person", () => "Almost the same");
  expect(keen.seen).not.toEqual(easy.seen);
  const controls = JSON.parse(keen.file.buffer).answers.filter((it) => it.pair !== "RGB-RGBW");
  expect(controls.map((it) => it.answer)).toEqual(Array(12).fill("identical"));

  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.accept());
  await page.reload();
  expect(asked).toEqual(["beforeunload"]);
  await lab.open("");
  const bad = { name: "cut.json", mimeType: "", buffer: Buffer.from(keen.file.buffer.toString().replace("White", "Mauve")) };
  await lab.choose([keen.file, easy.file, bad, keen.file]);
  await expect(page.getByTestId("results")).toContainText("Your class: 2 students");
  await expect(lab.alert).toContainText("cut.json");
  // Table 5.5, and for 1 of 2 the closed form 1 − √0.975.
  await expect(page.getByRole("row", { name: /^White/ })).toContainText("44/100 (34–54%)1/2 (1–99%)");
  expect(readFileSync(await lab.download("Save perception as CSV"), "utf8")).toContain("White,RGB-RGBW,Your class,1,2,0.0125791");
});

test("the worksheet prints without the page around it, and without the answers", async ({ lab, page }) => {
  await lab.open("tab=learn&learn=worksheet&theme=dark");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("banner")).toBeHidden();
  await expect(page.locator(".worksheet li")).toHaveCount(33);
  await expect(page.locator(".worksheet")).not.toContainText("21.6%");
  await expect(page.locator(".worksheet")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});
