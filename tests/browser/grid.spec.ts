// The Open dialog: the file's grid, and the fields below it.

import { expect } from "@playwright/test";
import { asked, dialog, open, textFile } from "./opening";
import { bound, button, field, goBack, test } from "./support";

const sample = (name) => `tests/data/inputs/${name}`;
const role = (page, place) => page.getByRole("combobox", { name: `Role of ${place}`, exact: true });
const sources = (page) => page.getByTestId("sources");
const use = (page) => button(page, "Use these items");

/** Types to whatever has the focus, slowly enough for each key to get its own reading. */
async function type(page, control, text) {
  await control.click();
  await page.keyboard.type(text, { delay: 120 });
}

async function expectOptimum(page, value) {
  await use(page).click();
  await expect(page.getByTestId("z-opt")).toHaveText(value);
}

test.beforeEach(({ page }) => page.goto("/"));

test("a table with its items in columns is turned, by itself or by a click", async ({ page }) => {
  await open(page, sample("items-in-columns-lettered.csv"));
  await expect(role(page, "row 3")).toHaveValue("mean");
  await type(page, asked(page, /no capacity/), "13");
  await page.getByRole("checkbox", { name: "Read column 4" }).uncheck();
  await expect(dialog(page)).toContainText("3 items");
  await expectOptimum(page, "36");

  await open(page, sample("items-in-columns-bare.txt"));
  await expect(asked(page, /rows or the columns/)).toBeVisible();
  await expect(use(page)).toBeDisabled();
  await button(page, "Swap rows and columns").click();
  await expect(role(page, "row 2")).toHaveValue("profit");
  await use(page).click();
  await expect(field(page, "Profit of item 3")).toHaveValue("23");
  await expect(page.getByTestId("z-opt")).toHaveText("36");
});

test("one choice turns a list with its weights first", async ({ page }) => {
  await open(page, sample("weight-first-list.txt"));
  await expect(dialog(page)).toContainText("profits are taken to come before weights");
  await role(page, "column 1").selectOption("Mean");
  await expect(role(page, "column 2")).toHaveValue("profit");
  await expectOptimum(page, "24");
});

test("a column with an unknown name is given the role of the spread", async ({ page }) => {
  await open(page, sample("sd-foreign-name.csv"));
  await expect(dialog(page)).toContainText("“Streuung” holds numbers that are not used");
  await role(page, "column 4").selectOption("Std. deviation");
  await type(page, asked(page, /no capacity/), "100");
  await type(page, asked(page, /no risk level/), "0.95");
  await expectOptimum(page, "59");
});

test("a bad cell is corrected in place, and another is left out", async ({ page }) => {
  await open(page, textFile("bad.csv", "profit,mean,capacity\n9,heavy,20\n7,n/a,\n5,4,\n"));
  await expect(page.getByRole("alert")).toContainText("1 more row with a bad cell");
  const cell = field(page, "Row 3, column 2");
  await expect(cell).toHaveAttribute("aria-invalid", "true");
  await page.addScriptTag({ path: "node_modules/axe-core/axe.min.js" });
  expect((await page.evaluate(() => axe.run("dialog"))).violations).toEqual([]);
  await cell.clear();
  await type(page, cell, "12.5");
  await expect(cell).toHaveAttribute("aria-invalid", "false");
  await expect(use(page)).toBeDisabled();
  await page.getByRole("checkbox", { name: "Read row 2" }).uncheck();
  await expectOptimum(page, "12");
  await expect(field(page, "Mean of item 1")).toHaveValue("12.5");
});

test("the field for Φ stays while its answer is typed and in force", async ({ page }) => {
  await open(page, sample("sd-dotted-name.csv"));
  await type(page, asked(page, /no capacity/), "100");
  await type(page, asked(page, /multiplier Φ/), "1.645");
  await expect(dialog(page)).toContainText("= 1.645.");
  await role(page, "column 4").selectOption("Ignore");
  await expect(dialog(page)).toContainText("the risk level has no effect");
  await expect(asked(page, /multiplier Φ/)).toHaveValue("1.645");
});

test("what was typed for one sheet does not reach the next", async ({ page }) => {
  const sheet = (capacity) => ({
    capacity,
    expectedValues: [3],
    expectedWeights: [4],
    stdWeights: [1],
  });
  await open(page, textFile("two.json", JSON.stringify([sheet(undefined), sheet(30)])));
  await asked(page, /Which one/).selectOption({ index: 1 });
  await type(page, asked(page, /no capacity/), "12");
  await type(page, asked(page, /no risk level/), "0.9");
  await expect(dialog(page)).toContainText("Capacity 12,");
  await asked(page, /Which one/).selectOption({ index: 2 });
  await expect(asked(page, /no risk level/)).toHaveValue("");
  await type(page, asked(page, /no risk level/), "0.8");
  await expect(dialog(page)).toContainText("Capacity 30,");
});

test("a log is offered as one, with its counts, and takes a time as its capacity", async ({
  page,
}) => {
  await open(page, sample("observations.csv"));
  await expect(role(page, "column 2")).toHaveValue("name");
  await asked(page, /one measurement/).selectOption({ index: 1 });
  await asked(page, /an item worth/).selectOption({ index: 1 });
  await type(page, asked(page, /no capacity/), "5:30");
  await type(page, asked(page, /no risk level/), "95%");
  const items = page.getByRole("region", { name: "The items as read" });
  await expect(items.getByRole("row").nth(1).getByRole("cell")).toHaveText([
    "Knee",
    "3",
    "110",
    "110",
    "15",
  ]);
  await expect(dialog(page)).toContainText("fewer than 10 measurements");
  await expectOptimum(page, "270");
});

const option = (page, name) => dialog(page).getByRole("combobox", { name });

test("a log in a code page gets its weights from two times, without its bad rows", async ({
  page,
}) => {
  const rows = [
    "Gr\xf6\xdfe,8:00,9:30,7",
    "gr\xf6\xdfe,23:00,0:50,3",
    "Knie,9:00,,1",
    "Knie,9:00,8:00,2",
  ];
  await open(
    page,
    textFile("log.csv", Buffer.from(`Fall,von,bis,Saal\n${rows.join("\n")}`, "latin1")),
  );
  await option(page, "Each row is").selectOption("log");
  await role(page, "column 2").selectOption("Start");
  await expect(role(page, "column 3")).toHaveValue("end");
  await asked(page, /each item’s profit/).selectOption("None: the table has no profits");
  await expect(role(page, "column 4")).toHaveValue("unused");
  await role(page, "column 4").selectOption("Ignore");
  await asked(page, /an item worth/).selectOption({ index: 1 });
  await asked(page, /no capacity/).fill("120,5");
  await asked(page, /no risk level/).fill("90");
  await page.getByRole("checkbox", { name: "Leave out the 2 bad rows" }).check();
  await expect(dialog(page)).toContainText("rows 4 and 5");
  await expect(dialog(page)).not.toContainText("not used");
  await option(page, "Encoding").selectOption("windows-1251");
  await expect(page.getByRole("region", { name: "The items as read" })).toContainText("GrцЯe");
  await expectOptimum(page, "100");
});

test("the dialog opens with what each item, weight and profit is read from", async ({ page }) => {
  for (const [file, sentence] of [
    [
      "sd-dotted-name.csv",
      "Each row is an item named by “case”; its weight comes from “duration” (standard deviation from “S.D.”), and its profit comes from “value”.",
    ],
    [
      "weight-first-list.txt",
      "Each row is an item; its weight comes from column 2, and its profit comes from column 1.",
    ],
  ]) {
    await open(page, sample(file));
    await expect(sources(page)).toHaveText(sentence);
    await button(page, "Cancel").click();
  }
  await open(page, textFile("trace.csv", "time,k,l,m,n,o,q,r\n0,1,2,3,4,5,6,7\n9,7,6,5,4,3,2,1"));
  await option(page, "Each row is").selectOption("trace");
  await expect(sources(page)).toContainText("The items are “k”, “l”, “m”, “n”, “o” and 2 more;");
});

for (const width of [1280, 390]) {
  test(`a log of 60 columns has those that are read in view, ${width} px wide`, async ({
    page,
  }) => {
    const tests = Array.from({ length: 56 }, (_, index) => index + 2);
    const header = [...tests.map((index) => `lab${index}`), "weight", "ward", "op", "anaesthesia"];
    const rows = ["Hip", "Eye", "Hip"].map((name) => [...tests, 80, "East", name, "local"]);
    await open(page, textFile("log.csv", [header, ...rows].join("\n")));
    await page.setViewportSize({ width, height: 720 });
    await asked(page, /one measurement/).selectOption({ index: 1 });
    await asked(page, /each item’s profit/).selectOption("None: the table has no profits");
    await expect(asked(page, /each item’s name/).locator("option")).toHaveCount(4);
    await asked(page, /each item’s name/).selectOption("Column 59: op");
    await asked(page, /an item worth/).selectOption({ index: 2 });
    await expect(sources(page)).toHaveText(
      "Each name in “op” is an item; its weight is measured in “weight”, and its profit is 1.",
    );
    await sources(page).scrollIntoViewIfNeeded();
    await expect(role(page, "column 57")).toBeInViewport({ ratio: 1 });
    await expect(role(page, "column 59")).toBeInViewport({ ratio: 1 });
    await asked(page, /no capacity/).fill("200");
    await asked(page, /no risk level/).fill("0.9");
    await page.getByRole("button", { name: /\d warnings/ }).click();
    const warning = dialog(page).getByText("“lab6” hold numbers that are not used. In all, 56");
    await expect(warning).toBeInViewport({ ratio: 1 });
  });
}

test("a file with no table is not given a layout, and a unit is refused at its cell", async ({
  page,
}) => {
  await open(page, textFile("letter.txt", "Dear colleague\nhere it is"));
  await expect(page.getByRole("alert")).toContainText("holds no table");
  await expect(dialog(page)).not.toContainText("Read as");
  await button(page, "Cancel").click();
  await open(page, sample("unit-in-cells.csv"));
  await expect(page.getByRole("alert")).toContainText("“90 min” is not a number");
  await expect(button(page, "90 min")).toBeVisible();
});

test("a block of rows is chosen, and so are the columns of a trace", async ({ page }) => {
  await open(page, sample("two-tables.txt"));
  await asked(page, "Only rows").fill("5-8");
  await role(page, "column 3").selectOption("Profit");
  await asked(page, /no capacity/).fill("50");
  await expectOptimum(page, "7");

  await open(page, sample("wide-trace.csv"));
  await option(page, "Each row is").selectOption("trace");
  await expect(dialog(page)).toContainText("3 items");
  await role(page, "column 3").selectOption("Ignore");
  await expect(dialog(page)).toContainText("2 items");
  await expect(role(page, "column 1")).toHaveValue("");
});

test("a workbook's numbers are shown as a spreadsheet shows them", async ({ page }) => {
  await open(page, sample("days-as-numbers.xlsx"));
  await expect(button(page, "0.104166666666667")).toBeVisible();
});

test("of 200,000 rows few are drawn, the bad one is found, and the worker then ends", async ({
  page,
}) => {
  const rows = Array.from({ length: 200_000 }, (_, row) => `${1 + (row % 97)},${1 + (row % 89)}`);
  rows[150_000] = "5,x";
  await open(page, textFile("large.csv", `capacity,999\nprofit,mean\n${rows.join("\n")}`));
  await expect(field(page, "Row 150003, column 2")).toBeInViewport();
  expect(await dialog(page).getByRole("row").count()).toBeLessThan(30);
  await page.getByRole("checkbox", { name: "Read row 150003" }).uncheck();
  await expect(dialog(page)).toContainText("199\u202f999 items");
  await expect.poll(() => page.workers().length).toBe(0);
});

test("a reading that ends after the user has gone back shows and replaces nothing", async ({
  page,
}) => {
  await page.getByRole("link", { name: "Bounds" }).click();
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (message.job === "read") globalThis.startReading = () => post.call(this, message);
      else post.call(this, message);
    };
  });
  await open(page, sample("weight-first-list.txt"));
  await page.waitForFunction("globalThis.startReading");
  await goBack(page);
  await expect(dialog(page)).toBeHidden();
  await page.evaluate("startReading()");
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(dialog(page)).toBeHidden();
  await expect(bound(page)).toHaveText("1.818");
});

test("the file input is in the document while a file is chosen", async ({ page }) => {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open a file").click();
  expect(await (await chooser).element().evaluate((input) => input.isConnected)).toBe(true);
});
