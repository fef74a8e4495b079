import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { playUntil, stopClock } from "./clock";
import {
  axesOf,
  bound,
  button,
  deltaOf,
  drag,
  field,
  goBack,
  retype,
  summary,
  test,
} from "./support";

const LINKS = JSON.parse(readFileSync("tests/data/lesson-links-v1.json", "utf8"));
const RELEASED_BEATS = JSON.parse(readFileSync("tests/data/lesson-beats-v1.json", "utf8"));
const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

const title = (page) => page.locator(".step-title");
const place = (page) => new URLSearchParams(page.url().split("?")[1]);
const picture = (page) => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
const task = (page) => page.getByTestId("task");

/** What is on show, once it has been drawn. */
const stateOf = (page) =>
  page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const all = (selector) => [...document.querySelectorAll(selector)];
    const overflows = (part) =>
      part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 1;
    const isInView = (part) => {
      const { top, bottom } = part.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight + 1;
    };
    const symbolsIn = (selector) =>
      all(`${selector} [data-symbol]`).map((one) => one.dataset.symbol);
    return {
      title: all(".step-title")[0].textContent,
      beat: all(".beat-count")[0]?.ariaLabel,
      chapter: all(".contents summary")[0].textContent,
      claim: all("[data-testid=claim]")[0]?.textContent ?? "",
      sentence: all(".beat p")[0]?.textContent ?? "",
      text: all("main")[0].textContent,
      // A class sees no claim, so the sentences and the table's headings must name every symbol.
      named: symbolsIn(":is(.beat, .lesson-data thead)"),
      used: symbolsIn(":is(.lesson-data, .beat-working, .lesson-figure, .task > p)"),
      figureShare: all(".lesson-figure")[0].getBoundingClientRect().height / innerHeight,
      overflowing: all(
        "html, .lesson-text, .beat, .beat-working, .beat-working li, .lesson-figure, .lesson-data",
      )
        .filter(overflows)
        .map((part) => part.className || part.tagName),
      outOfView: all(".lesson-data, .lesson-figure").filter((part) => !isInView(part)).length,
    };
  });

/** Clicks through every beat, until the clicker changes nothing. */
async function walk(page, visit) {
  const seen = [];
  for (;;) {
    const state = await stateOf(page);
    const name = `${state.chapter}, ${state.beat}`;
    if (name === seen.at(-1)) return seen;
    seen.push(name);
    await visit(state, name);
    await page.keyboard.press("PageDown");
  }
}

/**
 * Counts the words of each heading once, of each step's claim in full, and of every beat's
 * sentence.
 */
function wordCount(states) {
  const headings = new Set(states.map(({ title }) => title));
  const claims = new Map(states.map(({ chapter, claim }) => [chapter, claim]));
  const sentences = states.map(({ sentence }) => sentence);
  return [...headings, ...claims.values(), ...sentences].join(" ").trim().split(/ +/).length;
}

test.describe("with reduced motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  for (const [width, height] of [
    [1280, 720],
    [1024, 768],
  ]) {
    test(`every beat fits a projector of ${width}×${height}, and names a symbol before it uses it`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height });
      await page.goto("/#/lesson");
      await expect(title(page)).toBeVisible();
      await page.keyboard.press("f");
      const [named, mainPath] = [new Set(), []];
      const seen = await walk(page, (state, name) => {
        expect.soft(state.overflowing, name).toEqual([]);
        expect(state.text, name).not.toMatch(/NaN|undefined|[$_{}]/);
        expect(state.claim.split(" ").length, name).toBeLessThanOrEqual(70);
        expect.soft(state.figureShare, name).toBeGreaterThan(0.45);
        if (!state.chapter.startsWith("Further reading")) mainPath.push(state);
        for (const symbol of state.named) named.add(symbol);
        expect
          .soft(
            state.used.filter((symbol) => !named.has(symbol)),
            name,
          )
          .toEqual([]);
      });
      expect(seen).toHaveLength(78);
      // The main path must still fit a quarter of an hour, as in the first release.
      expect(mainPath.length).toBeLessThanOrEqual(61);
      expect(wordCount(mainPath)).toBeLessThanOrEqual(1754);
      for (const _ of seen) await page.keyboard.press("PageUp");
      await expect(summary(page)).toContainText("Is that a good packing?");
    });
  }

  for (const [width, height] of [
    [390, 844],
    [844, 390],
  ]) {
    test(`the table and the figure stay in view at ${width}×${height}`, async ({ page }) => {
      await page.setViewportSize({ width, height });
      await page.goto("/#/lesson");
      await expect(title(page)).toBeVisible();
      await walk(page, (state, name) => {
        expect.soft(state.outOfView, name).toBe(0);
        expect.soft(state.overflowing, name).not.toContain("HTML");
      });
    });
  }

  test("a question comes before the title and the claim that answer it", async ({ page }) => {
    for (const [name, answer] of Object.entries({
      pooling: /cheaper|fixed ranking/i,
      tangent: /tangent|straight/i,
      greedy: /sort|falling ratio/i,
      steps: /staircase/i,
      peaks: /two peaks|rises? again/i,
      window: /steepest/i,
      rounding: /half|alone/i,
    })) {
      await page.goto(`/#/lesson?step=${name}`);
      await expect(page).toHaveURL(RegExp(`step=${name}&beat=1`));
      await expect(summary(page)).toContainText("?");
      expect(await page.locator("main").innerText(), name).not.toMatch(answer);
      await page.keyboard.press("PageDown");
      await expect(page.locator(".claim"), name).toContainText(answer);
    }
  });

  test("a presented beat is one large sentence, and Notes brings the claim and the task", async ({
    page,
  }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto("/#/lesson?step=tangent&beat=3");
    await expect(task(page)).toBeVisible();
    await page.keyboard.press("f");
    await expect(page.getByTestId("claim")).toBeHidden();
    const pixels = await summary(page).evaluate(
      (words) =>
        (Number.parseFloat(getComputedStyle(words).fontSize) *
          words.getBoundingClientRect().width) /
        words.offsetWidth,
    );
    expect(pixels).toBeGreaterThan(28);
    await button(page, "Notes").click();
    await expect(page.getByTestId("claim")).toBeVisible();
    await expect(task(page)).toBeVisible();
    await page.keyboard.press("PageDown");
    await expect(summary(page)).toContainText("Which should go in first?");
  });

  test("a formula stays at hand after its beat", async ({ page }) => {
    await page.goto("/#/lesson?step=crossing&beat=3");
    await expect(page.getByRole("region", { name: "Formulas so far" })).toContainText(
      "Item j passes item i at",
    );
  });

  test("every released link to a beat opens on its subject", async ({ page }) => {
    await page.goto("/#/lesson");
    for (const [name, subjects] of Object.entries(RELEASED_BEATS)) {
      for (const [index, subject] of subjects.entries()) {
        const link = `#/lesson?step=${name}&beat=${index + 1}`;
        await page.evaluate((link) => location.assign(link), link);
        await expect(page).toHaveURL(RegExp(`v=1&step=${name}&`));
        await expect(page.locator(".lesson-text"), link).toContainText(subject);
      }
    }
  });

  test("Continue shows a question that the claim has pushed out of view", async ({ page }) => {
    await page.setViewportSize({ width: 844, height: 390 });
    await page.goto("/#/lesson?step=margin");
    await expect(title(page)).toBeVisible();
    await expect(summary(page)).not.toBeInViewport();
    await button(page, "Continue").click();
    await expect(summary(page)).toBeInViewport();
    await expect(summary(page)).toContainText("Does this packing?");
  });

  test("axe finds nothing in the last beat of any step", async ({ page }) => {
    await page.addInitScript(AXE);
    await page.goto("/#/lesson");
    await expect(title(page)).toBeVisible();
    await walk(page, async ({ beat }, name) => {
      if (beat && !/(\d) of \1/.test(beat)) return;
      const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].target}`),
          name,
        )
        .toEqual([]);
    });
  });

  test("the running example's numbers are those worked by hand", async ({ page }) => {
    for (const [beat, ...numbers] of [
      ["weights&beat=2", "50 %"],
      ["margin&beat=3", "14.69"],
      ["share&beat=2", "36θ2−78θ+12=0", "=0.1667"],
      ["greedy&beat=2", "Spine, Knee, Bowel", "=0.7143"],
      ["greedy&beat=3", "=11.5"],
      ["fill&beat=2", "=14.34"],
      ["crossing&beat=3", "1, 4 and 12.25"],
      ["right-guess&beat=4", "=5.119"],
      ["crossing&beat=4", "0.4 against 0.125", "0.6 against 0.5"],
      ["steps&beat=2", "14.34, 14.67, 14.71 and 14.5"],
      ["window&beat=3", "[3.669, 6.25]"],
      ["optimum&beat=3", "14.67"],
      ["optimum&beat=5", "Bowel and 75 % of Spine", "=5.119"],
      ["rounding&beat=3", "Spine, worth 9", "Knee and Spine, worth 14"],
      ["example-2&beat=5", "82 % of item 2", "9θ2−37θ+24.25=0"],
    ]) {
      await page.goto(`/#/lesson?step=${beat}`);
      for (const number of numbers)
        await expect(page.locator(".lesson-text")).toContainText(number);
    }
  });

  const tick = (name, checked) => (page) =>
    page.getByRole("checkbox", { name }).setChecked(checked);
  const slide = (name, value) => (page) =>
    page.getByRole("slider", { name }).fill(String(20 * value - 1));
  const type = (name, text) => (page) => retype(field(page, name), text);
  const click = (name) => (page) => button(page, name).click();
  const answer = (text, hint) => async (page) => {
    await retype(field(page, "The share"), text);
    await page.keyboard.press("Enter");
    if (hint) await expect(page.locator(".answer .verdict")).toContainText(hint);
  };
  const raiseSpine = async (page) => {
    const { curves } = await axesOf(page);
    await drag(page, curves(0.8, 9 / (6 + 1.5 / Math.sqrt(0.8))), curves(0.8, 1.38));
  };

  /** The moves of each step's task: some that miss the goal, and last the one that meets it. */
  const TASKS = {
    weights: [tick("Bowel", false), tick("Bowel", true), tick("Spine", false)],
    simulate: [click("Ten times as many days"), click("Ten times as many days")],
    margin: [tick("Bowel", false), tick("Knee", true)],
    pooling: [slide("Variance V", 9), slide("Variance V", 14)],
    plane: [tick("Spine", false), tick("Spine", true), tick("Knee", false)],
    // 6 + 4θ + 2√(1.5 + 4θ) = 13, and first with θ² under the root.
    share: [answer("0.77", "In this relaxation"), answer("71 %")],
    tangent: [slide("Guess δ", 2), slide("Guess δ", 4)],
    greedy: [slide("Guess δ", 2), slide("Guess δ", 5)],
    fill: [slide("Guess δ", 2), slide("Guess δ", 7)],
    "right-guess": [type("Capacity", "11"), slide("Guess δ", 3)],
    crossing: [raiseSpine],
    once: [slide("Guess δ", 4), slide("Guess δ", 1)],
    steps: [slide("Guess δ", 5.1), slide("Guess δ", 9)],
    peaks: [slide("Guess δ", 15), slide("Guess δ", 2.2)],
    window: [type("Capacity", "15")],
    optimum: [type("Capacity", "10")],
    rounding: [type("Capacity", "14.5")],
    bounds: [type("Safety multiplier", "1"), type("Safety multiplier", "0")],
    shortcut: [type("Capacity", "9")],
    skew: [type("Probability of fitting", "99.9")],
  };

  test("every task can be met, and ticks only then", async ({ page }) => {
    await page.goto("/#/lesson");
    await expect(title(page)).toBeVisible();
    const met = [];
    await walk(page, async () => {
      if ((await task(page).count()) === 0) return;
      await expect.poll(() => place(page).get("beat")).toMatch(/^[2-6]$/);
      const name = place(page).get("step");
      for (const move of TASKS[name]) {
        expect(await task(page).textContent(), name).toBe("Try it.");
        await move(page);
        await stateOf(page);
      }
      await expect(task(page), name).toHaveText("Done.");
      for (const why of await page.locator(".reveal").all()) {
        await why.locator("summary").click();
        await expect(why.locator("p")).toBeVisible();
      }
      await title(page).click();
      met.push(name);
    });
    expect(met).toEqual(Object.keys(TASKS));
  });
});

test("a beat's motion passes through the states between", async ({ page }) => {
  await page.goto("/#/lesson?step=crossing");
  await expect.poll(() => deltaOf(page)).toBe(0.25);
  await stopClock(page);
  await page.keyboard.press("PageDown");
  const guesses = await playUntil(
    page,
    () => deltaOf(page),
    (delta) => delta === 1,
  );
  expect(new Set(guesses).size).toBeGreaterThan(3);

  await page.goto("/#/lesson?step=fill");
  await expect(summary(page)).toContainText("Is there room left?");
  const rests = () => page.locator("main[data-moving=false]").isVisible();
  await playUntil(page, rests, Boolean);
  const before = await picture(page);
  await page.keyboard.press("PageDown");
  await expect(page.locator("main[data-moving=true]")).toBeVisible();
  await playUntil(page, rests, Boolean);
  expect(await picture(page)).not.toBe(before);
});

test("the lesson leaves the reader's instance alone", async ({ page }) => {
  await page.goto("/");
  await retype(field(page, "Capacity"), "10");
  await page.getByRole("link", { name: "Learn why it works" }).click();
  await page.getByText("The problem, 1 of 4").click();
  await page.getByRole("link", { name: "The staircase can have two peaks" }).click();
  await button(page, "Continue").click();
  await page.reload();
  await expect(summary(page)).toContainText("12.17, 11.97 and 12.51");
  await page.getByRole("link", { name: "Explore", exact: true }).click();
  await expect(bound(page)).toHaveText("2.363");
  await goBack(page);
  await button(page, "Explore this").click();
  await expect(bound(page)).toHaveText("12.51");
  await button(page, "Undo").click();
  await expect(bound(page)).toHaveText("2.363");
});

test("an edit in the lesson survives a reload, and can be undone", async ({ page }) => {
  await page.goto("/#/lesson?step=optimum&beat=6");
  await retype(field(page, "Capacity"), "8");
  await page.reload();
  await expect(page.locator(".lesson-data")).toContainText("Left out: item 3");
  await button(page, "Edited: start over").click();
  await button(page, "Back").click();
  await expect(summary(page)).toContainText("14.71");
});

test("links to the first release's steps open their topics, and an edited instance", async ({
  page,
}) => {
  for (const [name, topic] of Object.entries(LINKS.topics)) {
    await page.goto(`/#/lesson?step=${name}`);
    await expect(page).toHaveURL(RegExp(`step=${name}&beat=1`));
    // A title that answers the step's question comes with its last beat at the latest.
    await page.goto(`/#/lesson?step=${name}&beat=9`);
    await expect(title(page)).toContainText(topic);
  }
  await page.goto(`/${LINKS.full}`);
  await expect(summary(page)).toContainText("the staircase falls");
  await expect.poll(async () => (await axesOf(page)).layout.axis).toBe("linear");

  await page.goto(`/${LINKS.edited}`);
  await expect(page.locator(".lesson-data")).toContainText("b = 5.2");
  await expect(page.locator(".lesson-data td")).toHaveText("1 2 3 1 3 1 1 2.5 1.5".split(" "));
  for (const _ of [1, 2, 3, 4]) await button(page, "Continue").click();
  await expect(summary(page)).toContainText("1.066");
  await expect(page.locator(".lesson-data")).toContainText("Left out: item 1");
});
