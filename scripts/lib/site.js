// From source to dist/.

import { hash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureNodeModules, ensureWasmBindgen, ensureWasmToolchain, WASM_TARGET } from "./setup.js";
import { all, output, root, run, runTool } from "./shell.js";

/** The first load waits for the page's wasm, so that is built for size, and the worker's for speed. */
const MODULES = [
  { feature: "page", name: "revpoint", rustc: ["-Copt-level=s"] },
  { feature: "worker", name: "worker", rustc: [] },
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
  // Cargo keeps only one of the two modules, and so would compile both afresh each time.
  const record = join(root, "www/wasm/built-from");
  const inputs = fingerprint([profile, bindgen, output(cargo, ["--version"]) ?? ""]);
  if (existsSync(record) && readFileSync(record, "utf8") === inputs) return;
  rmSync(record, { force: true });

  const optimising = [];
  for (const { feature, name, rustc } of MODULES) {
    const library = [...libraryWith(feature), "--crate-type=cdylib", `--profile=${profile}`];
    // Metadata of its own gives each module its own incremental cache.
    await run(
      cargo,
      ["rustc", ...library, ...flags, "--", ...(optimise ? rustc : [`-Cmetadata=${name}`])],
      env,
    );
    await run(bindgen, [join(folder, WASM_TARGET, profile, "revpoint.wasm"), "www/wasm", name]);
    const wasm = `www/wasm/${name}_bg.wasm`;
    if (optimise) optimising.push(runTool("binaryen/bin/wasm-opt", [wasm, "-O2", "-o", wasm]));
  }
  await all(optimising);
  const base64 = readFileSync(join(root, "www/wasm/worker_bg.wasm"), "base64");
  writeFileSync(join(root, "www/wasm/worker_base64.js"), `export default "${base64}";\n`);
  writeFileSync(record, inputs);
}

/**
 * A hash of all that the wasm is made from.
 * @type {(settings: string[]) => string}
 */
function fingerprint(settings) {
  const sources = readdirSync(join(root, "src"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const others = ["Cargo.toml", "Cargo.lock", ".cargo/config.toml", "scripts/lib/site.js"];
  const files = [...sources, ...others.map((path) => join(root, path))];
  const contents = files.map((path) => path + readFileSync(path, "utf8"));
  return hash("sha256", [...settings, process.env.RUSTFLAGS, ...contents].join());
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
