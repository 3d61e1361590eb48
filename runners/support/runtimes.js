// Bun and Deno, from the packages that hold their binaries, so that no install script has to run.
import { spawnSync } from "node:child_process";
import { globSync } from "node:fs";
import { join } from "node:path";

const installed = join(import.meta.dirname, "../node_modules");

export const bun = binary("Bun", "@oven/bun-*/bin/bun{,.exe}");
export const deno = binary("Deno", "@deno/*/deno{,.exe}");

// npm may install one for each C library.
function binary(name, pattern) {
  const found = globSync(pattern, { cwd: installed })
    .sort()
    .map((path) => join(installed, path))
    .find((file) => spawnSync(file, ["--version"]).status === 0);
  if (found) return found;
  throw new Error(`No ${name} that runs here is installed. Run npm ci in runners/, with optional packages.`);
}
