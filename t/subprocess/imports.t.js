import { createRequire } from "node:module";
import { doneTesting, is, like, runScript, subtest, testscriptOk } from "proofmark";
import { runJs } from "../support/script.js";
import { rejects } from "./support.js";

const BESIDE = "beside the calling file";
const said = async (source, options) => {
  const { stdout, stderr } = await runScript(source, options);
  return (stdout + stderr).trim();
};

const files = {
  "own.mjs": `export default "a fixture";`,
  "own.json": `"a fixture"`,
  "a b.mjs": `export default "spaced";`,
  "fixtures/deep.mjs": `export { default } from "./neighbour.cjs"; export { ok } from "proofmark";`,
  "node_modules/@my/tool/index.js": `module.exports = "a package among the fixtures";`,
};

// Through `command`, Node 20 has no fast path, and takes the documented hooks.
for (const [way, command] of [["by default"], ["through command", [process.execPath]]]) {
  await subtest(way, async () => {
    const imported = `
      import where from "./fixtures/neighbour.cjs";
      import { needPerl } from "../support/perl.js";
      import { expect } from "chai";
      import own from "./own.mjs?query";
      import spaced from "./a%20b.mjs";
      import deep from "./fixtures/deep.mjs";
      import tool from "@my/tool";
      const late = await import("./fixtures/neighbour.cjs");
      console.log([where, typeof needPerl, typeof expect, own, spaced, deep, tool, late.default].join("\\n"));
      console.log(import.meta.resolve("proofmark"));`;
    is(
      (await said(imported, { files, command })).split("\n"),
      [
        BESIDE,
        "function",
        "function",
        "a fixture",
        "spaced",
        BESIDE,
        "a package among the fixtures",
        BESIDE,
        import.meta.resolve("proofmark"),
      ],
      "import finds fixtures first, and the rest from the calling file",
    );

    const required = `console.log([require("./fixtures/neighbour.cjs"), require("./own"), require.resolve("tape")].join("\\n"));`;
    is(
      (await said(required, { files, command, lang: "cjs" })).split("\n"),
      [BESIDE, "a fixture", createRequire(import.meta.url).resolve("tape")],
      "so does require",
    );
  });
}

const manifest = { name: "mine", exports: "./own.mjs", imports: { "#own": "./own.mjs" } };
is(
  await said(`import a from "mine"; import b from "#own"; import "proofmark"; console.log(a, b);`, {
    files: { ...files, "package.json": JSON.stringify(manifest) },
  }),
  "a fixture a fixture",
  "a package.json among the fixtures has its own name and imports",
);

like(
  await said(`import "./missing.js";`),
  /Cannot find module '.*t[\\/]subprocess[\\/]missing\.js' imported from .*imports\.t\.js/,
  "a missing import names the calling file",
);

const TYPED = `import { fail } from "proofmark";
  import { name } from "./name.mts";
  interface Unused {
    line: number;
  }
  wantTest("fail", name, ...failDiag(name, { line: 7 }));
  fail(name as string);`;
const typed = { lang: "ts", files: { "name.mts": `export const name: string = "typed";` } };
await testscriptOk(TYPED, 1, "TypeScript, with its lines unshifted", typed);
await rejects(
  TYPED.replace("line: 7", "line: 4"),
  1,
  /<- wantTest\('fail', 'typed'\) at script\.mts line 6$/m,
  "also in a report",
  typed,
);
is(
  await said({ file: "a.ts" }, { files: { "a.ts": "console.log(1 as number)" } }),
  "1",
  "a file's name says that it is TypeScript",
);

// This runs where no tsx can be found, in a Node that strips no types.
const alone = runJs(
  `await runScript("", { lang: "ts" }).catch((error) => console.log(error.name, error.message));`,
  {
    flags: process.features.typescript ? ["--no-experimental-strip-types"] : [],
    env: { NODE_PATH: "" },
  },
);
like(
  alone.stdout,
  /^UsageError Node [\d.]+ cannot run this TypeScript by itself\. Install tsx \(npm install --save-dev tsx\), or use Node 22\.18 or later\.$/m,
  "without either, it says what to install",
);

doneTesting();
