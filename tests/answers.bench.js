import { pageMegabytes, report, seconds } from "./bench.js";
import { expect, test } from "./lab.js";

test("2,000 answer files against 200", async ({ lab, page }) => {
  test.setTimeout(0);
  const time = async (count, lesson) => {
    const file = (_, at) => {
      const answers = [{ step: "add", question: "Which?", answer: at % 3 ? "yellow" : "green" }];
      const all = { format: "subpixel-lab-lesson-answers", version: 2, id: `s${at}`, lesson, student: `Student ${at}`, account: `s${at}`, answers };
      return [`${at}.json`, JSON.stringify(all)];
    };
    await lab.arrive("tab=learn&learn=results");
    const input = page.getByLabel("Add answer files");
    await input.evaluate((it, files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of files) transfer.items.add(new File([text], name));
      it.files = transfer.files;
    }, Array.from({ length: count }, file));
    return seconds(async () => {
      await input.dispatchEvent("change");
      await expect(page.getByTestId("answer")).toContainText(`${count.toLocaleString("en")} answer files`, { timeout: 300_000 });
    });
  };
  const few = await time(200, "mixing");
  report("2,000 answer files, against 200", await time(2000, "mixing"), few);
  console.table([{ "the page with 2,000 answer files, MB": await pageMegabytes(page) }]);
});
