// Retakes the picture of the README and of link previews from the built site.

import { chromium } from "@playwright/test";
import { preview } from "vite";
import { ensureChromium, findChromium } from "./lib/setup.js";
import { main } from "./lib/shell.js";

await main(async () => {
  await ensureChromium();
  const server = await preview({ preview: { host: "127.0.0.1", port: 0 } });
  const browser = await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage({ viewport: { width: 1440, height: 760 } });
  await page.goto(server.resolvedUrls?.local[0] ?? "");
  await page.getByTestId("z-opt").getByText("1").waitFor();
  await page.screenshot({ path: "www/public/preview.png" });
  await browser.close();
  await server.close();
});
