// The Packing view: which items, and whether they really fit.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { holdBack, stallAfterReport } from "./lateJob";
import { asked } from "./opening";
import {
  button,
  downloaded,
  field,
  goBack,
  pick,
  retype,
  showPanel,
  summary,
  test,
} from "./support";

const tick = (page, name) => page.getByRole("checkbox", { name, exact: true });
const check = (page) => page.getByTestId("check");
const whyNot = (page) => page.getByRole("status", { name: "Why not this one?" });

async function paste(page, text) {
  await page.locator("main").waitFor();
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, text);
}

async function open(page, items, capacity, rho, query = "") {
  await page.goto(`/#/packing${query}`);
  const risk = { model: "normal", rho };
  await paste(page, JSON.stringify({ version: 1, name: "Plan", capacity, risk, items }));
  await button(page, "Use these items").click();
}

/** The file's name, and the names in the rows that it marks as packed. */
async function savedPacking(page) {
  const waiting = page.waitForEvent("download");
  await button(page, "Download CSV").click();
  const file = await waiting;
  const [header, ...rows] = readFileSync(await file.path(), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.replaceAll('"', "").split(","));
  const packed = rows.filter((row) => row[header.indexOf("packed")] === "1");
  return [file.suggestedFilename(), packed.map((row) => row[header.indexOf("name")])];
}

/** The simulated chance and the ends of its interval, in per cent. */
async function simulated(page, weights) {
  await expect(check(page)).toContainText(weights);
  const text = await check(page).textContent();
  const [fits, low, high] = text.match(/fits ([\d.]+).*interval: ([\d.]+) to ([\d.]+)/).slice(1);
  return { fits: Number(fits), low: Number(low), high: Number(high) };
}

// At 90 %, Φ is 1.2816. Roof and Paint need 9 + 1.2816·√2 = 10.8 of the 11; Roof and Drive, 11.8.
const JOBS = [
  { name: "Roof", profit: 9, mean: 6, sd: 1 },
  { name: "Drive", profit: 6, mean: 4, sd: 1 },
  { name: "=Paint", profit: 4, mean: 3, sd: 1 },
  { name: "Annex", profit: 30, mean: 10, sd: 2 },
];

test("the best packing is listed by name, copied and downloaded", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, JOBS, 11, 0.9);
  // The spare 2 is √2 standard deviations, and erf(1) = 0.8427.
  await expect(summary(page)).toHaveText(/holds 2 of 4 items and earns 13, proven best.*92\.14\s%/);
  await button(page, "Copy the list").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("Roof\n'=Paint\n");
  expect(await savedPacking(page)).toEqual(["plan-packing.csv", ["Roof", "'=Paint"]]);
});

test("a pasted log of measurements becomes a downloaded list of names", async ({ page }) => {
  const minutes = {
    Hip: [90, 100, 110],
    Spine: [120, 180, 240],
    Knee: [55, 60, 65],
    Hand: [28, 30, 32],
  };
  const log = [0, 1, 2].flatMap((day) =>
    Object.entries(minutes).map(([name, times]) => `${name}\t${times[day]}`),
  );
  await page.goto("/");
  await paste(page, ["operation\tminutes", ...log].join("\n"));
  await asked(page, /one measurement/).selectOption({ index: 1 });
  await asked(page, /an item worth/).selectOption({ index: 1 });
  await asked(page, /no capacity/).pressSequentially("300");
  await asked(page, /no risk level/).pressSequentially("0.95");
  await button(page, "Use these items").click();
  await page.getByRole("link", { name: "Which items?" }).click();
  // Spine's sample standard deviation is 60, so even with Hand it needs 210 + 1.645·60 = 309.
  await expect(summary(page)).toContainText("holds 3 of 4 items and earns 190, proven best");
  expect((await savedPacking(page))[1]).toEqual(["Hip", "Knee", "Hand"]);
});

test("the result in Explore leads to the list, and Back leads back", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("link", { name: "Which items?" }).click();
  await expect(summary(page)).toContainText("holds 1 of 3 items");
  await showPanel(page, "Cost of safety");
  await expect(page.getByRole("img", { name: /earns 3 at 50.*1 at 99\.9/ })).toBeVisible();
  await goBack(page);
  await expect(page.locator("main.explore")).toBeVisible();
  await page.getByRole("link", { name: "Which items?" }).click();
  await expect(summary(page)).toContainText("holds 1 of 3 items");
});

test("ticks make a packing of one's own, which outlasts an edit and a reload", async ({ page }) => {
  await open(page, JOBS, 11, 0.9);
  await expect(summary(page)).toContainText("proven best");
  await tick(page, "=Paint").uncheck();
  await tick(page, "Drive").check();
  await expect(summary(page)).toHaveText(
    /^Your packing.*15, which is 2 \(15\s%\) more.*too risky.*76\.02/,
  );
  await retype(field(page, "Capacity"), "12");
  await expect(summary(page)).toHaveText(/^Your packing.*15: it is the best packing\. .*92\.14/);
  await page.reload();
  await expect(summary(page)).toContainText("Your packing");
  expect(await savedPacking(page)).toEqual(["plan-own-packing.csv", ["Roof", "Drive"]]);

  const expectOwnTicks = async () => {
    await expect(summary(page)).toContainText("Your packing holds 2");
    for (const name of ["Roof", "Drive"]) await expect(tick(page, name)).toBeChecked();
  };
  await retype(field(page, "Profit of item 3"), "5");
  await retype(field(page, "Mean of item 4"), "9");
  await button(page, "Undo").click();
  await expectOwnTicks();
  for (const comeBack of [
    () => goBack(page),
    () => page.getByRole("link", { name: "Packing" }).click(),
  ]) {
    await page.getByRole("link", { name: "Lesson" }).click();
    await page.locator("main.lesson").waitFor();
    await comeBack();
    await expectOwnTicks();
  }
  await button(page, "Remove item 1").click();
  await expect(summary(page)).toContainText("Your packing holds 1 of 3 items and earns 6");
  await button(page, "Undo").click();
  await expectOwnTicks();

  // The numbers of the ticked items mean nothing in another instance.
  await pick(page, "Two peaks");
  await expect(summary(page)).toHaveText(/^The best packing.*earns 12/);
});

test("any item can be asked about, and the answer follows an edit", async ({ page }) => {
  await open(page, JOBS, 11, 0.9);
  await button(page, "Why not? Annex").click();
  await expect(whyNot(page)).toHaveText(/Annex does not fit even alone.*12\.56.*capacity is 11\./);
  await button(page, "Why? Roof").click();
  await expect(whyNot(page)).toHaveText(
    /Without Roof.*is 10, which is 3 \(23\s%\) less.*adds Drive/,
  );
  await button(page, "Why not? Drive").click();
  await expect(whyNot(page)).toHaveText(/With Drive.*is 10.*adds Drive, and drops Roof\./);
  await button(page, "Tick that packing").click();
  await expect(tick(page, "Roof")).not.toBeChecked();
  await button(page, "Back to the best").click();
  await expect(tick(page, "Roof")).toBeChecked();
  await retype(field(page, "Capacity"), "12");
  await expect(whyNot(page)).toHaveText(/Without Drive.*is 13/);
});

test("a plan by the means alone overruns on half of all days", async ({ page }) => {
  await page.goto("/#/packing");
  await pick(page, "Ten real operations");
  await button(page, "Plan by the means alone").click();
  await expect(summary(page)).toHaveText(/plan by the means.*earns 480.*too risky.* 50\s%\.$/);
  await expect(page).toHaveURL(/plan=means/);
  await page.reload();
  await expect(summary(page)).toContainText("The plan by the means");
});

test("the simulation meets closed forms, and “Make it safe” reaches ρ", async ({ page }) => {
  const items = [1, 2, 3, 4].map((job) => ({ name: `Job ${job}`, profit: job, mean: 1, sd: 1 }));
  await open(page, items, 7.1, 0.99, "?weights=gamma");
  await expect(summary(page)).toContainText("holds 3 of 4 items and earns 9");
  await showPanel(page, "Will it fit?");
  // Three exponential weights stay below b with chance 1 − e^−b (1 + b + b²/2).
  const erlang = 100 * (1 - Math.exp(-7.1) * (1 + 7.1 + 7.1 ** 2 / 2));
  const { fits, low, high } = await simulated(page, "independent gamma weights, the best packing");
  expect(Math.abs(fits - erlang)).toBeLessThan(0.3);
  expect(high - low).toBeLessThanOrEqual(0.4);
  await expect(check(page)).toContainText("misses the 99");

  await button(page, "Make it safe").click();
  const safe = await simulated(page, "the safe packing");
  expect(Math.abs(safe.fits - 100 * (1 - Math.exp(-7.1) * 8.1))).toBeLessThan(0.2);
  await expect(check(page)).toHaveText(/on fresh draws.*earns 2 \(22\s%\) less than the best/);
  const confirmed = await check(page).textContent();
  await expect(page).toHaveURL(/plan=safe/);
  await page.reload();
  await expect(check(page)).toHaveText(confirmed);
  await showPanel(page, "The list");
  await expect(summary(page)).toContainText("checked by simulation, not proven best");
  expect(await savedPacking(page)).toEqual(["plan-safe-packing.csv", ["Job 3", "Job 4"]]);

  // It was made safe for gamma weights only.
  await showPanel(page, "Will it fit?");
  await page.getByRole("radio", { name: "normal", exact: true }).check();
  await showPanel(page, "The list");
  await expect(summary(page)).toContainText("Your packing");
  await button(page, "Back to the best").click();
  await showPanel(page, "Will it fit?");
  await retype(field(page, "Correlation"), "0.5");
  // The variance is 3 + 6·0.5, so the capacity is 1.674 standard deviations away.
  const together = await simulated(page, "correlation 0.5, the best packing");
  expect(Math.abs(together.fits - 95.29)).toBeLessThan(0.3);
});

test("“Make it safe” says what it would do, and what guarantee it leaves", async ({ page }) => {
  await open(page, JOBS, 11, 0.9, "?tab=check&weights=normal");
  await page.getByRole("combobox", { name: "Risk model" }).selectOption("distribution-free");
  await expect(page.getByTestId("safe-offer")).toHaveText(/already passes.*give up the guarantee/);
  await button(page, "Make it safe").click();
  // Roof and Paint leave 2 spare with a variance of 2, and Cantelli's bound is 4 / (4 + 2).
  await expect(check(page)).toHaveText(/gives up the guarantee of 90\s%.*at least 66\.66\s%/);
  await button(page, "Export").click();
  const svg = String(await downloaded(page, button(page, "Simulated total as SVG")));
  expect(svg.match(/\d+\.\d+(?=\s%)/g)).toEqual([expect.stringMatching(/^\d\.\d\d$/), "7.86"]);

  // A link's word that a packing is safe is not taken on trust.
  await expect(page).toHaveURL(/ticked=1_3&plan=safe/);
  await page.goto(page.url().replace("ticked=1_3", "ticked=1_2"));
  await page.reload();
  await expect(check(page)).toContainText(/your packing.*misses/);
});

test("while the search runs, no figure speaks of an empty packing", async ({ page }) => {
  await holdBack(page, "search");
  await page.goto("/#/packing");
  await expect(summary(page)).toContainText("Searching");
  for (const [panel, figure] of [
    ["The list", "Packings"],
    ["Will it fit?", "Simulated total"],
  ]) {
    await showPanel(page, panel);
    await button(page, "Export").click();
    const svg = String(await downloaded(page, button(page, `${figure} as SVG`)));
    expect(svg).toMatch(/Searching|Total/);
    expect(svg).not.toMatch(/>100\u202f%<|certain/);
    await page.keyboard.press("Escape");
  }
});

test("work that is cancelled, or left behind, changes no tick", async ({ page }) => {
  const release = await holdBack(page, "makeSafe");
  await open(page, JOBS, 11, 0.9);
  await expect(summary(page)).toContainText("proven best");
  await showPanel(page, "Will it fit?");
  await button(page, "Make it safe").click();
  await button(page, "Cancel: Making it safe").click();
  await expect(page.getByText("Cancelled. The ticks are as they were.")).toBeVisible();
  await button(page, "Make it safe").click();
  await page.getByRole("link", { name: "Bounds" }).click();
  await page.locator("main.bounds").waitFor();
  await release();
  await page.getByRole("link", { name: "Packing" }).click();
  await showPanel(page, "The list");
  await expect(summary(page)).toHaveText(/^The best packing/);
});

test("a long simulation shows its progress, and can be cancelled and run again", async ({
  page,
}) => {
  await stallAfterReport(page, "simulate");
  // Tails this heavy have every weight drawn in every run.
  const items = Array.from({ length: 2000 }, () => ({ profit: 1, mean: 1, sd: 3 }));
  await open(page, items, 2200, 0.9, "?tab=check");
  const progress = page.getByRole("progressbar", { name: "Simulating" });
  await expect(progress).toHaveAttribute("value", /^0\.\d/);
  await button(page, "Cancel: Simulating").click();
  await expect(check(page)).toHaveText("The simulation was cancelled.");
  await button(page, "Simulate").click();
  await expect(progress).toBeVisible();
});

test("at 200,000 items the list holds few rows, and any item can be found", async ({ page }) => {
  await page.goto("/#/packing");
  await pick(page, "sc");
  await field(page, "Number of items").fill("200000");
  await expect(summary(page)).toContainText(/holds \d+\s\d+ of 200\s000/);
  expect(await page.getByRole("checkbox").count()).toBe(200);
  await page.getByRole("searchbox", { name: "packing list" }).pressSequentially("item 199999");
  await tick(page, "item 199999").click();
  await expect(summary(page)).toContainText("Your packing");
  await page.getByRole("link", { name: "Experiments" }).click();
  await page.locator("main.experiments").waitFor();
  await goBack(page);
  await expect(summary(page)).toContainText("Your packing");
});

test("a clicker steps through Packing, and each panel fits the screen", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto("/#/packing");
  await pick(page, "Ten real operations");
  await page.locator(".sentence").click();
  await page.keyboard.press("f");
  const headlines = {
    "The list": "proven best",
    "Will it fit?": "of the time",
    "Cost of safety": "earns 480 at 50",
  };
  for (const [name, headline] of Object.entries(headlines)) {
    await expect(summary(page)).toContainText(headline);
    await expect(page.getByRole("region", { name, exact: true })).toBeInViewport({ ratio: 1 });
    await page.keyboard.press("PageDown");
  }
});
