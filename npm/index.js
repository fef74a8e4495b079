import { initSync, solveJson } from "../www/wasm/worker.js";
import base64 from "../www/wasm/worker_base64.js";

let isReady = false;

/** @type {typeof import("./types.js").solve} */
export function solve(instance, options = {}) {
  const { method = "fast", bounds = false, exact = false, timeLimit = 60 } = options;
  if (method !== "fast" && method !== "paper") {
    throw new Error(`method: must be "fast" or "paper", but is ${JSON.stringify(method)}`);
  }
  if (!(timeLimit >= 0)) throw new Error(`timeLimit: must be 0 or more, but is ${timeLimit}`);
  if (!isReady) {
    // The wasm travels as text, so that no bundler needs to be told about it.
    initSync({ module: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)) });
    isReady = true;
  }
  const text = JSON.stringify(instance ?? null);
  return JSON.parse(solveJson(text, method === "paper", bounds, exact ? timeLimit : undefined));
}
