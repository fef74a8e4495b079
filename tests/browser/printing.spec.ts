// A talk on paper.

import { expect } from "@playwright/test";
import { field, goBack, retype, test } from "./support";
import { caption, linkTo, press, skipPrintDialog } from "./talks";

const talkOf = (...links) => linkTo(links.map((link) => ({ link, caption: link })));
const printed = (page) => page.locator("body[data-printed]").waitFor();

test("the browser's own menu gives a landscape page for each scene, within its event", async ({
  page,
}) => {
  await page.goto(talkOf("#/explore?panel=why", "#/lesson?step=tangent", "#/exercises"));
  const pdf = String(await page.pdf({ preferCSSPageSize: true }));
  const boxes = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)/g)];
  expect(boxes.map(([, width, height]) => Number(width) > Number(height))).toEqual([
    true,
    true,
    true,
  ]);
  await expect(page.locator(".sheets")).toHaveCount(0);
  const figures = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    const sheets = [...document.querySelectorAll(".sheets > section")];
    return sheets.map(({ shadowRoot }) => shadowRoot.querySelectorAll(".figure > svg").length);
  });
  expect(figures).toEqual([2, 1, 1]);
});

test("Ctrl+P waits for the worker, and cuts nothing off", async ({ page }) => {
  await skipPrintDialog(page);
  const links = [
    "#/lesson?step=share&beat=2",
    "#/lesson?step=skew&beat=3",
    "#/exercises",
    "#/explore?show=working",
    "#/algorithm",
    "#/packing",
    "#/packing?tab=check",
  ];
  await page.goto(talkOf(...links));
  await press(page, "Control+p");
  await printed(page);
  await expect(page.locator(".sheet").nth(1)).toContainText("of the simulated days");
  await expect(page.locator(".sheet").last()).toContainText("of the time (95");
  await expect(page.locator("body > #app").getByTestId("caption")).toHaveText(links[0]);
  await page.emulateMedia({ media: "print" });
  const cut = await page.locator(".sheet :is(li, tr, p, .figure):visible").evaluateAll((all) =>
    all
      .filter((part) => {
        const { bottom } = part.getBoundingClientRect();
        for (let around = part.parentElement; around; around = around.parentElement) {
          const { overflowY, display } = getComputedStyle(around);
          const clips =
            around.matches(".sheet") || (overflowY !== "visible" && display !== "contents");
          if (
            clips &&
            !part.closest(".unseen") &&
            bottom > around.getBoundingClientRect().bottom + 2
          )
            return true;
        }
        return false;
      })
      .map(({ textContent }) => textContent),
  );
  expect(cut).toEqual([]);
  await expect(page.locator(".sheet .question:visible")).toHaveCount(7);
});

test("while a talk is made ready to print, the clicker and Back work as ever", async ({ page }) => {
  await skipPrintDialog(page);
  const heldBack = new Promise((hold) => page.route("**/worker_bg*.wasm", hold));
  await page.goto("/");
  await retype(field(page, "Capacity"), "10");
  await page.goto(talkOf("#/explore", "#/algorithm", "#/packing?tab=check"));
  await press(page, "Control+p", "PageDown");
  await expect(page.getByRole("alert")).toContainText("ready to print");
  await expect(caption(page)).toHaveText("#/algorithm");
  await expect(page.locator("main.algorithm")).toBeVisible();
  await goBack(page);
  await (await heldBack).continue();
  await expect(page.getByTestId("z-opt")).toHaveText("2");
  await expect(field(page, "Capacity")).toHaveValue("10");
  await expect(page.locator(".sheets, [data-printed]")).toHaveCount(0);
});
