import { ensureChromium, ensureWasmToolchain } from "./lib/setup.js";
import { all, main, run, runTool } from "./lib/shell.js";
import { buildSite, libraryWith } from "./lib/site.js";

const DENY_WARNINGS = ["--", "-D", "warnings"];

/** @returns {Promise<void>} */
async function checkNative() {
  await run("cargo", ["fmt", "--check"]);
  await run("cargo", ["clippy", "--all-targets", "--locked", ...DENY_WARNINGS]);
  await run("cargo", ["test", "--locked"]);
}

/** @returns {Promise<void>} */
async function checkWasm() {
  await buildSite();
  const { cargo, flags, env } = await ensureWasmToolchain();
  // The release profile has the macros and build scripts compiled already.
  await run(
    cargo,
    ["clippy", ...libraryWith("page,worker"), "--release", ...flags, ...DENY_WARNINGS],
    env,
  );
  await runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
  await runTool("typescript/bin/tsc", []);
  await ensureChromium();
}

await main(async () => {
  // Side by side, because each leaves a core idle for long stretches.
  await all([checkNative(), checkWasm()]);
  await runTool("@playwright/test/cli.js", ["test"]);
});
