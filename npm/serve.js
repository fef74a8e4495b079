#!/usr/bin/env node
// `npx revpoint`: serves the built page on this machine only.

import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USAGE = `usage: npx revpoint [--port N]

Serves Reverse Points on 127.0.0.1, on port 4173 or else on a free one.
The solver's command line comes with the Rust crate of the same name.`;

/** @returns {{ port?: string, help?: boolean }} */
function readFlags() {
  try {
    const { values } = parseArgs({
      options: { port: { type: "string" }, help: { type: "boolean" } },
    });
    if (values.port && !(/^\d+$/.test(values.port) && Number(values.port) < 65536)) {
      throw new Error("--port must be a whole number up to 65535");
    }
    return values;
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n\n${USAGE}`);
    process.exit(2);
  }
}

const { port, help } = readFlags();
if (help) {
  console.log(USAGE);
} else {
  const server = createServer(sirv(fileURLToPath(new URL("../dist", import.meta.url))));
  server.on("listening", () => {
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Reverse Points is at http://127.0.0.1:${address.port}/`);
  });
  server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
    if (!port && error.code === "EADDRINUSE") return void server.listen(0, "127.0.0.1");
    console.error(`Cannot serve the page: ${error.message}`);
    process.exitCode = 1;
  });
  server.listen(Number(port ?? 4173), "127.0.0.1");
}
