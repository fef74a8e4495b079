import { main } from "./lib/shell.js";
import { buildSite, runVite } from "./lib/site.js";

await main(async () => {
  await buildSite();
  await runVite(["preview", ...process.argv.slice(2)]);
});
