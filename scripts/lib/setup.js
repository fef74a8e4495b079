// Installs what is missing on a new machine, and nothing on one that is ready.

import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { onPath, output, root, run, runTool, StepError } from "./shell.js";

export const WASM_TARGET = "wasm32-unknown-unknown";

/** @returns {Promise<void>} */
export async function ensureNodeModules() {
  const lock = join(root, "package-lock.json");
  const installed = join(root, "node_modules", ".installed-lock");
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(lock))) return;
  const npm = process.env.npm_execpath;
  // Its own prepare script is the build that has asked for this.
  const args = ["ci", "--include=dev", "--ignore-scripts"];
  await (npm ? run(process.execPath, [npm, ...args]) : run("npm", args));
  copyFileSync(lock, installed);
}

/**
 * @param {string[]} packages
 * @returns {Promise<void>}
 */
async function installDebianPackages(packages) {
  const args = ["install", "-y", "--no-install-recommends", ...packages];
  if (process.getuid?.() !== 0) {
    throw new StepError(`Run this once, then try again:\n  sudo apt-get ${args.join(" ")}`);
  }
  await run("apt-get", ["update"]);
  await run("apt-get", args, { DEBIAN_FRONTEND: "noninteractive" });
}

/** @returns {string} */
function rustSysroot() {
  const sysroot = output("rustc", ["--print", "sysroot"]);
  if (!sysroot) throw new StepError("Rust is missing. Install it from https://rustup.rs first.");
  return sysroot;
}

/** @typedef {{ cargo: string, flags: string[], env: NodeJS.ProcessEnv, folder: string }} Toolchain */

/**
 * A cargo that builds for wasm: rustup's if it has or can get the target, or else Debian's, which
 * builds the standard library from source.
 * @returns {Promise<Toolchain>}
 */
export async function ensureWasmToolchain() {
  const rustlib = join(rustSysroot(), "lib", "rustlib");
  const debianIsReady =
    ["cargo", "cargo-clippy"].every((tool) => existsSync(`/usr/bin/${tool}`)) &&
    existsSync(`${output("/usr/bin/rustc", ["--print", "sysroot"])}/lib/rustlib/src/rust/library`);
  if (!existsSync(join(rustlib, WASM_TARGET)) && !debianIsReady) {
    console.log(`\n> rustup target add ${WASM_TARGET}`);
    // Without a network rustup can wait for ever.
    output("rustup", ["target", "add", WASM_TARGET], 60);
  }
  const folder = join(root, "target", "wasm");
  const flags = ["--target", WASM_TARGET, "--locked"];
  if (existsSync(join(rustlib, WASM_TARGET))) {
    return { cargo: "cargo", flags, env: { CARGO_TARGET_DIR: folder }, folder };
  }
  if (!debianIsReady) {
    if (!onPath("apt-get")) throw new StepError(`Run: rustup target add ${WASM_TARGET}`);
    await installDebianPackages(["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"]);
  }
  const host = output("rustc", ["--print", "host-tuple"]) ?? "";
  const env = {
    PATH: `/usr/bin:${process.env.PATH}`,
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_DIR: folder,
    // Debian's compiler comes without a wasm linker.
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: join(rustlib, host, "bin", "rust-lld"),
  };
  return { cargo: "/usr/bin/cargo", flags: [...flags, "-Zbuild-std=std,panic_abort"], env, folder };
}

/**
 * The path of a wasm-bindgen command of exactly the library's version.
 * @returns {Promise<string>}
 */
export async function ensureWasmBindgen() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1] ?? "";
  const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
  const folder = join(cache, "revpoint", `wasm-bindgen-${version}`);
  const cached = join(folder, "bin", "wasm-bindgen");
  for (const program of [cached, "wasm-bindgen"]) {
    if (output(program, ["--version"])?.split(" ")[1] === version) return program;
  }
  rustSysroot();
  const what = ["wasm-bindgen-cli", "--version", version, "--bin", "wasm-bindgen"];
  await run("cargo", ["install", ...what, "--root", folder, "--debug"], {
    CARGO_PROFILE_DEV_DEBUG: "false",
  });
  return cached;
}

/**
 * The browser named by CHROMIUM or found on PATH. Undefined means Playwright's own.
 * @returns {string | undefined}
 */
export function findChromium() {
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM ?? names.map(onPath).find(Boolean);
}

/** @returns {Promise<void>} */
export async function ensureChromium() {
  if (findChromium()) return;
  if (onPath("apt-get") && process.getuid?.() === 0) {
    return installDebianPackages(["chromium-headless-shell"]);
  }
  await runTool("@playwright/test/cli.js", ["install", "chromium"]);
}
