// Puts the root's build where an installed package would be. Runners treat a linked package as source.
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";

const root = join(import.meta.dirname, "..");
const installed = join(import.meta.dirname, "node_modules/proofmark");
rmSync(installed, { recursive: true, force: true });
for (const part of ["dist", "package.json"])
  cpSync(join(root, part), join(installed, part), { recursive: true });

// The runners bring other versions of some of its dependencies.
const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
for (const name of Object.keys(dependencies)) {
  const link = join(installed, "node_modules", name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(root, "node_modules", name), link, "junction");
}
