import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { click } from "../../www/app/clicker";
import { openFragment, sharedFragment } from "../../www/app/link";
import { checkLink, newScene, parseTalk, talkJson } from "../../www/app/talk/format";
import {
  exampleTalk,
  playLinked,
  sharedTalk,
  talkAddress,
  talkEntry,
} from "../../www/app/talk/links";
import { addScene, buildUp, takeGuestScenes, updateScene } from "../../www/app/talk/making";
import * as own from "../../www/app/talk/own";
import {
  faultOf,
  isSceneChanged,
  place,
  play,
  stopPlaying,
  talk,
} from "../../www/app/talk/playing";
import { setCapacity } from "../../www/state/edits";
import { notice } from "../../www/state/notice";
import { begin, canUndo, instance } from "../../www/state/problem";
import { route } from "../../www/state/route";
import { hidden, pin, togglePin } from "../../www/state/view";
import { attemptAt, changeAttempt } from "../../www/views/exercises/state";
import { picked, togglePicked } from "../../www/views/lesson/facts";
import { generated, packText } from "../../www/wasm/revpoint";

const FILE = readFileSync("tests/data/talk-v1.json", "utf8");
const LINKS = JSON.parse(readFileSync("tests/data/links-v1.json", "utf8"));
const stored = new Map();
const start = { instance: instance.value };
const talkOf = (...links) => ({ title: "", scenes: links.map((link) => newScene(link)) });

vi.stubGlobal("history", { pushState() {} });
vi.stubGlobal("location", { href: "" });
vi.stubGlobal("cancelAnimationFrame", () => {});
vi.stubGlobal("matchMedia", () => ({ matches: true }));
vi.stubGlobal("localStorage", {
  getItem: (key) => stored.get(key) ?? null,
  setItem: (key, value) => stored.set(key, value),
});

beforeEach(() => {
  stopPlaying();
  own.clearTalk();
  openFragment("#/explore?v=1", begin, { ...start });
  notice.value = undefined;
});

test("the version 1 file, link and stored talk hold the same talk, and it is written back whole", () => {
  const written = (talk) => JSON.parse(talkJson(talk));
  expect(written(parseTalk(FILE))).toEqual(JSON.parse(FILE));
  playLinked(LINKS.talk);
  expect([written(talk.value), place.value]).toEqual([JSON.parse(FILE), 1]);
  expect(instance.value.items[0].name).toBe("Tent");
  stored.set("revpoint.talk.v1", FILE);
  own.loadOwnTalk();
  expect(written(own.ownTalk.value)).toEqual(JSON.parse(FILE));
});

test.each([
  ['{"version":1,"scenes":[', "not valid JSON"],
  ['{"version":2,"scenes":[]}', "version: it is 2, and this page reads 1"],
  ["null", "version: it is missing"],
  ['{"version":1,"scenes":{}}', "scenes: they must be a list"],
  [JSON.stringify({ version: 1, scenes: Array(101).fill({}) }), "there are 101"],
])("the file %s is refused with its cause", (json, cause) => {
  expect(() => parseTalk(json)).toThrow(cause);
});

test.each([
  ["https://example.org/#/explore", "must start with a view"],
  ["javascript:alert(1)", "must start with a view"],
  [LINKS.talk, "must start with a view"],
  ["#/explore?v=1&kept=abc", "kept only in the browser"],
  [LINKS.edited.slice(0, -4), "cut short or damaged"],
  ["#/explore?v=2", "this page reads 1"],
])("%s cannot be a scene", (link, cause) => {
  expect(() => checkLink(link)).toThrow(cause);
});

test("every cut of a talk's link is refused, and changes nothing", () => {
  for (let cut = "#/talk?v=1".length; cut < LINKS.talk.length; cut++) {
    expect(() => playLinked(LINKS.talk.slice(0, cut))).toThrow(/cut short/);
  }
  expect(place.value).toBe(-1);
});

test("damaged scenes are named, and the clicker passes over them", () => {
  const badNumbers = `#/explore?v=1&i=${packText('{"instance":{"version":1,"items":[]}}')}`;
  play(
    parseTalk(
      JSON.stringify({
        version: 1,
        scenes: [7, { link: "#/explore" }, null, { link: badNumbers }, { link: "#/bounds" }],
      }),
    ),
  );
  expect(place.value).toBe(1);
  expect(notice.value).toMatch(/^Scene 1 cannot be shown \(it has no link\)\. Nor can scene 3\./);
  expect([click(1), place.value, click(1)]).toEqual([true, 4, false]);
  expect(notice.value).toContain("scenes 3, 4");
  expect(() => play(talkOf("#/nowhere"))).toThrow("scene 1: its link");
});

test("Algorithm and the lesson play their own steps, and going back retraces every press", () => {
  play(talkOf("#/explore", "#/algorithm?step=14", "#/lesson?step=margin", "#/explore?delta=4"));
  const [states, addresses] = [[], []];
  do {
    states.push(sharedFragment("page"));
    addresses.push(talkAddress("page"));
  } while (click(1));
  const places = states.map((link) => /\w+/.exec(link) + (/step=(\w+)/.exec(link)?.[1] ?? ""));
  expect([...new Set(places)]).toEqual([
    "explore",
    "algorithm14",
    "algorithm15",
    "algorithm16",
    "lessonmargin",
  ]);
  expect(places.filter((name) => name === "lessonmargin").length).toBeGreaterThan(1);
  for (const state of states.toReversed()) {
    expect(sharedFragment("page")).toBe(state);
    click(-1);
  }
  for (const [at, address] of addresses.entries()) {
    playLinked(address);
    expect(sharedFragment("page")).toBe(states[at]);
  }
});

test("someone's talk leaves the reader's talk, instance, history and view as they were", () => {
  setCapacity(11);
  openFragment("#/algorithm?step=5&axis=log", begin, undefined);
  addScene();
  const [before, ownTalk] = [sharedFragment("page"), stored.get("revpoint.talk.v1")];
  play(talkOf("#/algorithm?step=2", "#/exercises"));
  expect(instance.value.capacity).toBe(8);
  setCapacity(9);
  while (click(1));
  stopPlaying();
  expect([sharedFragment("page"), canUndo.value]).toEqual([before, true]);
  expect(stored.get("revpoint.talk.v1")).toBe(ownTalk);

  play(parseTalk(FILE), 1);
  takeGuestScenes();
  expect([own.ownTalk.value.scenes.length, place.value]).toEqual([4, 2]);
});

test("what is tried on stage is gone when the scene comes again, and a pin is part of a scene", () => {
  togglePin();
  const pinned = pin.value;
  addScene();
  buildUp();
  play(own.ownTalk.value);
  setCapacity(12);
  const layers = [1, 2, 3, 4].map(() => click(1) && hidden.value.join());
  expect(layers).toEqual(["points,window,objective", "window,objective", "objective", ""]);
  expect(pin.value).toBeUndefined();
  while (click(-1));
  expect([instance.value.capacity, pin.value]).toEqual([8, pinned]);
});

test("a scene keeps the lesson's ticks, and starts an exercise unanswered", () => {
  openFragment("#/lesson?step=weights", begin, undefined);
  togglePicked(1);
  addScene();
  openFragment("#/exercises", begin, undefined);
  changeAttempt(0, { showsSolution: true });
  addScene();
  play(own.ownTalk.value);
  expect(picked.value).toEqual([0, 2]);
  while (click(1));
  expect(attemptAt(0).showsSolution).toBe(false);
  changeAttempt(1, { showsSolution: true });
  stopPlaying();
  expect([0, 1].map((question) => attemptAt(question).showsSolution)).toEqual([true, false]);
});

test("a change to a scene is noticed, kept by Update, and taken back by Undo", () => {
  addScene();
  play(own.ownTalk.value);
  const address = talkAddress("page");
  expect(isSceneChanged.value).toBe(false);
  setCapacity(9);
  expect(isSceneChanged.value).toBe(true);
  updateScene(0);
  expect(isSceneChanged.value).toBe(false);
  // Back leads to the talk as it is now.
  playLinked(address, talkEntry());
  expect([instance.value.capacity, talk.value]).toEqual([9, own.ownTalk.value]);
  own.undoTalk();
  expect(instance.value.capacity).toBe(8);
});

test("when the scene on show is deleted its neighbour shows, and after the last the page does", () => {
  own.insertScenes(0, talkOf("#/bounds", "#/packing").scenes);
  play(own.ownTalk.value, 1);
  own.removeScene(1);
  expect([place.value, route.value]).toEqual([0, "bounds"]);
  own.removeScene(0);
  expect([place.value, route.value]).toEqual([-1, "explore"]);
});

test("the limits are named: 100 scenes, an instance too large for a scene, a talk too long for a link", () => {
  const items = (count, seed) => generated({ family: "sc", items: count, seed }).instance;
  for (const seed of [1, 2, 3, 4]) {
    begin({ instance: items(500, seed) });
    addScene();
  }
  expect([own.ownTalk.value.scenes.length, sharedTalk("page")]).toEqual([4, undefined]);
  begin({ instance: items(5000, 1) });
  addScene();
  expect(notice.value).toContain("too large");
  begin(start);
  for (let round = 0; round < 25; round++) buildUp();
  expect([own.ownTalk.value.scenes.length, notice.value]).toEqual([
    100,
    expect.stringContaining("up to 100"),
  ]);
});

test("a stored talk of a later version is not lost", () => {
  stored.set("revpoint.talk.v1", '{"version":2}');
  own.loadOwnTalk();
  addScene();
  expect(stored.get("revpoint.talk.v1.unread")).toBe('{"version":2}');
});

test("the example talk plays to its end", () => {
  play(exampleTalk());
  while (click(1));
  expect(talk.value.scenes.map(faultOf).filter(Boolean)).toEqual([]);
  expect(place.value).toBe(talk.value.scenes.length - 1);
});
