// A program that uses Proofmark runs as one file, far from any node_modules.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { doneTesting, is, like, ok, unlike } from "proofmark";
import { runNode } from "../support/runners.js";
import { scratchFolder } from "../support/scratch.js";

const folder = scratchFolder("bundles");
const bundle = (name, options) => {
  const outfile = join(folder, name);
  const { warnings } = buildSync({ bundle: true, platform: "node", logLevel: "silent", outfile, ...options });
  return { ...runNode([outfile]), text: readFileSync(outfile, "utf8"), warnings };
};

const entryPoints = [join(import.meta.dirname, "fixtures/bundled.js")];
for (const [name, options] of [
  ["plain.cjs", { format: "cjs" }],
  ["plain.mjs", { format: "esm" }],
  ["small.cjs", { format: "cjs", minify: true }],
]) {
  const { stdout, stderr, exitCode, text } = bundle(name, { entryPoints, ...options });
  is([stdout, stderr, exitCode], ['["pass","fail","fail","crash"]\nred\n', "", 0], name);
  ok(text.includes("asynchronous check"), "it holds what it uses");
  unlike(text, /maxOutputBytes|agreesWith|PROOFMARK_UPDATE/, "and not the other tools");
}

const stdin = {
  contents: `require("proofmark").runScript("").catch((error) => console.log(error.message));`,
  resolveDir: import.meta.dirname,
};
like(
  bundle("script.cjs", { stdin }).stdout,
  /a bundle lacks\. Mark it as external\./,
  "a script cannot run there",
);

doneTesting();
