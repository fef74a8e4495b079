// A short tour of the page, for any browser that can be driven.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { output, root } from "../lib/shell.js";
import { playInDeck } from "./deck.js";
import { until } from "./driver.js";

const VIEWS = ["lesson", "algorithm", "exercises", "packing", "bounds", "experiments"];
export const PICTURES = join(root, "target", "tour");

/** Whether every canvas in view has more than a plain ground on it. */
const IS_DRAWN = `[...document.querySelectorAll("canvas")].filter((canvas) => canvas.offsetWidth).every(
  (canvas) => new Set(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data).size > 20)`;

/**
 * @param {import("./driver.js").Browser} browser
 * @param {string} site The address that dist/ is served at.
 * @returns {Promise<void>}
 */
export async function tour(browser, site) {
  /** @type {(selector: string) => string} */
  const find = (selector) => `document.querySelector(${JSON.stringify(selector)})`;
  /** @type {(what: string, expression: string) => Promise<void>} */
  const see = async (what, expression) => {
    await until(`${what} in ${browser.name}`, () => browser.evaluate(expression));
    console.log(`  ✓ ${what}`);
  };
  /** @type {(id: string, text: string) => string} */
  const reads = (id, text) => `${find(`[data-testid=${id}]`)}.textContent === "${text}"`;
  /** @type {(name: string, main: string) => Promise<void>} */
  const seeView = async (name, main) => {
    const isIntact = `!${find("[role=alert]")} && document.documentElement.scrollWidth <= innerWidth`;
    await see(`${name} is drawn`, `${find(`main.${main}`)} && ${IS_DRAWN} && ${isIntact}`);
    mkdirSync(PICTURES, { recursive: true });
    const file = `${browser.name.split(" ")[0]}-${name}.png`.toLowerCase();
    writeFileSync(join(PICTURES, file), await browser.screenshot());
  };

  console.log(`\n${browser.name}`);
  await browser.send("SetWindowRect", { width: 1300, height: 900 });
  await browser.open(site);
  await see("Example 2 is solved", reads("z-nc", "1.818"));
  await see("the worker finds the optimum", reads("z-opt", "1"));
  await seeView("explore", "explore");
  await see("the best packing is marked", `!!${find("svg.packed-mark")}`);

  await browser.click("input[type=text][aria-label=Capacity]");
  await browser.type("10");
  await see("a typed capacity applies", reads("z-nc", "2.363"));
  for (const view of VIEWS) {
    await browser.click(`nav a[href="#/${view}"]`);
    await seeView(view, view);
  }
  await browser.evaluate("void setTimeout(() => location.reload(), 0, (window.isOld = true))");
  await see("the page reloads", `!window.isOld && !!${find("main.experiments")}`);
  await browser.click('nav a[href="#/explore"]');
  await see("the instance has survived", reads("z-nc", "2.363"));

  const handle = await browser.evaluate(`((figure) => {
    const [{ x, y }] = JSON.parse(figure.dataset.layout).curve_handles;
    const box = figure.getBoundingClientRect();
    return { x: box.x + x, y: box.y + y };
  })(${find(".sweep-figure")})`);
  await browser.drag(handle, { ...handle, y: handle.y + 40 });
  await see("a handle drags its curve", `${find("[aria-label='Profit of item 1']")}.value < 1`);

  await browser.open(`${site}#/explore?show=working`);
  await see(
    "the working is set",
    `${find("[data-testid=working] math")}.getBoundingClientRect().width > 0`,
  );
  await seeView("working", "explore");

  await browser.open(`${site}#/talk?scene=5`);
  await see("a talk plays", `!!${find(".caption")}`);
  await browser.click("[aria-label='Next scene']");
  await see("its curves glide", `${find("[aria-label='Profit of item 1']")}.value === "1.1"`);
  await browser.click(".actions .opens-strip");
  await see("its scenes have pictures", `document.querySelectorAll(".scene img").length === 6`);
  await seeView("talk", "explore");
  await see(
    "it is laid out for paper at once",
    `dispatchEvent(new Event("beforeprint")) && ${find(".sheets")}.lastChild.shadowRoot.querySelector(".figure > svg").width.baseVal.value > 900`,
  );
  await browser.evaluate(`dispatchEvent(new Event("afterprint"))`);
  // WebKit's driver cannot print.
  if (browser.name.startsWith("Firefox")) {
    const pdf = join(PICTURES, "firefox-talk.pdf");
    writeFileSync(pdf, await browser.send("Print", {}), "base64");
    const boxes = [
      ...(output("pdfinfo", ["-l", "99", pdf]) ?? "").matchAll(/size: +(\S+) x (\S+)/g),
    ];
    const landscape = boxes.filter(([, width, height]) => Number(width) > Number(height));
    await see("it prints a landscape page for each scene", `${landscape.length} === 6`);
  }

  const [title, caption] = [".strip-tools > input", ".scene[aria-current] > input"];
  await browser.click(".strip .primary");
  await browser.click(caption);
  await browser.type("x".repeat(130));
  await browser.click("[aria-label='Leave the talk']");
  await see("× leaves the talk after quick typing", `!${find(".caption")}`);
  await browser.send("Back", {});
  await see("Back returns to it", `/x{130}/.test(${find(".caption")}.textContent)`);
  await browser.evaluate("window.isOld = true");
  await browser.open(`${site}?another-page`);
  await see("another page opens", `!window.isOld && ${reads("z-nc", "1.818")}`);
  await browser.click(".actions .opens-strip");
  await see("it has the talk", `!!${find(".scene")}`);
  await browser.click(title);
  await browser.type("#");
  await browser.send("Back", {});
  await see("Back shows its edit", `!location.search && /#/.test(document.title)`);
  console.log(
    `    (${(await browser.evaluate("window.isOld")) ? "from" : "without"} the back/forward cache)`,
  );

  await browser.click("[aria-label='Leave the talk']");
  await browser.open(`${site}#/talk`);
  await see("the talk plays again", `!!${find(".caption")}`);
  await browser.evaluate("void (window.print = () => undefined)");
  await browser.evaluate(
    `[dispatchEvent(new KeyboardEvent("keydown", { key: "p", ctrlKey: true })), history.back()]`,
  );
  await see(
    "Back while printing keeps the instance",
    `!${find(".caption")} && ${find("[aria-label='Profit of item 1']")}.value < 1`,
  );

  await playInDeck(browser, site, see);

  await browser.open(`${site}lesson.html`);
  const verdict = `${find(".awake figcaption")}.textContent`;
  await see("the article's figure wakes", `/not yet the most/.test(${verdict}) && ${IS_DRAWN}`);
  await browser.click(".awake .sweep-figure");
  await see("its caption follows the guess", `/no guess earns more/.test(${verdict})`);

  await browser.open(`${pathToFileURL(join(root, "dist/revpoint.html")).href}?article`);
  await see(
    "the article opens offline",
    `${find("article math")}.getBoundingClientRect().width > 0`,
  );
  await browser.open(pathToFileURL(join(root, "dist/revpoint.html")).href);
  await see("the offline file solves", `${reads("z-nc", "1.818")} && ${reads("z-opt", "1")}`);
  await browser.open(pathToFileURL(join(root, "dist/index.html")).href);
  await see(
    "index.html on disk explains itself",
    `/revpoint.html/.test(${find(".failure[role]")}.textContent)`,
  );
}
