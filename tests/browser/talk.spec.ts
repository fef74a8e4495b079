// Making, giving and handing on a talk. tests/unit/talk.test.ts has what needs no browser.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { open, textFile } from "./opening";
import {
  axesOf,
  bound,
  button,
  deltaOf,
  downloaded,
  field,
  goBack,
  pick,
  retype,
  summary,
  test,
} from "./support";
import { caption, captions, handOn, picture, press } from "./talks";

const FILE = readFileSync("tests/data/talk-v1.json", "utf8");

test("a talk is made by keys, kept through a reload, and given with two buttons", async ({
  page,
}) => {
  await page.goto("/");
  await button(page, "Talk").click();
  await press(page, "Enter");
  await page.keyboard.type("Curves 1 and 2\n");
  await pick(page, "Two peaks");
  await button(page, "Add scene").click();
  await page.keyboard.type("Peaks\n");
  await press(page, "a", "n");
  await page.keyboard.type("Steps\n");
  await picture(page, 3).focus();
  await press(page, "Shift+ArrowLeft", "Shift+ArrowLeft");
  expect(await captions(page)).toEqual(["Steps", "Curves 1 and 2", "Peaks"]);
  await press(page, "ArrowRight", "Delete");
  expect(await captions(page)).toEqual(["Steps", "Peaks"]);
  await press(page, "Control+z");
  await picture(page, 1).dragTo(picture(page, 3));
  await page.reload();
  await button(page, "Talk").click();
  expect(await captions(page)).toEqual(["Curves 1 and 2", "Peaks", "Steps"]);
  const pictures = page.locator(".scene img");
  await expect(pictures).toHaveCount(3);
  expect(new Set(await pictures.evaluateAll((all) => all.map(({ src }) => src))).size).toBe(3);

  await picture(page, 1).click();
  await retype(field(page, "Capacity"), "10");
  await page.getByRole("button", { name: "Update scene 1" }).click();
  await retype(field(page, "Title of the talk"), "Week 7");
  await button(page, "Play from the start").click();
  await expect(summary(page)).toContainText("2.363");
  await press(page, "PageDown", "PageDown", "PageDown");
  await expect(caption(page)).toHaveText("Steps");
  const said = await summary(page).textContent();
  await page.reload();
  await expect(summary(page)).toHaveText(said);
  await expect(page.locator("html")).toHaveClass(/presenting/);
  await expect(page).toHaveTitle("Week 7, scene 3 · Algorithm · Reverse Points");
  await press(page, "PageUp", "PageUp");
  await expect(caption(page)).toHaveText("Peaks");
});

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`between scenes the cursor and the curves move, unless motion is reduced: ${reducedMotion}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.clock.install();
    await page.goto("/#/talk?scene=5");
    await page.clock.pauseAt(Date.now() + 60_000);
    const profit = field(page, "Profit of item 1");
    const from = await deltaOf(page);
    await press(page, "PageDown");
    await page.clock.runFor(350);
    const midway = [await deltaOf(page), Number(await profit.inputValue())];
    await page.clock.runFor(500);
    await expect(profit).toHaveValue("1.1");
    const to = await deltaOf(page);
    expect(to).not.toBe(from);
    if (reducedMotion === "reduce") expect(midway).toEqual([to, 1.1]);
    else expect([(midway[0] - from) * (to - midway[0]) > 0, midway[1]]).toEqual([true, 1.05]);
  });
}

test("the offline file opens a talk's file, keeps captions as text, and leaves one's own work alone", async ({
  page,
}) => {
  await page.goto(pathToFileURL("dist/revpoint.html").href);
  await retype(field(page, "Capacity"), "10");
  await button(page, "Talk").click();
  await button(page, "Add scene").click();
  await open(page, textFile("week-7.json", `\ufeff${FILE}`));
  await expect(caption(page)).toHaveText("Where is the best step?");
  await press(page, "PageDown");
  await expect(caption(page)).toHaveText("<b>Tents</b> & $x_1$ **too**");
  const saved = await downloaded(page, await handOn(page, "Save the talk as a file"));
  expect(JSON.parse(saved)).toEqual(JSON.parse(FILE));
  await page.reload();
  await expect(field(page, "Name of item 1")).toHaveValue("Tent");
  await goBack(page);
  await expect(field(page, "Name of item 1")).toHaveValue("");
  await expect(bound(page)).toHaveText("2.363");
  await button(page, "Talk").click();
  await expect(page.locator(".scene")).toHaveCount(1);
  await open(page, textFile("cut.json", FILE.slice(0, -20)));
  await expect(page.getByRole("alert")).toContainText("The talk in cut.json cannot be opened");
});

test("a talk too long for a link offers its file, and still survives a reload", async ({
  page,
}) => {
  const noise = (seed) =>
    Array.from({ length: 900 }, (_, at) => Math.sin(1000 * seed + at)).join("");
  const scenes = [1, 2, 3].map((seed) => ({
    link: `#/explore?note=${noise(seed)}`,
    caption: `Scene ${seed}`,
  }));
  await page.goto("/");
  await open(page, textFile("long.json", JSON.stringify({ version: 1, scenes })));
  await button(page, "Next scene").click();
  await page.reload();
  await expect(caption(page)).toHaveText("Scene 2");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("This talk is too large for a link");
  expect(JSON.parse(await downloaded(page, button(page, "Download the talk"))).scenes).toEqual(
    scenes,
  );
});

test.describe("presenting", () => {
  test.use({ viewport: { width: 1024, height: 768 } });
  const html = (page) => page.locator("html");

  test("a remote's four buttons never leave the view or reload the page", async ({ page }) => {
    await page.goto("/");
    await page.evaluate(() =>
      addEventListener("keydown", (event) => {
        if (event.key === "F5")
          window.reloads = [...(window.reloads ?? []), !event.defaultPrevented];
      }),
    );
    await press(page, "F5", "f", "F5");
    for (const key of ["b", "."]) {
      await press(page, key);
      await expect(html(page)).toHaveClass(/blank/);
      await press(page, key);
      await expect(html(page)).not.toHaveClass(/blank/);
    }
    await expect(page.locator("main.explore")).toBeVisible();
    await page.getByText("Show", { exact: true }).click();
    await press(page, "Escape");
    await expect(page.locator(".menu[open]")).toHaveCount(0);
    await expect(html(page)).toHaveClass(/presenting/);
    await press(page, "Escape");
    await expect(html(page)).not.toHaveClass(/presenting/);
    await press(page, "F5");
    await expect(html(page)).toHaveClass(/presenting/);
    expect(await page.evaluate(() => window.reloads)).toEqual([true, false, false]);

    // On the whole screen the browser keeps Escape to itself, and only leaves that screen.
    await press(page, "i");
    await page.waitForFunction(() => document.fullscreenElement);
    await page.evaluate(() => document.exitFullscreen());
    await expect(page.locator(".stage-editor")).toHaveCount(0);
    await expect(html(page)).toHaveClass(/presenting/);
  });

  test("the instance can be edited and undone, and handles wait for the mouse", async ({
    page,
  }) => {
    await page.goto("/");
    await press(page, "f");
    const handles = async () => (await axesOf(page)).layout.curve_handles.length;
    await expect.poll(handles).toBe(0);
    await page.mouse.move(500, 300);
    await expect.poll(handles).toBe(3);
    const [figure, toolbar] = await Promise.all(
      [".sweep-figure", ".toolbar"].map((part) => page.locator(part).boundingBox()),
    );
    expect(toolbar.y).toBeGreaterThanOrEqual(figure.y + figure.height);
    await press(page, "i");
    await retype(field(page, "Capacity"), "10");
    await expect(summary(page)).toContainText("2.363");
    await button(page, "Undo the edit").click();
    await expect(summary(page)).toContainText("1.818");
    await expect(html(page)).toHaveClass(/presenting/);
  });

  test("a hidden panel gives its room to the other, and the crossings lie ahead", async ({
    page,
  }) => {
    await page.goto("/");
    await press(page, "f");
    const heights = async () => {
      const { layout } = await axesOf(page);
      return [layout.curves, layout.objective].map(({ y }) => y.pixels[0] - y.pixels[1]);
    };
    const both = (await heights()).reduce((sum, height) => sum + height);
    await press(page, "1");
    await expect.poll(async () => (await heights())[1]).toBeGreaterThan(both);
    await press(page, "1", "4");
    await expect.poll(async () => (await heights())[0]).toBeGreaterThan(both);
    for (const point of [1, 4, 9]) {
      await press(page, "PageDown");
      await expect.poll(() => deltaOf(page)).toBeCloseTo(point);
    }
    await press(page, "2", "3");
    const scale = await page.locator(".sweep-figure").getAttribute("data-scale");
    await expect.poll(async () => ((await heights())[0] * scale) / 768).toBeGreaterThan(0.58);
  });
});
