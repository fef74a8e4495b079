// Builds the two wasm modules and their bindings, from the Rust into www/wasm.

import { hash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureNodeModules, ensureWasmBindgen, ensureWasmToolchain, WASM_TARGET } from "./setup.js";
import { all, root, run, runTool } from "./shell.js";

/** @typedef {{ feature: string, name: string, rustc: string[], wasmOpt: string[] }} Module */
/** @typedef {{ optimise: boolean }} Options */

/**
 * Cargo.toml has an optimised profile for each, named after its feature.
 * @type {Module[]}
 */
const MODULES = [
  {
    feature: "page",
    name: "revpoint",
    // Left to itself, opt-level z inlines no step of an iterator, and solves three times slower.
    // Inlining small functions all the same costs 18 kB, and keeps a drag within its frame.
    rustc: ["-Cllvm-args=-inline-threshold=30"],
    wasmOpt: ["-Oz"],
  },
  // Optimising this one again takes wasm-opt a long time, and saves under 1 % once gzipped.
  { feature: "worker", name: "worker", rustc: [], wasmOpt: ["--strip-debug"] },
];

/**
 * @param {string} features
 * @returns {string[]}
 */
export function libraryWith(features) {
  return ["--lib", "--no-default-features", "--features", features];
}

/**
 * Runs a cargo command on one module, and returns the folder of its output. With a target folder
 * each, the modules compile side by side, and cargo knows which of them an edit has touched.
 * @param {string} feature
 * @param {Options} options
 * @param {string[]} command
 * @param {string} [home] The feature whose folder and profile are used.
 * @returns {Promise<string>}
 */
async function runCargo(feature, { optimise }, [subcommand = "", ...rest], home = feature) {
  const { cargo, flags, env } = await ensureWasmToolchain();
  const [folder, profile] = [join("target", "wasm", home), optimise ? home : "quick"];
  const place = [`--profile=${profile}`, `--target-dir=${folder}`];
  await run(cargo, [subcommand, ...libraryWith(feature), ...place, ...flags, ...rest], env);
  return join(folder, WASM_TARGET, profile);
}

/** @type {(module: Module, options: Options, bindgen: string, folder: string) => Promise<void>} */
async function bind({ name, wasmOpt }, { optimise }, bindgen, folder) {
  const [compiled, bound] = [join(folder, "revpoint.wasm"), join(folder, "bound")];
  const record = join(root, folder, "bound-from");
  const sources = [compiled, "package-lock.json", "scripts/lib/wasm.js"];
  const inputs = [
    bindgen,
    ...sources.map((path) => hash("sha256", readFileSync(join(root, path)))),
  ];
  if (!existsSync(record) || readFileSync(record, "utf8") !== inputs.join()) {
    rmSync(record, { force: true });
    await run(bindgen, [compiled, bound, name]);
    const wasm = join(bound, `${name}_bg.wasm`);
    if (optimise) await runTool("binaryen/bin/wasm-opt", [wasm, ...wasmOpt, "-o", wasm]);
    writeFileSync(record, inputs.join());
  }
  cpSync(join(root, bound), join(root, "www/wasm"), { recursive: true });
}

/**
 * Builds both modules. Unoptimised, that takes seconds instead of minutes.
 * @param {Options} options
 * @returns {Promise<void>}
 */
export async function buildWasm(options) {
  // Cargo needs neither of these, so it does not wait for them.
  const [bindgen, packages] = [ensureWasmBindgen(), ensureNodeModules()];
  const built = MODULES.map(async (module) => {
    const rustc = options.optimise ? module.rustc : [];
    const folder = await runCargo(module.feature, options, [
      "rustc",
      "--crate-type=cdylib",
      "--",
      ...rustc,
    ]);
    await packages;
    await bind(module, options, await bindgen, folder);
  });
  await all([bindgen, packages, ...built]);
  const base64 = readFileSync(join(root, "www/wasm/worker_bg.wasm"), "base64");
  writeFileSync(join(root, "www/wasm/worker_base64.js"), `export default "${base64}";\n`);
}

/**
 * Runs clippy on both modules. They share one folder here, so that what both need is checked once.
 * @param {Options} options
 * @param {string[]} flags
 * @returns {Promise<void>}
 */
export async function lintWasm(options, flags) {
  for (const { feature } of MODULES) await runCargo(feature, options, ["clippy", ...flags], "page");
}
