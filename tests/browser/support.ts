import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

/** Every test also fails on a console error, or on a request to another site. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      const url = new URL(request.url());
      if (url.protocol.startsWith("http") && url.hostname !== "127.0.0.1") faults.push(url.href);
    });
    // The first picture takes no input, and the whole fonts redraw the figure. What happens until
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

/** Example 2's curves, straight from the paper. */
export const EXAMPLE_2 = [
  (delta) => 1 / (2 + 3 / Math.sqrt(delta)),
  (delta) => 1 / (3 + 1 / Math.sqrt(delta)),
  (delta) => 1 / (2.5 + 1.5 / Math.sqrt(delta)),
];

/** A figure's axes, as functions from values to places on the page. */
export async function axesOf(page, selector = ".sweep-figure") {
  const figure = page.locator(`${selector}[data-layout]`);
  const layout = JSON.parse(await figure.getAttribute("data-layout"));
  const box = await figure.boundingBox();
  const zoom = Number((await figure.getAttribute("data-scale")) ?? 1);
  const pixel = ({ values, pixels }, value) =>
    zoom * (pixels[0] + ((value - values[0]) / (values[1] - values[0])) * (pixels[1] - pixels[0]));
  const on = (plot) => (x, y) => ({ x: box.x + pixel(plot.x, x), y: box.y + pixel(plot.y, y) });
  return { layout, on, curves: on(layout.curves), objective: on(layout.objective) };
}

/** Whether a canvas has the colour within `radius` of a place on the page. */
export function hasColor(page, place, hex, radius = 1, selector = ".sweep-figure") {
  return page.locator(`${selector} canvas`).evaluate(
    (canvas, { place, hex, radius }) => {
      const box = canvas.getBoundingClientRect();
      const ratio = canvas.width / box.width;
      const [left, top] = [place.x - box.x, place.y - box.y].map((at) => (at - radius) * ratio);
      const side = Math.ceil(2 * radius * ratio) + 1;
      const { data } = canvas.getContext("2d").getImageData(left, top, side, side);
      const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
      for (let at = 0; at < data.length; at += 4) {
        if (wanted.every((part, index) => Math.abs(data[at + index] - part) < 14)) return true;
      }
      return false;
    },
    { place, hex, radius },
  );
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
