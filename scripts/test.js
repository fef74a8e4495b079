// Every check, or with arguments one kind of them. docs/architecture.md lists the kinds.

import {
  BINDGEN_FLAGS,
  ensureChromium,
  ensureNodeModules,
  ensureTex,
  ensureWasmToolchain,
  hasTex,
} from "./lib/setup.js";
import { all, main, run, runTool, StepError } from "./lib/shell.js";
import { buildSite, buildWasm, libraryWith } from "./lib/site.js";

const DENY_WARNINGS = ["--", "-D", "warnings"];

/** @returns {Promise<void>} */
async function lintNative() {
  for (const manifest of ["Cargo.toml", "scripts/bindgen/Cargo.toml"]) {
    await run("cargo", ["fmt", "--check", "--manifest-path", manifest]);
  }
  await run("cargo", ["clippy", "--all-targets", "--all-features", "--locked", ...DENY_WARNINGS]);
  for (const features of ["", "import", "plot", "import,plot"]) {
    await run("cargo", ["clippy", ...libraryWith(features), "--locked", ...DENY_WARNINGS]);
  }
}

/** @returns {Promise<void>} */
async function lintSite() {
  const { cargo, flags, env } = await ensureWasmToolchain();
  for (const feature of ["page", "worker"]) {
    // The release profile has the macros and build scripts compiled already.
    const args = ["clippy", ...libraryWith(feature), "--release", ...flags, ...DENY_WARNINGS];
    await run(cargo, args, env);
  }
  await run("cargo", ["clippy", ...BINDGEN_FLAGS, ...DENY_WARNINGS]);
  await runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
  await runTool("typescript/bin/tsc", []);
}

/** @type {(filter: string[]) => Promise<void>} */
function testRust(filter) {
  // The tests that need pdflatex are marked as ignored, so that a run without it lists them.
  const withTex = hasTex() ? ["--", "--include-ignored"] : [];
  return run("cargo", ["test", "--all-features", "--locked", ...filter, ...withTex]);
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
  lint: () => all([lintNative(), buildWasm({ optimise: false }).then(lintSite)]),
};

/** @returns {Promise<void>} */
async function checkAll() {
  // First, because it may need the package manager, which does one thing at a time.
  await ensureWasmToolchain();
  await ensureNodeModules();
  const installed = ensureTex().then(ensureChromium);
  const native = async () => {
    await lintNative();
    await installed;
    await testRust([]);
  };
  const site = async () => {
    await buildSite();
    await lintSite();
    await testUnits([]);
  };
  // Side by side, because each leaves a core idle for long stretches.
  await all([installed, native(), site()]);
  await testInBrowser([]);
}

await main(async () => {
  const [kind, ...filter] = process.argv.slice(2);
  const check = kind === undefined ? checkAll : KINDS[kind];
  if (!check) {
    throw new StepError(
      `There are no tests of the kind ${kind}. Try ${Object.keys(KINDS).join(", ")}.`,
    );
  }
  await check(filter);
  if (!hasTex()) console.warn("\nSKIPPED: the tests that compile TeX. They need pdflatex.");
});
