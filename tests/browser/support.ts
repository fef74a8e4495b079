import { readFileSync } from "node:fs";
import { test as base, expect, type Page } from "@playwright/test";
import type { Plot, Scale } from "../../www/wasm/revpoint";

/**
 * Playwright's `test`, which here also fails on a console error, or on a request to another site.
 */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      const url = new URL(request.url());
      if (url.protocol.startsWith("http") && url.hostname !== "127.0.0.1") faults.push(url.href);
    });
    // The first picture takes no input, and the uncut fonts redraw the figure. What happens until
    // then is left to loading.spec.ts, which controls the network.
    for (const method of ["goto", "reload"]) {
      const navigate = page[method].bind(page);
      page[method] = async (...args) => {
        const response = await navigate(...args);
        await page.waitForFunction(() => {
          const has = (mark) => performance.getEntriesByName(mark).length > 0;
          return !document.body.ariaBusy && has("responds") === has("complete");
        });
        return response;
      };
    }
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const summary = (page) => page.getByTestId("summary");
export const bound = (page) => page.getByTestId("z-nc");
export const cursor = (page) => page.getByRole("slider", { name: "δ", exact: true });
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const showPanel = (page, name) => page.getByRole("radio", { name, exact: true }).check();
export const deltaOf = async (page) => Number(await cursor(page).getAttribute("aria-valuenow"));
export const pick = (page, example) =>
  page.getByRole("combobox", { name: "Example" }).selectOption(example);

/** Presses Back. Playwright alone would return early if the page rewrote its address just then. */
export async function goBack(page) {
  const from = await page.evaluate(() => navigation.currentEntry.index);
  await page.goBack();
  await page.waitForFunction((index) => navigation.currentEntry.index < index, from);
}

/** Example 2's curves, straight from the paper. */
export const EXAMPLE_2 = [
  (delta) => 1 / (2 + 3 / Math.sqrt(delta)),
  (delta) => 1 / (3 + 1 / Math.sqrt(delta)),
  (delta) => 1 / (2.5 + 1.5 / Math.sqrt(delta)),
];

interface Place {
  x: number;
  y: number;
}

/**
 * The pixel of a value, which must lie on the scale. Off the plot, a probe would find a label or
 * bare paper, and so could pass for a wrong reason.
 */
function pixelOf({ values: [low, high], pixels: [first, last] }: Scale, value: number): number {
  if (!(value >= low && value <= high)) {
    throw new Error(`${value} is outside the plot, whose axis runs from ${low} to ${high}`);
  }
  return first + ((value - low) / (high - low)) * (last - first);
}

/** A figure's axes, as functions from values to places on the page. */
export async function axesOf(page: Page, selector = ".sweep-figure") {
  const { layout, box, zoom } = await page
    .locator(`${selector}[data-layout]`)
    .evaluate(async (figure: HTMLElement) => {
      // A figure redraws when it hears of a new size. This observer hears of it after the figure's.
      await new Promise((resolve) => new ResizeObserver(resolve).observe(figure));
      const { x, y } = figure.getBoundingClientRect();
      const { layout = "", scale = "1" } = figure.dataset;
      return { layout: JSON.parse(layout), box: { x, y }, zoom: Number(scale) };
    });
  const across = (plot: Plot, x: number): number => box.x + zoom * pixelOf(plot.x, x);
  const on =
    (plot: Plot) =>
    (x: number, y: number): Place => ({
      x: across(plot, x),
      y: box.y + zoom * pixelOf(plot.y, y),
    });
  const xOf = (delta: number): number => across(layout.curves, delta);
  return { layout, on, xOf, curves: on(layout.curves), objective: on(layout.objective) };
}

interface Probe {
  hex: string;
  /** A pixel counts if each of red, green and blue is nearer than this. */
  tolerance: number;
  /** The square to read. Without one, the whole canvas is read. */
  square?: Place & { radius: number };
}

function countPixels(page: Page, selector: string, probe: Probe): Promise<number> {
  return page
    .locator(`${selector} canvas`)
    .evaluate((canvas: HTMLCanvasElement, { hex, tolerance, square }) => {
      let [left, top, width, height] = [0, 0, canvas.width, canvas.height];
      if (square) {
        const box = canvas.getBoundingClientRect();
        const ratio = canvas.width / box.width;
        left = (square.x - box.x - square.radius) * ratio;
        top = (square.y - box.y - square.radius) * ratio;
        width = height = Math.ceil(2 * square.radius * ratio) + 1;
      }
      if (left < 0 || top < 0 || left + width > canvas.width || top + height > canvas.height) {
        throw new Error(`The probe at ${left}, ${top} is outside the canvas`);
      }
      const { data } = canvas.getContext("2d").getImageData(left, top, width, height);
      const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        if (wanted.every((part, index) => Math.abs(data[at + index] - part) < tolerance)) count++;
      }
      return count;
    }, probe);
}

/** Whether a canvas has the colour within `radius` of a place on the page. */
export async function hasColor(
  page: Page,
  place: Place,
  hex: string,
  radius = 1,
  selector = ".sweep-figure",
): Promise<boolean> {
  const square = { ...place, radius };
  return (await countPixels(page, selector, { hex, tolerance: 14, square })) > 0;
}

/** How many pixels a flat colour fills. The match is close, so that the fringes of text add few. */
export function areaOf(page: Page, hex: string, selector: string): Promise<number> {
  return countPixels(page, selector, { hex, tolerance: 3 });
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The panels of Packing and Bounds that show only when their tab is chosen. */
export const LATER_PANELS = [
  "packing?tab=check",
  "packing?tab=safety",
  "bounds?tab=regions",
  "bounds?tab=growth",
  "bounds?tab=cover",
];

export const COLORS = {
  items: ["#bf400a", "#0567b3", "#04775a"],
  ink: "#1b1f27",
  paper: "#ffffff",
  window: "#fdf1cf",
  best: "#6b3bc4",
  pinned: "#cbced3",
  polyhedralRegion: "#b6d5da",
  convex: "#9a5b00",
  convexBand: "#e7d8c2",
};

/** Replaces a field's text key by key, as a person does. */
export async function retype(input, text) {
  await input.selectText();
  await input.pressSequentially(text);
}

export async function downloaded(page, control) {
  const download = page.waitForEvent("download");
  await control.click();
  return readFileSync(await (await download).path());
}

export { hasTex } from "../../scripts/lib/setup.js";
