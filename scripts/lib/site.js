// From source to dist/.

import { join } from "node:path";
import { ensureNodeModules, ensureWasmBindgen, ensureWasmToolchain, WASM_TARGET } from "./setup.js";
import { run, runTool } from "./shell.js";

export const WEB_LIBRARY = ["--lib", "--no-default-features", "--features", "page"];

/**
 * Writes the core and its bindings to www/wasm.
 * @returns {Promise<import("./setup.js").Toolchain>}
 */
export async function buildWasm() {
  // wasm-bindgen compiles while the other two wait for the network.
  const [bindgen, , toolchain] = await Promise.all([
    ensureWasmBindgen(),
    ensureNodeModules(),
    ensureWasmToolchain(),
  ]);
  const { cargo, flags, env, folder } = toolchain;
  await run(cargo, ["rustc", ...WEB_LIBRARY, "--crate-type", "cdylib", "--release", ...flags], env);
  const built = join(folder, WASM_TARGET, "release", "revpoint.wasm");
  await run(bindgen, [built, "--target", "web", "--out-dir", "www/wasm"]);
  return toolchain;
}

/** @returns {Promise<import("./setup.js").Toolchain>} */
export async function buildSite() {
  const toolchain = await buildWasm();
  const wasm = "www/wasm/revpoint_bg.wasm";
  await runTool("binaryen/bin/wasm-opt", [wasm, "-O2", "-o", wasm]);
  await runVite(["build"]);
  return toolchain;
}

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function runVite(args) {
  return runTool("vite/bin/vite.js", args);
}
