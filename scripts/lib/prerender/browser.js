// What the page's modules need in order to load in Node.

import { readFileSync } from "node:fs";
import { MeasuringCanvas } from "./canvas.js";

/** As much of a browser as the page's modules touch while they load. */
const BROWSER = {
  CanvasRenderingContext2D: MeasuringCanvas,
  innerWidth: 1440,
  innerHeight: 900,
  addEventListener() {},
  matchMedia: () => ({ matches: false, addEventListener() {} }),
  document: {
    addEventListener() {},
    documentElement: { dataset: {}, classList: { toggle() {} }, style: { setProperty() {} } },
  },
};

/**
 * Starts the core and sets the browser's globals. Returns a function that removes them.
 * @param {Record<string, any>} core The module www/wasm/revpoint.js.
 * @returns {() => void}
 */
export function standInForBrowser(core) {
  core.initSync({ module: readFileSync("www/wasm/revpoint_bg.wasm") });
  Object.assign(globalThis, BROWSER);
  return () => {
    for (const name of Object.keys(BROWSER)) Reflect.deleteProperty(globalThis, name);
  };
}
