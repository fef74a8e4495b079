import { defineConfig } from "vite";
import { singleFile } from "./scripts/lib/offline.js";

export default defineConfig(({ mode }) => ({
  // Relative addresses let dist/ work under any path.
  base: "./",
  publicDir: "www/public",
  plugins: mode === "offline" ? [singleFile("revpoint.html")] : [],
  build: { target: "es2022" },
  server: { watch: { ignored: ["**/target/**"] } },
}));
