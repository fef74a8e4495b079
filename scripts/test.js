import { ensureChromium } from "./lib/setup.js";
import { main, run, runTool } from "./lib/shell.js";
import { buildSite, libraryWith } from "./lib/site.js";

const EVERYTHING = ["--all-features", "--locked"];
const DENY_WARNINGS = ["--", "-D", "warnings"];

await main(async () => {
  const { cargo, flags, env } = await buildSite();
  await ensureChromium();

  await run("cargo", ["fmt", "--check"]);
  await run("cargo", ["clippy", "--locked", ...DENY_WARNINGS]);
  await run("cargo", ["clippy", "--all-targets", ...EVERYTHING, ...DENY_WARNINGS]);
  // The release profile has the macros and build scripts compiled already.
  await run(
    cargo,
    ["clippy", ...libraryWith("page,worker"), "--release", ...flags, ...DENY_WARNINGS],
    env,
  );
  await runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
  await runTool("typescript/bin/tsc", []);

  await run("cargo", ["test", ...EVERYTHING]);
  await runTool("@playwright/test/cli.js", ["test"]);
});
