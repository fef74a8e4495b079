import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/lib/setup.js";

const port = Number(process.env.PORT ?? 4391);

export default defineConfig({
  testDir: "tests/browser",
  outputDir: "target/browser-tests",
  fullyParallel: true,
  // One more than two cores, as a test often waits for a timer.
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Tests wait for events. These limits only end a test that hangs, so a slow machine stays within them.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      executablePath: findChromium(),
      args: [
        // An emulated GPU draws several times slower than none.
        "--disable-gpu",
        "--disable-software-rasterizer",
        // A test's page is short-lived, and no core is free to collect its garbage.
        "--js-flags=--single-threaded-gc --min-semi-space-size=32",
      ],
    },
  },
  webServer: {
    command: `node npm/serve.js --port ${port}`,
    port,
  },
});
