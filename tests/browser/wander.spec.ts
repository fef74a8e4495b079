// A reader wanders at random in two tabs. All that they make and do not delete must stay in reach.
// WANDER_STEPS and WANDER_SEED give a longer or another walk.

import { inflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { seeded } from "../random";
import { open, textFile } from "./opening";
import { goBack, test } from "./support";
import { caption, captions, inTalks, linkTo, picture, press, skipPrintDialog } from "./talks";

const STEPS = Number(process.env.WANDER_STEPS ?? 70);
const { below, oneOf } = seeded(Number(process.env.WANDER_SEED ?? 1));

/** What the reader has made: captions by talk's title, "name capacity", and text by "seed field". */
const made = { talks: new Map(), instances: new Set(), lastEdited: undefined, answers: new Map() };
const ANSWER_FIELDS = { "The bound": 3, "The share": 4 };
let serial = 10;

// Looking controls up by their role would take most of the walk's time.
const field = (page, name) => page.locator(`input[type=text][aria-label="${name}"]`);
const button = (page, name) =>
  page.locator(`button:is([aria-label="${name}"], :text-is("${name}")):visible`);
const examples = (page) => page.locator("select[aria-label=Example]");
const pick = (page, choice) => examples(page).selectOption(choice);
const isThere = async (locator) => (await locator.count()) > 0;
const openTitle = (page) => field(page, "Title of the talk").inputValue();
const responds = (page) =>
  page.waitForFunction(() => document.querySelector("main") && !document.body.ariaBusy);

async function visit(page, view) {
  await page.locator(`.header a[href="#/${view.toLowerCase()}"]`).click();
  await page.locator(`main.${view.toLowerCase()}`).waitFor();
}

async function openStrip(page) {
  if (!(await isThere(page.locator(".strip")))) await button(page, "Talk").click();
}

/** Opens the strip on a talk of the reader's own, and returns its captions. */
async function ownScenes(page) {
  await openStrip(page);
  if (!made.talks.has(await openTitle(page))) await ACTIONS.newTalk(page);
  return made.talks.get(await openTitle(page));
}

/** Goes to the editor. In a scene, what is edited there is only a trial. */
async function onShow(page) {
  if (!(await isThere(field(page, "Capacity")))) await visit(page, "Explore");
  const name = await examples(page).getAttribute("title");
  const capacity = await field(page, "Capacity").inputValue();
  return { name, capacity, isNamed: /^Mine/.test(name), isTrial: await isThere(caption(page)) };
}

async function titleOpenTalk(page, scenes) {
  const title = `Talk ${++serial}`;
  await field(page, "Title of the talk").fill(title);
  made.talks.set(title, scenes);
}

const ACTIONS = {
  async edit(page) {
    const { name, capacity, isNamed, isTrial } = await onShow(page);
    await field(page, "Capacity").fill(`8.${++serial}1`);
    await press(page, "Enter");
    if (isTrial) return;
    if (!isNamed) made.lastEdited = `8.${serial}1`;
    else {
      made.instances.delete(`${name} ${capacity}`);
      made.instances.add(`${name} 8.${serial}1`);
    }
  },
  async name(page) {
    await ACTIONS.edit(page);
    const { name, capacity, isNamed, isTrial } = await onShow(page);
    await button(page, "Rename").click();
    await field(page, "Name of the instance").fill(`Mine ${++serial}`);
    await press(page, "Enter");
    made.instances.delete(`${name} ${capacity}`);
    made.instances.add(`Mine ${serial} ${capacity}`);
    if (!isNamed && !isTrial) made.lastEdited = undefined;
  },
  async openFile(page) {
    const items = [{ profit: 1, mean: 2, variance: 3 }];
    const file = {
      version: 1,
      name: `Mine ${++serial}`,
      capacity: 9,
      risk: { model: "multiplier", phi: 2 },
      items,
    };
    await open(page, textFile("mine.json", JSON.stringify(file)));
    await button(page, "Use these items").click();
    made.instances.add(`${file.name} 9`);
  },
  async chooseExample(page) {
    await onShow(page);
    await pick(page, oneOf(["New", "Two peaks", "Three operations"]));
  },
  async reachInstance(page, wanted = oneOf([...made.instances])) {
    if (!wanted) return;
    await onShow(page);
    const { id } = records((await look(page)).storage, "instances").find(
      (kept) => describe(kept) === wanted,
    );
    await pick(page, { value: id });
    await expect(field(page, "Capacity")).toHaveValue(wanted.split(" ").at(-1));
  },
  async deleteInstance(page) {
    const doomed = made.instances.size > 3 && oneOf([...made.instances]);
    if (!doomed) return;
    await ACTIONS.reachInstance(page, doomed);
    await button(page, "Delete").click();
    if (below(5)) made.instances.delete(doomed);
    else await page.getByRole("alert").getByRole("button", { name: "Undo" }).click();
  },
  async newTalk(page) {
    await openStrip(page);
    await inTalks(page, "New talk");
    await titleOpenTalk(page, []);
  },
  async reachTalk(page, title = oneOf([...made.talks.keys()])) {
    if (!title) return;
    await openStrip(page);
    await inTalks(page, title);
    await expect.poll(() => captions(page)).toEqual(made.talks.get(title));
  },
  async deleteTalk(page) {
    await openStrip(page);
    while (made.talks.size > 3) {
      const doomed = oneOf([...made.talks.keys()]);
      await inTalks(page, `Delete ${doomed}`);
      made.talks.delete(doomed);
    }
  },
  async addScene(page) {
    const scenes = await ownScenes(page);
    const shown = await page
      .locator(".scene")
      .evaluateAll((all) => all.findIndex((card) => card.ariaCurrent));
    const at = shown < 0 ? scenes.length : shown + 1;
    await button(page, "Add scene").click();
    await field(page, `Caption of scene ${at + 1}`).fill(`Scene ${++serial}`);
    scenes.splice(at, 0, `Scene ${serial}`);
  },
  async deleteScene(page) {
    const scenes = await ownScenes(page);
    if (scenes.length < 2) return;
    const at = below(scenes.length);
    await picture(page, at + 1).press("Delete");
    if (below(3)) scenes.splice(at, 1);
    else await button(page, "Undo in the talk").click();
  },
  async play(page) {
    const scenes = await ownScenes(page);
    if (scenes.length === 0) await ACTIONS.addScene(page);
    await picture(page, below(scenes.length) + 1).click();
    await press(page, oneOf(["PageDown", "PageUp"]));
  },
  async playGuest(page) {
    const scenes = ["#/packing", "#/exercises", "#/lesson"].map((link) => ({
      link,
      caption: `Guest ${++serial}`,
    }));
    await page.goto(linkTo(scenes));
    await expect(caption(page)).toHaveText(scenes[0].caption);
    if (below(4)) return;
    await openStrip(page);
    await button(page, "Keep this talk").click();
    await titleOpenTalk(
      page,
      scenes.map(({ caption }) => caption),
    );
  },
  async print(page) {
    if (!(await isThere(caption(page)))) await ACTIONS.playGuest(page);
    // The next step comes while the pages are still being made ready.
    if (below(2)) await press(page, "Control+p");
    else
      await page.evaluate(() =>
        ["beforeprint", "afterprint"].map((type) => dispatchEvent(new Event(type))),
      );
  },
  async answer(page) {
    const [seed, name] = [1 + below(3), oneOf(Object.keys(ANSWER_FIELDS))];
    await page.goto(`/#/exercises?seed=${seed}`);
    await expect(page.getByRole("heading", { level: 2 })).toHaveText(`Exercise ${seed}`);
    const key = `seed=${seed} ${ANSWER_FIELDS[name]}`;
    await expect(field(page, name)).toHaveValue(made.answers.get(key) ?? "");
    await field(page, name).fill(String(++serial));
    made.answers.set(key, String(serial));
  },
  view: (page) => visit(page, oneOf(["Explore", "Lesson", "Exercises", "Packing"])),
  async back(page) {
    for (let steps = 1 + below(3); steps > 0; steps--)
      if (await page.evaluate(() => navigation.canGoBack)) await goBack(page);
  },
  reload: (page) => page.reload(),
};

/** The stored records of one kind, read as docs/reference/links.md describes them. */
function records(storage, kind) {
  return Object.entries(storage).flatMap(([key, json]) =>
    key.startsWith(`revpoint.${kind}/`) ? { id: key.split("/")[1], ...JSON.parse(json) } : [],
  );
}

/** What a tab has stored, and how long its lists of talks and instances are, if they are on show. */
function look(page) {
  return page.evaluate(() => ({
    storage: { ...localStorage },
    lists: [".talks ul", "optgroup[label='Your own']"].map(
      (list) => document.querySelector(list)?.children.length,
    ),
  }));
}

function describe({ part }) {
  const { instance } = JSON.parse(inflateSync(Buffer.from(part.slice(2), "base64url")));
  return `${instance.name} ${instance.capacity}`;
}

async function expectNothingLost(page) {
  const { storage, lists } = await look(page);
  const [talks, instances, answers] = ["talks", "instances", "answers"].map((kind) =>
    records(storage, kind),
  );
  expect(
    new Map(talks.map(({ title, scenes }) => [title, scenes.map(({ caption }) => caption)])),
  ).toEqual(made.talks);
  expect(instances.map(describe)).toEqual(expect.arrayContaining([...made.instances]));
  if (made.lastEdited)
    expect(describe(instances.find(({ id }) => id === "~last"))).toContain(` ${made.lastEdited}`);
  const texts = answers.flatMap(({ id, attempts }) =>
    Object.entries(attempts).map(([question, { fields }]) => [`${id} ${question}`, fields.number]),
  );
  expect(new Map(texts)).toEqual(made.answers);
  // The list of instances ends with "New".
  for (const [at, count] of [talks.length, instances.length + 1].entries())
    expect(lists[at] ?? count).toBe(count);
}

test.use({ viewport: { width: 1200, height: 640 } });

test("nothing is lost on a random walk", async ({ page, context }) => {
  test.setTimeout(test.info().timeout * Math.ceil(STEPS / 50));
  await skipPrintDialog(page);
  const tabs = [page, await context.newPage()];
  const faults = [];
  tabs[1].on("pageerror", ({ message }) => faults.push(message));
  for (const tab of tabs) {
    tab.setDefaultTimeout(60_000);
    await tab.emulateMedia({ reducedMotion: "reduce" });
    await tab.goto("/");
    await responds(tab);
  }
  let [at, waiting] = [0, []];
  const walk = [];
  for (let step = 1; step <= STEPS; step++) {
    // Drawn without putting back, so that even a short walk tries every action.
    if (waiting.length === 0)
      waiting = [...Object.keys(ACTIONS), "back", "edit", "addScene", "deleteInstance"];
    const [name] = waiting.splice(below(waiting.length), 1);
    if (below(4) === 0) at = 1 - at;
    walk.push(`${name} in tab ${at + 1}`);
    if (step % 500 === 0) console.log(`${step} steps`);
    // Outside a step of its own, each call would make Playwright search all earlier calls.
    await test.step(`step ${step}, after ${walk.slice(-8).join(", ")}`, async () => {
      await ACTIONS[name](tabs[at]);
      await responds(tabs[at]);
      await expect(() => Promise.all(tabs.map(expectNothingLost))).toPass({
        intervals: [10, 100],
        timeout: 30_000,
      });
    });
  }
  await page.reload();
  for (const title of made.talks.keys()) await ACTIONS.reachTalk(page, title);
  for (const instance of made.instances) await ACTIONS.reachInstance(page, instance);
  expect(faults).toEqual([]);
});
