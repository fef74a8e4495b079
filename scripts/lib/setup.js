// Installs what is missing on a new machine, and nothing on one that is ready.

import { hash } from "node:crypto";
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

/**
 * @param {string} rustc
 * @param {string} remedy
 * @returns {void}
 */
function checkRustVersion(rustc, remedy) {
  const manifest = readFileSync(join(root, "Cargo.toml"), "utf8");
  const oldest = /rust-version = "(.+)"/.exec(manifest)?.[1] ?? "";
  const version = output(rustc, ["--version"])?.split(" ")[1];
  if (!version) throw new StepError("Rust is missing. Install it from https://rustup.rs first.");
  if (version.localeCompare(oldest, "en", { numeric: true }) < 0) {
    throw new StepError(`${rustc} is Rust ${version}, and this needs ${oldest}. Run: ${remedy}`);
  }
}

/** @typedef {{ cargo: string, flags: string[], env: NodeJS.ProcessEnv, folder: string }} Toolchain */

/** @type {Promise<Toolchain> | undefined} */
let wasmToolchain;

/**
 * A cargo that builds for wasm: rustup's if it has or can get the target, or else Debian's, which
 * builds the standard library from source.
 * @returns {Promise<Toolchain>}
 */
export function ensureWasmToolchain() {
  wasmToolchain ??= findWasmToolchain();
  return wasmToolchain;
}

/** @returns {Promise<Toolchain>} */
async function findWasmToolchain() {
  checkRustVersion("rustc", "rustup update");
  const rustlib = join(output("rustc", ["--print", "sysroot"]) ?? "", "lib", "rustlib");
  if (!existsSync(join(rustlib, WASM_TARGET))) {
    console.log(`\n> rustup target add ${WASM_TARGET}`);
    // Without a network rustup can wait for ever.
    output("rustup", ["target", "add", WASM_TARGET], 60);
  }
  const folder = join(root, "target", "wasm");
  const flags = ["--target", WASM_TARGET, "--locked"];
  if (existsSync(join(rustlib, WASM_TARGET))) {
    return { cargo: "cargo", flags, env: { CARGO_TARGET_DIR: folder }, folder };
  }
  const debianIsReady =
    ["cargo", "cargo-clippy"].every((tool) => existsSync(`/usr/bin/${tool}`)) &&
    existsSync(`${output("/usr/bin/rustc", ["--print", "sysroot"])}/lib/rustlib/src/rust/library`);
  if (!debianIsReady) {
    if (!onPath("apt-get")) throw new StepError(`Run: rustup target add ${WASM_TARGET}`);
    await installDebianPackages(["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"]);
  }
  checkRustVersion("/usr/bin/rustc", `rustup target add ${WASM_TARGET}`);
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

const BINDGEN = "scripts/bindgen";
const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "revpoint");

/** Cargo's flags for the program in scripts/bindgen, whose dependencies all checkouts share. */
export const BINDGEN_FLAGS = [
  "--locked",
  "--examples",
  `--manifest-path=${BINDGEN}/Cargo.toml`,
  `--target-dir=${join(CACHE, "bindgen")}`,
];

/**
 * The path of a program that runs wasm-bindgen. It takes a wasm file, an output folder and a name.
 * @returns {Promise<string>}
 */
export async function ensureWasmBindgen() {
  const read = (/** @type {string} */ path) => readFileSync(join(root, path), "utf8");
  const [library, tool] = ["Cargo.lock", `${BINDGEN}/Cargo.lock`].map(
    (lock) => /name = "wasm-bindgen-shared"\s+version = "(.+)"/.exec(read(lock))?.[1],
  );
  if (library !== tool) {
    throw new StepError(
      `Cargo.lock has wasm-bindgen ${library}, and ${BINDGEN} has ${tool}. Set the same version in ${BINDGEN}/Cargo.toml, and run cargo update there.`,
    );
  }
  const sources = read(`${BINDGEN}/Cargo.lock`) + read(`${BINDGEN}/main.rs`);
  const ending = process.platform === "win32" ? ".exe" : "";
  const program = join(CACHE, `bindgen-${hash("sha256", sources).slice(0, 12)}${ending}`);
  if (existsSync(program)) return program;
  checkRustVersion("rustc", "rustup update");
  await run("cargo", ["build", ...BINDGEN_FLAGS]);
  copyFileSync(join(CACHE, "bindgen", "debug", "examples", `bindgen${ending}`), program);
  return program;
}

/**
 * The browser named by CHROMIUM or found on PATH. Undefined means Playwright's own.
 * @returns {string | undefined}
 */
export function findChromium() {
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM ?? names.map(onPath).find(Boolean);
}

/** @returns {boolean} */
function canInstall() {
  return onPath("apt-get") !== undefined && process.getuid?.() === 0;
}

/** @returns {boolean} */
export function hasTex() {
  return output("kpsewhich", ["pgfplots.sty", "standalone.cls", "beamer.cls"]) !== undefined;
}

/**
 * TeX is large, so it is installed only where that needs no one's help.
 * @returns {Promise<void>}
 */
export async function ensureTex() {
  if (hasTex() || !canInstall()) return;
  await installDebianPackages(["texlive-latex-extra", "texlive-pictures", "lmodern"]);
}

/**
 * Firefox, and Safari's engine with its driver and a screen for it.
 * @returns {Promise<void>}
 */
export async function ensureOtherBrowsers() {
  if (["firefox-esr", "WebKitWebDriver", "Xvfb"].every(onPath)) return;
  if (!onPath("apt-get"))
    throw new StepError("The tour takes its browsers from Debian's packages.");
  await installDebianPackages(["firefox-esr", "webkit2gtk-driver", "xvfb"]);
}

/** @returns {Promise<void>} */
export async function ensureChromium() {
  if (findChromium()) return;
  if (canInstall()) return installDebianPackages(["chromium-headless-shell"]);
  await runTool("@playwright/test/cli.js", ["install", "chromium"]);
}
