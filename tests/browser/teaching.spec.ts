import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import {
  axesOf,
  bound,
  button,
  COLORS,
  cursor,
  deltaOf,
  drag,
  EXAMPLE_2,
  field,
  hasColor,
  pick,
  summary,
  test,
} from "./support";

const title = (page) => page.locator(".step-title");
const picture = (page) =>
  page
    .locator("canvas")
    .first()
    .evaluate((canvas) => canvas.toDataURL());

test("the lesson can be walked from end to end, and each step has something to try", async ({
  page,
}) => {
  await page.goto("/#/lesson");
  await expect(title(page)).toBeVisible();
  const count = await page.locator(".progress a").count();
  const links = new Set();
  for (let step = 1; step <= count; step++) {
    await expect(page.locator(".card")).toContainText(`Step ${step} of ${count}`);
    const words = (await page.locator(".card p:not(.note)").allTextContents()).join(" ");
    expect(words).not.toMatch(/NaN|undefined|[$_{}]/);
    expect(words.split(/[ \n]+/).length, words).toBeLessThanOrEqual(70);

    const before = await picture(page);
    const control = page
      .locator(".task :is(input:not([type=radio]), button, input[type=radio]:not(:checked))")
      .last();
    if ((await control.getAttribute("type")) === "text") await control.press("ArrowUp");
    else await control.click();
    await expect.poll(() => picture(page), `step ${step}`).not.toBe(before);
    links.add(await page.locator(".progress [aria-current]").getAttribute("href"));
    if (step < count) await button(page, "Continue").click();
  }
  expect(links.size).toBe(count);
});

test("the lesson's numbers are computed, and it leaves the reader's instance alone", async ({
  page,
}) => {
  await page.goto("/");
  await field(page, "Capacity").fill("10");
  await page.getByRole("link", { name: "Lesson" }).click();
  // Means 410 and variance 3750 against 480; then with Hernia, 475 and 3775.
  await expect(summary(page)).toContainText("12.65");
  await page.getByRole("checkbox", { name: "Hernia" }).check();
  await expect(summary(page)).toContainText("46.76");
  await page.getByRole("link", { name: "It can have two peaks" }).click();
  await page.reload();
  await expect(summary(page)).toContainText("11.28, 10.88, 12.87 and 12.91");
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(bound(page)).toHaveText("2.363");
  await page.goBack();
  await button(page, "Explore this").click();
  await expect(bound(page)).toHaveText("12.91");
  await button(page, "Undo").click();
  await expect(bound(page)).toHaveText("2.363");
});

test("an edit in the lesson survives a reload, and says what it leaves out", async ({ page }) => {
  await page.goto("/#/lesson?step=optimum");
  await field(page, "Capacity").fill("5.2");
  await page.reload();
  await expect(summary(page)).toContainText("1.066");
  await expect(page.locator(".card")).toContainText("left out: item 1");
});

test("the algorithm steps to the solver's answer and back", async ({ page }) => {
  await page.goto("/#/algorithm");
  const [seen, soFar] = [[], page.getByRole("region", { name: "So far" })];
  const state = async () => [
    await summary(page).textContent(),
    await soFar.textContent(),
    await page.locator("[aria-current=step]").textContent(),
  ];
  while (await button(page, "Step forward").isEnabled()) {
    seen.push(await state());
    await button(page, "Step forward").click();
  }
  await expect(soFar).toHaveText(/2\.214, 4.*1\.818/);
  await expect(summary(page)).toContainText("item 3, worth 1");
  const notes = seen.map(([note]) => note.replaceAll("\u00a0", " ")).join("\n");
  expect(notes).toContain(
    "Item 1 has more σ2/c than item 2 (3 against 1) but less a/c (2 against 3)",
  );
  expect(notes).toContain("cross at q = 9, outside the window");
  for (const earlier of seen.toReversed()) {
    await button(page, "Step back").click();
    expect(await state()).toEqual(earlier);
  }
  await button(page, "Play").click();
  await expect(page.getByText("Step 2 of")).toBeVisible();
});

test("the algorithm takes a large instance phase by phase", async ({ page }) => {
  await page.goto("/");
  await pick(page, "sc");
  await field(page, "Number of items").fill("3000");
  const answer = await bound(page).textContent();
  await page.getByRole("link", { name: "Algorithm" }).click();
  for (let phase = 0; phase < 3; phase++) await button(page, "Next phase").click();
  await expect(summary(page)).toContainText(answer);
});

test("a point of the item plane can be dragged", async ({ page }) => {
  await page.goto("/#/explore?panel=plane");
  const { layout, on } = await axesOf(page, ".companion");
  await drag(page, on(layout.plot)(2, 3), on(layout.plot)(3.2, 2));
  await expect(field(page, "Mean of item 1")).toHaveValue("3.2");
  await expect(field(page, "Variance of item 1")).toHaveValue("2");
  await expect(page.getByRole("region", { name: "Result" })).toContainText("1 reverse point,");
});

test("an exercise link keeps its instance, and answers are marked", async ({ page }) => {
  const { link, table, right, wrong } = JSON.parse(
    readFileSync("tests/data/exercise-v1.json", "utf8"),
  );
  await page.goto(`/${link}`);
  await expect(page.locator(".given td")).toHaveText(table.flat().map(String));
  for (const [answers, verdict] of [
    [wrong, /^Not yet/],
    [right, /^Right/],
  ]) {
    await field(page, "The order").fill(answers.order);
    await page.getByRole("radio", { name: answers.pair }).check();
    await field(page, "The reverse point").fill("4");
    for (const box of await page.getByRole("checkbox").all()) await box.uncheck();
    for (const name of answers.window) await page.getByRole("checkbox", { name }).check();
    await field(page, "The bound").fill(answers.bound);
    for (const check of await button(page, "Check").all()) await check.click();
    await expect(page.locator(".verdict")).toHaveText([verdict, verdict, verdict, verdict]);
  }
});

test("a sheet prints with or without solutions", async ({ page }) => {
  await page.addInitScript(() => {
    window.print = () => undefined;
  });
  await page.goto("/#/exercises");
  for (const [choice, solutions] of [
    ["With solutions", 4],
    ["Without solutions", 0],
  ]) {
    await page.getByText("Print", { exact: true }).click();
    await button(page, choice).click();
    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".solution:visible")).toHaveCount(solutions);
    await expect(page.locator("button:visible")).toHaveCount(0);
    await page.emulateMedia({ media: "screen" });
  }
});

test("layers hide and show, a link keeps them, and a pin stays through an edit", async ({
  page,
}) => {
  await page.goto("/");
  const { curves } = await axesOf(page);
  const onCurve = curves(6, EXAMPLE_2[0](6));
  for (const key of ["1", "3", "4"]) await page.keyboard.press(key);
  await page.reload();
  await expect(summary(page)).not.toContainText("1.818");
  expect(await hasColor(page, onCurve, COLORS.items[0])).toBe(false);
  expect(await hasColor(page, curves(3, 0.19), COLORS.window)).toBe(false);
  for (const key of ["1", "p"]) await page.keyboard.press(key);
  expect(await hasColor(page, onCurve, COLORS.items[0])).toBe(true);
  await field(page, "Mean of item 1").fill("1.5");
  const isGrey = async () =>
    hasColor(page, (await axesOf(page)).curves(2.9, EXAMPLE_2[0](2.9)), "#cbced3");
  await expect.poll(isGrey).toBe(true);
});

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
]) {
  test(`a class is given by keyboard alone at ${width}×${height}`, async ({ page }) => {
    const overflowing = () =>
      page
        .locator("html, #app, .card, .editor, .stage, .sentence")
        .evaluateAll((parts) =>
          parts
            .filter(
              (part) =>
                part.scrollHeight > part.clientHeight + 1 ||
                part.scrollWidth > part.clientWidth + 1,
            )
            .map((part) => part.className || part.tagName),
        );
    await page.setViewportSize({ width, height });
    await page.goto("/");
    await expect(cursor(page)).toBeVisible();
    for (const key of ["f", "PageDown", "ArrowRight", "PageUp"]) await page.keyboard.press(key);
    await expect(page.getByRole("navigation")).toHaveCount(0);
    await expect.poll(() => deltaOf(page)).toBe(4);
    expect(await overflowing()).toEqual([]);

    await page.keyboard.press("l");
    await expect(title(page)).toBeVisible();
    const count = await page.locator(".progress a").count();
    for (let step = 1; step <= count; step++) {
      await expect(page.locator(".card")).toContainText(`Step ${step} of`);
      expect(await overflowing(), `step ${step}`).toEqual([]);
      await page.keyboard.press("PageDown");
    }
    for (const key of ["a", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
    await expect(summary(page)).toContainText("joins Δ*");
    expect(await overflowing()).toEqual([]);
    await page.keyboard.press("b");
    for (let panel = 0; panel < 5; panel++) {
      await expect(page.locator(".gallery canvas")).toHaveCount(1);
      expect(await overflowing()).toEqual([]);
      await page.keyboard.press("PageDown");
    }
    await page.keyboard.press("?");
    await expect(page.getByRole("dialog")).toContainText("PageDown");
    for (const key of ["Escape", "f"]) await page.keyboard.press(key);
    await expect(page.getByRole("navigation", { name: "Views" })).toBeVisible();
  });
}

test("with reduced motion the sweep jumps instead of gliding", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("/");
  await button(page, "Sweep").click();
  const seen = new Set();
  await expect
    .poll(async () => seen.add(await deltaOf(page)) && Math.max(...seen), {
      intervals: [30],
      timeout: 15_000,
    })
    .toBeGreaterThan(3.9);
  expect(seen.size).toBeLessThan(6);
});
