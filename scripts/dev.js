import { main } from "./lib/shell.js";
import { buildWasm, runVite } from "./lib/site.js";

await main(async () => {
  await buildWasm({ optimise: false });
  await runVite(process.argv.slice(2));
});
