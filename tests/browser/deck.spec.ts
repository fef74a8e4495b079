// The manual's snippet in a real reveal.js deck, on another origin than the page.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { host, send } from "./hosts";
import { summary, test } from "./support";

const [, SNIPPET] = /```html\n(.*?)```/s.exec(readFileSync("docs/talks.md", "utf8"));
const reveal = (file) => readFileSync(`node_modules/reveal.js/dist/${file}`, "utf8");

const hasClicker = (page, tag) =>
  page.waitForFunction((tag) => document.activeElement.tagName === tag, tag);

function deckWith(link) {
  const head = `<style>${reveal("reveal.css")} h2 { font-size: 67px; margin: 0 0 20px }</style><script src="reveal.js"></script>`;
  return host((path, reply) => {
    if (path === "/reveal.js") send(reply, "text/javascript", reveal("reveal.js"));
    else send(reply, "text/html", `<!doctype html>${head}${SNIPPET.replace("LINK", link)}`);
  });
}

async function openDeck(page, link, start = "") {
  await page.goto((await deckWith(link)) + start);
  await page.locator(".reveal.ready").waitFor();
  if (!start) await page.keyboard.press("PageDown");
  await hasClicker(page, "IFRAME");
  return page.frameLocator("iframe");
}

const slide = (page) => page.locator("section.present h2");

test("the clicker goes into the embed, along its path, and on through the deck, both ways", async ({
  page,
  baseURL,
}) => {
  const embed = await openDeck(page, `${baseURL}#/explore?embed=1&delta=3`);
  for (const [key, where, text] of [
    ["PageDown", summary(embed), "At δ = 4"],
    ["PageDown", summary(embed), "At δ = 9"],
    ["PageDown", slide(page), "After"],
  ]) {
    await page.keyboard.press(key);
    await expect(where).toContainText(text);
  }
  await hasClicker(page, "BODY");
  await page.keyboard.press("PageUp");
  await hasClicker(page, "IFRAME");
  for (const [where, text] of [
    [summary(embed), "At δ = 4"],
    [summary(embed), "At δ = 1"],
    [slide(page), "Before"],
  ]) {
    await page.keyboard.press("PageUp");
    await expect(where).toContainText(text);
  }
});

test("an embedded talk leaves the deck its letters, and hands on after its last scene", async ({
  page,
  baseURL,
}) => {
  const embed = await openDeck(page, `${baseURL}#/talk?embed=1&scene=5`, "#/1");
  const isPaused = () => page.evaluate(() => Reveal.isPaused());
  await page.keyboard.press("b");
  await expect.poll(isPaused).toBe(true);
  await page.keyboard.press(".");
  await expect.poll(isPaused).toBe(false);
  await page.keyboard.press("PageDown");
  await expect(embed.getByTestId("caption")).toContainText("Raise one profit");
  await page.keyboard.press("PageDown");
  await expect(slide(page)).toHaveText("After");
});

test("in a column of 700 pixels an embed has one row of controls, no other view, and prints without them", async ({
  page,
}) => {
  await page.setViewportSize({ width: 698, height: 500 });
  for (const view of ["algorithm", "explore"]) {
    await page.goto(`/#/${view}?embed=1`);
    await page.keyboard.type("lakbe");
    await expect(page.locator(`main.${view}`)).toBeVisible();
    const controls = await page
      .locator(".toolbar > :visible, .embed-header")
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    controls.sort((one, other) => one.left - other.left);
    for (const [at, { left, top, bottom }] of controls.entries()) {
      expect([top > 455, bottom <= 500, left >= (controls[at - 1]?.right ?? 0)]).toEqual([
        true,
        true,
        true,
      ]);
    }
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(500);
  }
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".toolbar")).toBeHidden();
  await expect(page.locator("canvas")).toBeVisible();
});

test("a deck that is printed has the figure at the frame's size, without handles", async ({
  page,
  baseURL,
}) => {
  await page.goto(`${await deckWith(`${baseURL}#/explore?embed=1`)}?print-pdf`);
  await page.locator(".pdf-page").first().waitFor();
  const figure = page.frameLocator("iframe").locator(".sweep-figure[data-layout]");
  await figure.evaluate((element) =>
    matchMedia("print").addEventListener("change", () => {
      window.printed ??= [
        element.clientHeight > 350,
        document.documentElement.matches(".hands-off"),
      ];
    }),
  );
  await page.pdf();
  expect(await figure.evaluate(() => window.printed)).toEqual([true, true]);
});
