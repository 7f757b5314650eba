// The article under the first screen, and its talk.
import { expectAccessible } from "./axe.js";
import { allOf, cli, expect, flat, sample, test, testInNewProfile } from "./lab.js";

async function read(lab, id) {
  const chapter = lab.page.locator(`#story-${id}`);
  await chapter.evaluate((it) => it.scrollIntoView({ block: "center" }));
  await chapter.locator(".alive .story-figure").waitFor();
  await lab.drawnAgain();
  return chapter.locator(".alive");
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  testInNewProfile("the story reads, with its figures", async ({ page }) => {
    await page.goto("");
    const story = page.getByTestId("story");
    await expect(story.locator("figure")).toHaveCount(11);
    const picture = page.waitForResponse(/first-screen.*jpg/);
    await story.locator("#story-methods").scrollIntoViewIfNeeded();
    expect((await picture).ok()).toBe(true);
    const { rgbw } = cli("rgbw", sample("astronaut.png"), "--converter", "canon");
    await expect(story.getByText(`saves${Math.round(rgbw.saving_percent)}%`)).toBeVisible();
  });
});

test("“why?” leads to it, each figure comes alive on the visitor's picture, and the first screen stays as it was", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.arrive("", flat([255, 255, 255]));
  const address = page.url();
  await expect(page.locator(".story > section ~ section .alive > *")).toHaveCount(0);
  await lab.press("why?");
  await expect(page.getByTestId("story")).toBeFocused();
  await expect(page.getByRole("heading", { name: /^Why your OLED/ })).toBeInViewport();
  await expect(await read(lab, "grey")).toContainText("100% of the light");
  const losses = await read(lab, "losses");
  await losses.getByRole("slider").press("Home");
  await expect(losses).toContainText("As it is set now75 mW");
  await expect(losses.locator(".rising").first()).toHaveCSS("animation-duration", "0s");
  const boxes = await read(lab, "boxes");
  await expect(boxes).toContainText("share of the picture100.0%");
  await boxes.getByRole("application").click({ position: { x: 120, y: 250 } });
  await expect(boxes).toContainText("share of the picture0.0%");
  await boxes.getByRole("slider").press("End");
  await expect(boxes).toContainText("816 entries");
  expect(page.url()).toBe(address);
  await page.getByRole("link", { name: "See the boxes and their table" }).click();
  await expect(lab.caption).toContainText("flat.png");
  await expect(page.getByTestId("story")).toHaveCount(0);
  await expect(page.locator(".notice")).toHaveCount(0);
});

test("axe finds nothing in it, and on a small phone nothing overflows", async ({ lab, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.arrive();
  const chapters = await allOf(page.locator(".story > section"));
  // Axe and the widths need every chapter laid out.
  for (const chapter of chapters) await chapter.evaluate((it) => (it.style.contentVisibility = "visible"));
  for (const chapter of chapters) await read(lab, (await chapter.getAttribute("id")).slice("story-".length));
  await expectAccessible(page, "the story");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("it is a talk, from its title slide, for a clicker", async ({ lab, page }) => {
  await lab.arrive();
  await read(lab, "title");
  await page.getByRole("link", { name: "Present this as a talk" }).click();
  await expect(page.getByText("Step 1 of 11")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("heading", { name: "A screen is dots" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("lens")).toHaveCount(2);
  await expect(page.getByTestId("story")).toBeAttached();
});
