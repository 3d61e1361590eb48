// Writes the declarations twice, because TypeScript reads a file as an ES module or as CommonJS, never both.
import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

rmSync("dist/types", { recursive: true, force: true });
execFileSync(
  process.execPath,
  [tsc, "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types/esm"],
  {
    stdio: "inherit",
  },
);
cpSync("dist/types/esm", "dist/types/cjs", { recursive: true });
writeFileSync("dist/types/cjs/package.json", '{ "type": "commonjs" }\n');
