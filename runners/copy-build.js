// Puts the root's build where an installed package would be. Runners treat a linked package as source.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";

const installed = join(import.meta.dirname, "node_modules/proofmark");
rmSync(installed, { recursive: true, force: true });
for (const part of ["dist", "package.json"])
  cpSync(join(import.meta.dirname, "..", part), join(installed, part), { recursive: true });
