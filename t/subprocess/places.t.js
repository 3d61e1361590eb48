import { checkTest, doneTesting, failDiag, is, lineNum, runScript, testscriptOk } from "proofmark";
import { rejects, verbatim } from "./support.js";

const header = (place, margin = "#   ") => `not ok 1 - a\n${margin}Failed test 'a'\n${margin}at ${place}.`;
const here = "t/subprocess/places.t.js";

// the output, failDiag's options, whether they match
const HEADERS = [
  [header("lib/x.js line 3"), {}, true],
  [header("lib/x.js line three"), {}, false],
  [header("script.mjs line 3"), { line: 3 }, true],
  [header("script.mjs line 33"), { line: 3 }, false],
  [header("lib/x.js line 3"), { line: 3 }, false],
  [header("lib/script.mjs line 3"), { line: 3 }, false],
  [header("lib/x.js line 3"), { file: "x.js" }, true],
  [header("lib/x.js line 3"), { file: "./lib/x.js", line: 3 }, true],
  [header("lib/ax.js line 3"), { file: "x.js" }, false],
  [header("lib/x-js line 3"), { file: "x.js" }, false],
  [header(`${here} line 3`), { file: import.meta.url }, true],
  [header(`${import.meta.filename} line 3`), { file: import.meta.filename }, true],
  [header("x.js line 3", "#     "), { inGroup: true }, true],
  [header("x.js line 3", "#     "), {}, false],
  [header("x.js line 3"), { inGroup: true }, false],
  [header("x.js line 3").replace("'a'", "'b'"), {}, false],
  [header("x.js line 3").replace("Failed", "Failed (TODO)"), {}, false],
  [`${header("x.js line 3")} And more.`, {}, false],
];
for (const [index, [output, place, matches]] of HEADERS.entries()) {
  const options = verbatim(["fail", "a", ...failDiag("a", place)]);
  if (matches) await testscriptOk(output, 1, `failDiag takes header ${index}`, options);
  else await rejects(output, 1, /^- .*<- failDiag$/m, `failDiag refuses header ${index}`, options);
}

for (const [place, shown] of [
  [{}, "(any file) line (any)"],
  [{ line: 2 }, "(the script) line 2"],
  [{ file: "x.js" }, "x.js line (any)"],
]) {
  const row = `- #   Failed test at ${shown}.  <- failDiag`;
  await rejects(
    "not ok 1",
    1,
    (diag) => diag.includes(row),
    row,
    verbatim(["fail", undefined, ...failDiag(undefined, place)]),
  );
}

await testscriptOk(
  `import { check } from "./lib/check.mjs";
  wantTest("fail", "a", ...failDiag("a", { file: "lib/check.mjs", line: 2 }), "# " + import.meta.filename);
  check(import.meta.filename);`,
  1,
  "temporary files are named without their folder, in output and declarations alike",
  {
    cwd: ".",
    files: {
      "lib/check.mjs": `import { fail } from "proofmark";\nexport const check = (why) => fail("a", why);`,
    },
  },
);

await testscriptOk({ file: "t/subprocess/fixtures/declaring.js" }, 1, "in a file, a line is that file's");
await testscriptOk(
  { file: new URL("fixtures/declaring.js", import.meta.url) },
  1,
  "wherever it runs, and mapped or not",
  { cwd: "t", mapLocations: true },
);

await testscriptOk(
  `
  import { fail } from "proofmark";
  wantTest("fail", "mapped", ...failDiag("mapped", { line: ${lineNum(1)} }));
  fail("mapped");
  `,
  1,
  "under mapLocations, a line is the calling file's",
  { mapLocations: true },
);

const astray = `wantTest("pass", "elsewhere"); console.log("ok 1");`;
const declaredAt = new RegExp(`<- at ${here} line ${lineNum(-1)}$`, "m");
await checkTest(
  () => testscriptOk(astray, 1, "", { mapLocations: true }),
  { ok: false, diag: declaredAt },
  "and so is the place of a declaration",
);

const files = { "where.mjs": `export default () => console.log(new Error().stack.split("\\n")[2].trim());` };
const placesIn = async (source) =>
  (await runScript(source, { files, mapLocations: true })).stdout.replace(/:\d+$/gm, "");

const first = lineNum(1);
const apart = `import where from "./where.mjs";
${"\n".repeat(2)}
where(); // below a line that grew
`;
is(await placesIn(apart), `at ${here}:${first + 2}\n`, "a script is found far from the call");
const oneLine = "import where from './where.mjs';\nwhere(1);\nwhere(2);";
const bothPlaces = `at ${here}:${lineNum(-1)}\n`.repeat(2);
is(await placesIn(oneLine), bothPlaces, "or all on one line");

const built = "\nconsole.LOG('script.mjs line 2, myscript.mjs:2')".toLowerCase();
const { stdout } = await runScript(built, { mapLocations: true });
is(stdout, `${here} line ${lineNum()}, myscript.mjs:2\n`, "one that is not in the file starts at the call");

doneTesting();
