// From source to dist/.

import { hash } from "node:crypto";
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureNodeModules, ensureWasmBindgen, ensureWasmToolchain, WASM_TARGET } from "./setup.js";
import { all, root, run, runTool } from "./shell.js";

/** The first load waits for the page's wasm, so that is built for size, and the worker's for speed. */
const MODULES = [
  { feature: "page", name: "revpoint", rustc: ["-Copt-level=s"], wasmOpt: ["-O2"] },
  { feature: "worker", name: "worker", rustc: [], wasmOpt: ["-O2"] },
];

/**
 * @param {string} features
 * @returns {string[]}
 */
export function libraryWith(features) {
  return ["--lib", "--no-default-features", "--features", features];
}

/**
 * Writes the core and its bindings to www/wasm. Unoptimised, that takes seconds instead of minutes.
 * @param {{ optimise: boolean }} options
 * @returns {Promise<void>}
 */
export async function buildWasm({ optimise }) {
  // wasm-bindgen compiles while the other two wait for the network.
  const [bindgen, , { cargo, flags, env, folder }] = await Promise.all([
    ensureWasmBindgen(),
    ensureNodeModules(),
    ensureWasmToolchain(),
  ]);
  const profile = optimise ? "release" : "quick";
  const binding = [];
  for (const module of MODULES) {
    const library = [...libraryWith(module.feature), "--crate-type=cdylib", `--profile=${profile}`];
    await run(cargo, ["rustc", ...library, ...flags, "--", ...(optimise ? module.rustc : [])], env);
    // The next module is compiled to the same place while this one is bound.
    const built = join(folder, `${module.name}.wasm`);
    copyFileSync(join(folder, WASM_TARGET, profile, "revpoint.wasm"), built);
    binding.push(bind(bindgen, built, module.name, optimise ? module.wasmOpt : undefined));
  }
  await all(binding);
  const base64 = readFileSync(join(root, "www/wasm/worker_bg.wasm"), "base64");
  writeFileSync(join(root, "www/wasm/worker_base64.js"), `export default "${base64}";\n`);
}

/** @type {(bindgen: string, built: string, name: string, wasmOpt?: string[]) => Promise<void>} */
async function bind(bindgen, built, name, wasmOpt) {
  const source = hash("sha256", readFileSync(built)) + bindgen + wasmOpt;
  const record = join(root, `www/wasm/${name}.source`);
  if (existsSync(record) && readFileSync(record, "utf8") === source) return;
  rmSync(record, { force: true });
  await run(bindgen, [built, "www/wasm", name]);
  const wasm = `www/wasm/${name}_bg.wasm`;
  if (wasmOpt) await runTool("binaryen/bin/wasm-opt", [wasm, ...wasmOpt, "-o", wasm]);
  writeFileSync(record, source);
}

/**
 * @param {{ optimise: boolean }} [options]
 * @returns {Promise<void>}
 */
export async function buildSite(options = { optimise: true }) {
  await buildWasm(options);
  await runVite(["build"]);
  await runVite(["build", "--mode", "offline"]);
}

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function runVite(args) {
  return runTool("vite/bin/vite.js", args);
}
