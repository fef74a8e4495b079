// Runs every test, or with arguments one kind of check.
// docs/how-it-works/architecture.md lists the kinds.

import {
  BINDGEN_FLAGS,
  ensureChromium,
  ensureNodeModules,
  ensureTex,
  ensureWasmToolchain,
  hasTex,
} from "./lib/setup.js";
import { all, main, run, runTool, StepError } from "./lib/shell.js";
import { buildSite } from "./lib/site.js";
import { buildWasm, libraryWith, lintWasm } from "./lib/wasm.js";

const DENY_WARNINGS = ["--", "-D", "warnings"];
const CARGO_TEST = ["test", "--all-features", "--locked"];

/** @returns {Promise<void>} */
async function lintNative() {
  for (const manifest of ["Cargo.toml", "scripts/bindgen/Cargo.toml"]) {
    await run("cargo", ["fmt", "--check", "--manifest-path", manifest]);
  }
  await run("cargo", ["clippy", "--all-targets", "--all-features", "--locked", ...DENY_WARNINGS]);
  for (const features of ["", "import", "plot", "import,plot"]) {
    await run("cargo", ["clippy", ...libraryWith(features), "--locked", ...DENY_WARNINGS]);
  }
  await run("cargo", ["clippy", ...BINDGEN_FLAGS, ...DENY_WARNINGS]);
}

/** @returns {Promise<void>} */
async function lintSite() {
  // The type check needs the bindings. CI goes on to test the optimised wasm, and so builds no other.
  const options = { optimise: Boolean(process.env.CI) };
  await buildWasm(options);
  await lintWasm(options, DENY_WARNINGS);
  await runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
  await runTool("typescript/bin/tsc", []);
}

/** @type {(filter: string[]) => Promise<void>} */
function testRust(filter) {
  // The tests that need pdflatex are marked as ignored, so that a run without it lists them.
  const withTex = hasTex() ? ["--", "--include-ignored"] : [];
  return run("cargo", [...CARGO_TEST, ...filter, ...withTex]);
}

/** @type {(filter: string[]) => Promise<void>} */
const testUnits = (filter) => runTool("vitest/vitest.mjs", ["run", ...filter]);

/** @type {(filter: string[]) => Promise<void>} */
const testInBrowser = (filter) => runTool("@playwright/test/cli.js", ["test", ...filter]);

/** @type {Record<string, (filter: string[]) => Promise<void>>} */
const KINDS = {
  rust: testRust,
  async unit(filter) {
    await buildWasm({ optimise: false });
    await testUnits(filter);
  },
  async browser(filter) {
    await all([ensureChromium(), buildSite({ optimise: false })]);
    await testInBrowser(filter);
  },
  lint: () => all([lintNative(), lintSite()]),
};

/** @returns {Promise<void>} */
async function testAll() {
  // The toolchain comes first, because it may need the package manager, which does one thing at a
  // time.
  await ensureWasmToolchain();
  const tex = ensureTex();
  const chromium = all([tex, ensureNodeModules()]).then(ensureChromium);
  const native = run("cargo", [...CARGO_TEST, "--no-run"]);
  // Steps run side by side, because each leaves a core idle for long stretches.
  await all([chromium, native, buildSite().then(() => testUnits([]))]);
  await all([testRust([]), testInBrowser([])]);
}

await main(async () => {
  const [kind, ...filter] = process.argv.slice(2);
  const check = kind === undefined ? testAll : KINDS[kind];
  if (!check) {
    throw new StepError(
      `There are no tests of the kind ${kind}. Try ${Object.keys(KINDS).join(", ")}.`,
    );
  }
  await check(filter);
  if (kind !== "lint" && !hasTex())
    console.warn("\nSKIPPED: the tests that compile TeX. They need pdflatex.");
});
