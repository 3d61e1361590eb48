// What a table takes from a real Vitest: its colours, its snapshots, its time limit and its soft assertions.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { doneTesting, is, like } from "proofmark";
import { runUnder } from "../support/runners.js";

// Inside the package, so that the file finds "proofmark" by name.
mkdirSync(".tmp", { recursive: true });
const folder = resolve(mkdtempSync(".tmp/under-vitest-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const [file, snap, RECORD] = ["tables.js", "__snapshots__/tables.js.snap", "own.expected"].map(
  (name) => `${folder}/${name}`,
);
copyFileSync("t/tables/fixtures/vitest-tables.js", file);
mkdirSync(`${folder}/__snapshots__`);
writeFileSync(snap, '// Vitest Snapshot v1\n\nexports[`toBeEven fails: 5 1`] = `"old words"`;\n');

const { tests, fileErrors } = runUnder("vitest", file, {
  args: ["--globals=false", "--update=new", "--pool=threads"],
  env: { RECORD, PROOFMARK_UPDATE: "1" },
});
const reports = (prefix) =>
  Object.entries(tests).flatMap(([title, { ok, message }]) =>
    title.startsWith(prefix) ? [ok ? "ok" : `${title}: ${message}`] : [],
  );
is(fileErrors, "", "the file runs");

is(reports("toPrint"), Array(8).fill("ok"), "this.utils prints in colour, though the terminal has none");
is(reports("afterwards"), ["ok"], "but only during the table's own calls");

is(
  readFileSync(snap, "utf8").match(/^exports.*/gm),
  [
    'exports[`toBeEven fails: 3 1`] = `"3 is odd"`;',
    'exports[`toBeEven fails: 5 1`] = `"old words"`;',
    'exports[`toBeEven passes: 2 > negated 1`] = `"2 is even"`;',
    'exports[`without expect fails: 7 1`] = `"7 is odd"`;',
  ],
  "messages go into Vitest's snapshots, from concurrent tests too, and without the option expect",
);
is(
  Object.keys(tests).filter((title) => /^(toBeEven|with)/.test(title) && !tests[title].ok),
  ["toBeEven fails: 5"],
  "a message that differs fails its own test",
);
const { message } = tests["toBeEven fails: 5"];
const line = /^Error: Snapshot .* mismatched\n +at .*tables\.js:(\d+)/.exec(message)?.[1];
like(readFileSync(file, "utf8").split("\n")[line - 1], /\/\/ toBeEven fails: 5$/, "and points at its row");
like(readFileSync(RECORD, "utf8"), /^\| 9 is odd$/m, "a table with a path keeps a record all the same");

is(reports("timeoutMs"), ["ok"], "timeoutMs takes the place of Vitest's limit");
is(tests["no timeoutMs passes: 1"].ok, false, "which holds otherwise");

is(reports("soft passes").concat(reports("soft fails")), ["ok", "ok"], "expect.soft gives a verdict");
is(reports("soft refuses"), ["ok"], "or a refusal");
is(reports("soft in a capture"), ["ok"], "a capture takes its failure too");
like(reports("soft outside")[0], /'first'[^]*'second'/, "and elsewhere it is left to Vitest");

doneTesting();
