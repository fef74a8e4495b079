import { expect } from "@playwright/test";
import {
  axesOf,
  bound,
  button,
  COLORS,
  centreOf,
  deltaOf,
  downloaded,
  drag,
  EXAMPLE_2,
  field,
  goBack,
  hasColor,
  pick,
  retype,
  summary,
  test,
} from "./support";

test.beforeEach(async ({ page }) => {
  await page.goto("/");
  await bound(page).waitFor();
});

test("a typed number applies at once, and undoes as one step", async ({ page }) => {
  await field(page, "Capacity").click();
  await page.keyboard.type("10");
  await expect(bound(page)).toHaveText("2.363");
  await page.keyboard.press("Control+z");
  await expect(bound(page)).toHaveText("1.818");
  await expect(field(page, "Capacity")).toHaveValue("8");
  await button(page, "Redo").click();
  await expect(bound(page)).toHaveText("2.363");
});

test("a bad value keeps the picture and says what is wrong", async ({ page }) => {
  const mean = field(page, "Mean of item 2");
  for (const [text, fault] of [
    ["-1", "must be 0 or more"],
    ["1,000", "is ambiguous"],
  ]) {
    await mean.fill(text);
    await expect(page.getByRole("alert")).toContainText(`Mean of item 2 ${fault}`);
    await expect(bound(page)).toHaveText("1.818");
  }
  await mean.press("Escape");
  await expect(mean).toHaveValue("3");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await mean.fill("2,5");
  await mean.blur();
  await expect(mean).toHaveValue("2.5");
});

test("numbers scrub and step, and sliders slide, with the axes held still", async ({ page }) => {
  const start = await centreOf(field(page, "Mean of item 1"));
  const before = (await axesOf(page)).layout.curves;
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 90, start.y, { steps: 5 });
  await expect(field(page, "Mean of item 1")).toHaveValue("2.3");
  expect((await axesOf(page)).layout.curves).toEqual(before);
  await page.mouse.up();
  await button(page, "Undo").click();
  await field(page, "Mean of item 1").press("ArrowDown");
  await expect(field(page, "Mean of item 1")).toHaveValue("1.9");

  await page.getByRole("slider", { name: "Capacity" }).press("End");
  await expect(summary(page)).toContainText("Everything fits");
  await page.getByRole("slider", { name: "Safety multiplier" }).press("Home");
  await expect(page.getByRole("region", { name: "Result" })).toContainText("ordinary knapsack");
});

test("dragging a curve takes it through the pointer", async ({ page }) => {
  const { curves } = await axesOf(page);
  await drag(page, curves(7, EXAMPLE_2[1](7)), curves(7, 0.25));
  const profit = Number(await field(page, "Profit of item 2").inputValue());
  expect(profit * EXAMPLE_2[1](7)).toBeCloseTo(0.25, 3);
  await button(page, "Undo").click();
  await expect(button(page, "Undo")).toBeDisabled();

  await page.keyboard.down("Shift");
  await drag(page, curves(7, EXAMPLE_2[1](7)), curves(7, 0.27));
  const variance = Number(await field(page, "Variance of item 2").inputValue());
  expect(1 / (3 + variance / Math.sqrt(7))).toBeCloseTo(0.27, 3);
});

test("a sideways drag moves δ and changes no data, wherever it starts", async ({ page }) => {
  const { curves, layout, xOf } = await axesOf(page);
  const box = await page.locator(".sweep-figure").boundingBox();
  const handles = layout.curve_handles.map(({ x, y }) => ({ x: box.x + x, y: box.y + y }));
  const starts = [curves(7, EXAMPLE_2[0](7)), curves(1.5, EXAMPLE_2[0](1.5)), ...handles];
  for (const [index, start] of starts.entries()) {
    const delta = index % 2 ? 4 : 1;
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    // A hand wobbles as it sets out, and drifts on its way.
    await page.mouse.move(start.x, start.y - 5);
    await page.mouse.move(xOf(delta), start.y - 25, { steps: 4 });
    await page.mouse.up();
    expect(await deltaOf(page)).toBeCloseTo(delta, 9);
  }
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a drag in a figure says what it changes, and leaves the other number alone", async ({
  page,
}) => {
  await page.goto("/#/explore?panel=plane");
  const plane = page.locator(".companion[data-layout]");
  const [{ handles }, box] = [
    JSON.parse(await plane.getAttribute("data-layout")),
    await plane.boundingBox(),
  ];
  const { x, y } = handles.find(({ item }) => item === 0);
  await page.mouse.move(box.x + x + 6, box.y + y + 9);
  await page.mouse.down();
  await page.mouse.move(box.x + x + 50, box.y + y + 11, { steps: 3 });
  const readout = page.getByTestId("drag-readout");
  await expect(readout).toHaveText(/^Item 1: mean 2\.\d+ \(was 2\), variance 3$/);
  await page.mouse.up();
  await expect(readout).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(button(page, "Undo")).toBeDisabled();
});

test("fields read numbers as files do, and ρ in any of its three forms", async ({ page }) => {
  await page.getByRole("combobox", { name: "Risk model" }).selectOption("normal");
  for (const [name, typed, shown] of [
    ["Probability of fitting", "0.95", "95 %"],
    ["Probability of fitting", "90", "90 %"],
    ["Probability of fitting", "99,5 %", "99.5 %"],
    ["Capacity", "1,250.5", "1250.5"],
  ]) {
    await retype(field(page, name), typed);
    await page.keyboard.press("Enter");
    await expect(field(page, name)).toHaveValue(shown);
  }
});

test("Enter and Escape give the keyboard back to the page", async ({ page }) => {
  const results = page.getByRole("region", { name: "Result" });
  for (const name of ["Capacity", "Name of item 1"]) {
    for (const [key, typed] of Object.entries({ Enter: "34", Escape: "35" })) {
      await field(page, name).click();
      await retype(field(page, name), typed);
      await page.keyboard.press(key);
      await page.keyboard.press("2");
      await expect(results).toContainText("hidden");
      await expect(field(page, name)).toHaveValue(typed);
      await page.keyboard.press("2");
    }
  }
  await retype(field(page, "Capacity"), "x");
  await page.keyboard.press("Enter");
  await expect(field(page, "Capacity")).toBeFocused();

  // In the list of examples, "t" would pick "Two peaks". The arrows must go on working there.
  const examples = page.getByRole("combobox", { name: "Example" });
  await examples.click();
  await page.keyboard.press("Escape");
  await pick(page, "Example 2: three curves");
  await expect(examples).not.toBeFocused();
  await examples.focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect(examples).toHaveValue("Two peaks");
});

test("an edited example says so in its exports, and can be renamed", async ({ page }) => {
  const savedName = async () => {
    await button(page, "Export").click();
    const json = await downloaded(page, button(page, "Instance as JSON"));
    await page.keyboard.press("Escape");
    return JSON.parse(json).name;
  };
  await retype(field(page, "Mean of item 1"), "1");
  expect(await savedName()).toBe("Example 2: three curves (edited)");
  for (const [typed, key] of [
    ["Monday’s list", "Enter"],
    ["A slip", "Escape"],
  ]) {
    await button(page, "Rename").click();
    await page.keyboard.type(typed);
    await page.keyboard.press(key);
  }
  await page.reload();
  expect(await savedName()).toBe("Monday’s list");
});

test("an item keeps its colour when another is removed, also after Back", async ({ page }) => {
  await button(page, "Remove item 1").click();
  await pick(page, "Two peaks");
  await goBack(page);
  await expect(field(page, "Mean of item 1")).toHaveValue("3");
  const swatch = page.getByRole("group", { name: "item 1" }).locator(".swatch path");
  await expect(swatch).toHaveAttribute("stroke", COLORS.items[1]);
  await page.mouse.move(700, 0);
  const { curves } = await axesOf(page);
  const onCurve = curves(2, EXAMPLE_2[1](2));
  expect(await hasColor(page, onCurve, COLORS.items[1], 5)).toBe(true);
  expect(await hasColor(page, onCurve, COLORS.items[0], 5)).toBe(false);
  await button(page, "Export").click();
  const svg = String(await downloaded(page, button(page, "Curves as SVG")));
  expect(COLORS.items.map((color) => svg.includes(color))).toEqual([false, true, true]);
  for (const format of ["Curves as TeX", "Sweep as Beamer"]) {
    const [, body] = String(await downloaded(page, button(page, format))).split("begin{document}");
    expect(new Set(body.match(/item\d+/g))).toEqual(new Set(["item2", "item3"]));
  }
});

test("Back returns to what an example, a generator or a file replaced", async ({ page }) => {
  await retype(field(page, "Capacity"), "34");
  await pick(page, "ic");
  await retype(field(page, "Profit of item 1"), "77");
  await retype(field(page, "Seed"), "123");
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open a file").click();
  await (await chooser).setFiles("tests/data/generated-ic-5-seed-7.json");
  await button(page, "Use these items").click();
  await expect(field(page, "Seed")).toHaveCount(0);
  for (const [name, value] of [
    ["Seed", "123"],
    ["Profit of item 1", "77"],
    ["Capacity", "34"],
  ]) {
    await goBack(page);
    await expect(field(page, name)).toHaveValue(value);
  }
});

test("the real operations say why no curves cross, and offer profits that do", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await pick(page, "Ten real operations");
  const results = page.getByRole("region", { name: "Result" });
  await expect(results).toContainText("each profit equals its mean");
  await expect(button(page, "Give each a profit of 1")).toBeInViewport({ ratio: 1 });
  await button(page, "Give each a profit of 1").click();
  await expect(results).toContainText(/\d+ reverse points/);
  await button(page, "Undo").click();
  await expect(field(page, "Profit of item 1")).toHaveValue("81");
});

test("items are added, duplicated, renamed and removed", async ({ page }) => {
  await button(page, "Duplicate item 3").click();
  await expect(field(page, "Mean of item 4")).toHaveValue("2.5");
  const name = "<b>$x_{1}$ **</b>";
  await field(page, "Name of item 3").fill(name);
  await expect(summary(page)).toContainText(`${name} and`);
  for (let left = 4; left > 0; left--) await button(page, "Remove item 1").click();
  await expect(summary(page)).toContainText("There are no items");
  await button(page, "Add item").click();
  await expect(summary(page)).toContainText("Everything fits");
  await button(page, "Add item").click();
  await expect(page.getByRole("region", { name: "Result" })).toContainText("1 reverse point");
});

test("the spread is a variance or a standard deviation", async ({ page }) => {
  await page.getByRole("radio", { name: "standard deviation" }).check();
  await expect(field(page, "Standard deviation of item 1")).toHaveValue("1.7321");
  await field(page, "Standard deviation of item 1").fill("1.5");
  await page.getByRole("radio", { name: "variance" }).check();
  await expect(field(page, "Variance of item 1")).toHaveValue("2.25");
});

test("the three risk models agree where they should", async ({ page }) => {
  const model = page.getByRole("combobox", { name: "Risk model" });
  await model.selectOption("distribution-free");
  await expect(field(page, "Probability of fitting")).toHaveValue("80 %");
  await expect(bound(page)).toHaveText("1.818");
  await model.selectOption("normal");
  await field(page, "Probability of fitting").fill("100");
  await expect(page.getByRole("alert")).toContainText("below 1 (100 %)");
  await field(page, "Probability of fitting").fill("97.725%");
  await expect(bound(page)).toHaveText("1.818");
});

test("an item that cannot fit stays in the table, with the reason", async ({ page }) => {
  await field(page, "Capacity").fill("5.2");
  await expect(page.getByRole("group", { name: "item 1" })).toContainText(
    "Left out: alone it needs 5.464, more than b = 5.2",
  );
  await expect(bound(page)).toHaveText("1.066");
  await field(page, "Capacity").fill("4");
  await expect(summary(page)).toContainText("No item fits alone");
});

test("a generator gives the command line's instance, and a long table is searchable", async ({
  page,
}) => {
  await pick(page, "ic");
  await field(page, "Seed").fill("7");
  await field(page, "Number of items").fill("5");
  await expect(field(page, "Standard deviation of item 5")).toHaveValue("5.7692");
  await field(page, "Number of items").fill("5,000");
  await page.getByRole("searchbox").fill("4321");
  await expect(page.locator("fieldset")).toHaveCount(1);
  await expect(field(page, "Mean of item 4321")).toBeVisible();
});

test("zeros are taken, and each such item says what becomes of it", async ({ page }) => {
  const row = (number) => page.getByRole("group", { name: `item ${number}` });
  await retype(field(page, "Profit of item 1"), "-2.5");
  await expect(row(1)).toContainText("Left out: it brings a loss");
  await retype(field(page, "Mean of item 2"), "0");
  await expect(field(page, "Profit of item 1")).toHaveValue("-2.5");
  await retype(field(page, "Variance of item 2"), "0");
  await expect(row(2)).toContainText("Always packed");
  await expect(summary(page)).toContainText("the order is 2, 3. All of these fit: profit 2");
  await retype(field(page, "Profit of item 3"), "0");
  await expect(row(3)).toContainText("no profit");
  await expect(bound(page)).toHaveText("1");
  for (const name of ["log δ", "straightened", "Table"]) {
    await page.getByRole("radio", { name }).check();
    await expect(page.locator("main")).not.toContainText(/NaN|undefined|Infinity/);
  }
  await retype(field(page, "Profit of item 2"), "0");
  await expect(summary(page)).toContainText("the best is to pack nothing");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("Add item stays under the pointer, dims nothing, and leaves the settings in view", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await pick(page, "ic");
  await retype(field(page, "Number of items"), "2");
  await retype(field(page, "Capacity"), "300");
  const place = await centreOf(button(page, "Add item"));
  for (let count = 3; count <= 14; count++) {
    await page.mouse.click(place.x, place.y);
    await expect(field(page, `Mean of item ${count}`)).toBeInViewport();
    await expect(page.locator(".item-row.lit")).toHaveCount(0);
  }
  for (const name of ["Capacity", "Probability of fitting", "Mean of item 10"]) {
    await expect(field(page, name)).toBeInViewport();
  }
  await page.setViewportSize({ width: 1440, height: 1300 });
  await expect(field(page, "Mean of item 1")).toBeInViewport();
  await expect(field(page, "Mean of item 14")).toBeInViewport();
});

test("the axes hold still while a pin is set", async ({ page }) => {
  const axes = async () => (await axesOf(page)).layout.curves;
  const before = await axes();
  await page.keyboard.press("p");
  await retype(field(page, "Mean of item 1"), "1.5");
  await expect(bound(page)).not.toHaveText("1.818");
  expect(await axes()).toEqual(before);
  await field(page, "Mean of item 1").blur();
  await page.keyboard.press("p");
  await expect.poll(axes).not.toEqual(before);
});

test("the rows of the best packing are marked", async ({ page }) => {
  await retype(field(page, "Capacity"), "9");
  await retype(field(page, "Profit of item 2"), "2");
  await retype(field(page, "Profit of item 3"), "2");
  const marked = page.locator("fieldset", { has: page.getByLabel("In the best packing") });
  await expect(marked.locator("b")).toHaveText(["2", "3"]);
});

test("a hidden objective is given away nowhere, even after an edit", async ({ page }) => {
  await page.keyboard.press("4");
  for (const answers of [/2\.318|1\.818/, /2\.046|1\.546/]) {
    for (const name of ["Table", "Figure"]) {
      await page.getByRole("radio", { name }).check();
      await expect(page.locator("main")).not.toContainText(answers);
      await expect(page.locator("main")).not.toContainText(/the best\.|worth/);
    }
    await expect(page.getByLabel("In the best packing")).toHaveCount(0);
    expect(await deltaOf(page)).toBeLessThan(1);
    await retype(field(page, "Capacity"), "7");
  }
  await field(page, "Capacity").blur();
  await page.keyboard.press("4");
  await expect(bound(page)).toHaveText("1.546");
  await expect(summary(page)).toContainText("At δ = 2.046");
});
