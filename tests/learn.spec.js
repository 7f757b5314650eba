import { readFileSync } from "node:fs";
import { Lab, cli, expect, sample, test } from "./lab.js";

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
  const button = (name) => page.getByRole("button", { name, exact: true });
  const verdict = page.getByTestId("verdict");
  await lab.open();
  await use(page.getByRole("radio", { name: "RGBW", exact: true }), "ArrowLeft");
  await use(page.getByRole("link", { name: /^Gamma/ }));
  await expect(lessonPanel(page).getByRole("heading", { level: 2 })).toBeFocused();

  await use(button("30% to 60%"));
  await expect(verdict).toHaveCount(0);
  await use(page.getByRole("textbox", { name: "Colour", exact: true }), "Control+a");
  await page.keyboard.type("128, 128, 128\n");
  await expect(verdict).toContainText("You said 30% to 60%. It is under 30%.");
  // IEC 61966-2-1.
  expect(Number(await verdict.getAttribute("data-value"))).toBeCloseTo(100 * ((128 / 255 + 0.055) / 1.055) ** 2.4, 6);

  await use(button("Next"));
  await use(button("35% to 75%"));
  await use(page.getByRole("radio", { name: "Linear light" }), "ArrowRight");
  await expect(verdict).toContainText("You were right");

  await use(button("Next"));
  await use(button("A larger saving"));
  await use(button("Do it for me"));
  const expected = cli("rgbw", sample("coffee.png"), "--scenario", page.url()).rgbw.saving_as_driven_percent;
  expect(Number(await verdict.getAttribute("data-value"))).toBeCloseTo(expected, 6);

  await use(lessonPanel(page).getByRole("button", { name: /^colour shift/ }));
  await expect(page.getByRole("dialog")).toContainText("19 of 20 pixels");
  await page.keyboard.press("Escape");
  await use(button("All lessons"));
  await expect(page.getByText("✓ done")).toHaveCount(3);
});

test("a clicker shows the answer and then the next step, and Escape stops", async ({ lab, page }) => {
  await lab.arrive("lesson=mixing");
  await lab.press("More for this lesson");
  await lab.press("Present it");
  await page.keyboard.press("PageDown");
  await expect(page.getByTestId("verdict")).toContainText("It is yellow.");
  await page.keyboard.press("PageDown");
  await expect(page.getByText("Step 2 of 5")).toBeVisible();

  await lab.arrive("tab=passive");
  await lab.press("Present");
  await lab.select("The view", "oled-bitmaps");
  await lab.press("Show it full screen");
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("textbox", { name: "Caption" })).toHaveValue("The oscilloscope");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("radio", { name: "Passive OLED" })).toBeChecked();
});

test("Next leads to the last question, and not into the menu that hands in", async ({ lab, page }) => {
  await lab.arrive("lesson=sqc&step=3");
  await lab.press("Next");
  await expect(page.getByRole("textbox", { name: "Your name" })).toBeHidden();
});

test("the talk loops by itself beside a QR code", async ({ lab, page }) => {
  await page.clock.install();
  await lab.arrive("lesson=story&step=11&present=on&loop=on");
  await expect(page.locator(".take-away svg")).toBeInViewport({ ratio: 1 });
  await page.clock.fastForward(21_000);
  await expect(page.getByText("Step 1 of 11")).toBeVisible();
});

test("the big pixel's cheapest mix is shown on request, and a spectrum can be drawn", async ({ lab, page }) => {
  await lab.arrive("tab=learn&learn=figures&figure=big-pixel&match=white");
  await lab.press("Show the cheapest mix");
  await expect(page.getByRole("heading", { name: /^With W, this colour takes 2\d\smW. Through the filters alone, it takes 75\smW/ })).toBeVisible();
  await lab.pick("Skin");
  await lab.press("Show the cheapest mix");
  // reference/figures.csv has this mix, from SciPy.
  expect(lab.link().get("drive")).toBe("42,13,0,39");
  expect(readFileSync(await lab.download("Save big-pixel as SVG"), "utf8")).toContain("<svg");
  await lab.arrive("tab=learn&learn=figures&figure=spectrum&spectrum=dark");
  await lab.drag(page.locator(".paper"), [0.8, 0.01], [0.99, 0.01]);
  await expect.poll(() => lab.link().get("spectrum")).toMatch(/^(0,){12}((99|100),?){4}$/);
});

test("a teacher writes a lesson on their own image, and marks a student's answers", async ({ lab, page, browser, baseURL }) => {
  const words = "<img src=x onerror=alert(1)> {and} **so**";
  await lab.arrive("converter=kodak", sample("coffee.png"));
  await lab.press("More");
  await lab.press("Add this view as a step");
  await page.getByRole("textbox", { name: "Your words" }).fill(words);
  await lab.pick("A number");
  await page.getByRole("textbox", { name: "The question" }).fill("How much is saved?");
  await lab.ready();
  const saving = cli("rgbw", sample("coffee.png"), "--converter", "kodak").rgbw.saving_percent;
  await lab.reload();
  expect(Number(await page.getByTestId("key").getAttribute("data-value"))).toBeCloseTo(saving, 3);
  await lab.press("Done");
  const asFile = async (from, button, name) => ({ name, mimeType: "", buffer: readFileSync(await from.download(button)) });
  const saved = [];
  page.on("download", (it) => saved.push(it));
  await lab.press("Save the students’ copy");
  await expect.poll(() => saved.map((it) => it.suggestedFilename()).sort()).toEqual(["my-lesson-with-key.subpixel", "my-lesson.subpixel"]);
  const lesson = { name: "lesson.subpixel", mimeType: "", buffer: readFileSync(await saved.find((it) => !it.suggestedFilename().includes("key")).path()) };

  const student = new Lab(await (await browser.newContext({ baseURL, serviceWorkers: "block" })).newPage());
  await student.arrive("", lesson);
  await expect(lessonPanel(student.page)).toContainText(words);
  const field = student.page.getByRole("textbox", { name: "Your answer" });
  await field.pressSequentially(saving.toFixed(0));
  await field.press("PageDown");
  await student.ready();
  await student.page.reload();
  await student.ready();
  await expect(student.alert).toHaveCount(0);
  await student.press("Hand in");
  await student.page.getByRole("textbox", { name: "Your name" }).fill("<b>Student</b>");
  await student.page.getByRole("textbox", { name: "Your school email or student ID" }).fill("s1@example.org");
  await lab.choose(await asFile(student, "Save my answers", "answers.json"));
  await student.page.context().close();
  await expect(page.getByRole("row", { name: /^<b>Student/ })).toBeHidden();
  await page.getByText("The students, by name").click();
  await expect(page.getByRole("row", { name: /^<b>Student/ })).toContainText("1 of 1");
  expect(readFileSync(await lab.download("Save the table"), "utf8")).toContain(`<b>Student</b>,1,1,${saving.toFixed(0)},1`);
});

test("a double click judges one pair", async ({ lab, page }) => {
  await page.clock.install();
  await lab.arrive("tab=learn&learn=experiment");
  await lab.press("Start");
  const button = page.getByRole("button", { name: "Identical" });
  await expect(button).toBeEnabled();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button.dblclick({ delay: 100 });
  await page.clock.resume();
  await expect(button).toBeEnabled();
  await expect(page.getByTestId("pairs")).toContainText("Pair 2 of 24");
});

test("the experiment is blind, saves to a file, and a class's files merge", async ({ lab, page }, info) => {
  await page.clock.install();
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
      await page.clock.fastForward(600);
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

  await expect(page.getByRole("button", { name: "Clear the class" })).toHaveCount(0);
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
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
  await expect(page.locator(".worksheet li")).toHaveCount(54);
  await expect(page.locator(".worksheet")).not.toContainText("21.6%");
  await expect(page.locator(".worksheet")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});
