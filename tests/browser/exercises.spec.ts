import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import {
  axesOf,
  button,
  COLORS,
  field,
  goBack,
  hasColor,
  pick,
  retype,
  summary,
  test,
} from "./support";

const SEEDED = JSON.parse(readFileSync("tests/data/exercise-v1.json", "utf8"));
const ANSWERS = JSON.parse(readFileSync("tests/data/answers-v1.json", "utf8"));

const question = (page, number) => page.locator(".question").nth(number - 1);
const verdict = (page, number) => question(page, number).locator(".verdict");

async function answer(page, name, text) {
  await retype(field(page, name), text);
  await page.keyboard.press("Enter");
}

test("an exercise link keeps its instance and its questions, and answers are marked", async ({
  page,
}) => {
  const { link, table, right, wrong } = SEEDED;
  await page.goto(`/${link}`);
  await expect(page.locator(".given td")).toHaveText(table.flat().map(String));
  await expect(page.locator(".question > p:first-child")).toContainText(SEEDED.prompts);
  for (const [answers, expected] of [
    [wrong, /^Not yet/],
    [right, /^Right/],
  ]) {
    await retype(field(page, "The order"), answers.order);
    await retype(field(page, "The reverse point"), "4");
    await page.getByRole("radio", { name: answers.pair }).check();
    for (const box of await page.getByRole("checkbox").all()) await box.uncheck();
    for (const name of answers.window) await page.getByRole("checkbox", { name }).check();
    await retype(field(page, "The bound"), answers.bound);
    for (const number of [1, 2, 3, 4]) {
      await button(question(page, number), "Check").click();
      await expect(verdict(page, number)).toHaveText(expected);
    }
  }
});

test("a number beside Yes is an answer of yes, and No takes it back", async ({ page }) => {
  await page.goto(`/${SEEDED.link}`);
  await page.getByRole("radio", { name: "No" }).check();
  await answer(page, "The reverse point", "9");
  await expect(verdict(page, 2)).toHaveText(/^Not yet/);
  await page.getByRole("radio", { name: "No" }).check();
  await expect(field(page, "The reverse point")).toHaveValue("");
});

test("Check works by click and by Enter in a frame that allows no forms", async ({ page }) => {
  const framed = async (link) => {
    const sandbox = `sandbox="allow-scripts allow-same-origin"`;
    await page.route("**/course", (route) =>
      route.fulfill({
        contentType: "text/html",
        body: `<iframe ${sandbox} src="/${link}" width="1300" height="800"></iframe>`,
      }),
    );
    await page.goto("/course");
    return page.frameLocator("iframe");
  };
  for (const [link, name] of [
    [SEEDED.link, "The order"],
    ["#/lesson?step=share&beat=3", "The share"],
  ]) {
    const frame = await framed(link);
    const said = frame.locator(".verdict").first();
    await field(frame, name).fill("0");
    await button(frame, "Check").first().click();
    await expect(said).toHaveText(/count from 1|Not yet/);
    await field(frame, name).fill("x");
    await field(frame, name).press("Enter");
    await expect(said).toHaveText(/List each|The answer/);
  }
});

test("answers outlast a reload, another view and another exercise", async ({ page }) => {
  await page.goto(`/${SEEDED.link}`);
  await answer(page, "The order", SEEDED.right.order);
  await retype(field(page, "The bound"), "4.0");
  await page.getByRole("link", { name: "Explore", exact: true }).click();
  await goBack(page);
  await page.getByText("New", { exact: true }).click();
  await button(page, "Another").click();
  await expect(field(page, "The order")).toHaveValue("");
  await goBack(page);
  await page.reload();
  await expect(verdict(page, 1)).toHaveText("Right.");
  await expect(field(page, "The bound")).toHaveValue("4.0");
});

test("a full link without a seed gives the first exercise", async ({ page }) => {
  await page.goto("/#/exercises?v=1");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("Exercise 1");
});

test("a sheet prints with solutions only when asked, each time", async ({ page }) => {
  await page.addInitScript(() => {
    window.print = () => undefined;
  });
  await page.goto("/#/exercises");
  await page.getByText("Print", { exact: true }).click();
  await button(page, "With solutions").click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".solution:visible")).toHaveCount(7);
  await expect(page.locator("button:visible")).toHaveCount(0);
  await expect(page.locator(".worksheet > .working-lines")).toContainText("A+ΦV≤b=");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.locator(".solution:visible")).toHaveCount(0);
  const sheet = await page.pdf({ format: "Letter", margin: { top: "10mm", bottom: "10mm" } });
  expect(sheet.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test("a lecturer's instance becomes an exercise, whose figure grows with the answers", async ({
  page,
  context,
}) => {
  await page.goto("/#/explore?show=working");
  await pick(page, "Three operations");
  await button(page, "Set as exercise").click();
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("Three operations");
  await expect.poll(() => page.url()).toMatch(/v=1.*given=/);

  const student = await context.newPage();
  await student.goto(page.url());
  await expect(question(student, 1)).toContainText("δ = 9");
  const showsKnee = async () =>
    hasColor(
      student,
      (await axesOf(student)).curves(6, 5 / (3 + 2 / Math.sqrt(6))),
      COLORS.items[0],
      2,
    );
  expect(await showsKnee()).toBe(false);
  await answer(student, "The order", "213");
  await expect(verdict(student, 1)).toContainText("sorting by c/a");
  await answer(student, "The order", "231");
  await answer(student, "The reverse point", "1");
  await expect.poll(showsKnee).toBe(true);
  await answer(student, "The share", "0.72");
  await expect(verdict(student, 5)).toContainText("stops at the tangent");
  await answer(student, "The share", "75%");
  await answer(student, "The bound", "14,7");
  await retype(field(student, "The window’s left end"), "5.02");
  await answer(student, "The window’s right end", "6.7");
  await answer(student, "The rounded packing’s profit", "9");
  await student.getByRole("checkbox", { name: "2 and 3" }).check();
  await button(question(student, 3), "Check").click();
  await expect(student.locator(".verdict")).toHaveText(Array(7).fill("Right."));
  await expect(summary(student)).toContainText("7 of 7");
});

test("version 1 of a given exercise opens, and an unsuitable instance is refused with the cause", async ({
  page,
}) => {
  await page.goto(`/${ANSWERS.given}`);
  await expect(page.locator(".given td")).toHaveText("1 1 1 2 3 2.5 3 1 1.5".split(" "));
  await page.getByRole("link", { name: "Explore", exact: true }).click();
  await pick(page, "Ten real operations");
  await page.getByRole("link", { name: "Exercises" }).click();
  await page.getByText("New", { exact: true }).click();
  await button(page, "From my instance in Explore").click();
  await expect(page.getByRole("alert")).toContainText("takes 2 to 8, and there are 10");
});
