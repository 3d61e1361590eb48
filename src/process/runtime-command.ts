import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { distFolder } from "../platform/own-files.js";
import { runtimeName } from "../platform/runtime.js";

/** The start of a command that runs a script with the program that runs us. Flags and the script follow it. */
export function runtimeCommand(): string[] {
  switch (runtimeName()) {
    case "node":
      return [process.execPath];
    case "bun":
      // A misspelt import must fail, and not be fetched.
      return [process.execPath, "--no-install"];
    case "deno":
      return [process.execPath, "run", "--allow-all", "--no-lock", "--quiet", ...denoProjectFlags()];
  }
}

/** Deno looks for its project from the script's folder, which may be a temporary one. */
function denoProjectFlags(): string[] {
  const config = ["deno.json", "deno.jsonc"].map((name) => resolve(name)).find(existsSync);
  const installed = /[\\/]node_modules[\\/]/.test(distFolder ?? "") || existsSync("node_modules");
  return [...(config ? ["--config", config] : []), ...(installed ? ["--node-modules-dir=manual"] : [])];
}
