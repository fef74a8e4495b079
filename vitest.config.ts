import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { dir: "tests/unit", setupFiles: "tests/unit/setup.ts", pool: "threads" },
});
