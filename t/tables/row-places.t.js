// A failure points at its row however the source is laid out, and at the call where the source leaves a doubt.
import { writeFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { doneTesting, is, runTests, testAssertion } from "proofmark";
import { scratchFolder } from "../support/scratch.js";

const folder = scratchFolder("row-places");
const wrong = { assert: (n) => n === "fails", audit: false };
let files = 0;

/** Runs the body of a function from a file, and gives the source from each blamed place to the end of its line. */
async function blamed(body) {
  const [filename, source] = [`${folder}/${++files}.js`, `(pm, wrong) => {\n${body}\n}`];
  writeFileSync(filename, source);
  const table = runInThisContext(source, { filename });
  const { events } = await runTests(() => table({ testAssertion }, wrong));
  return events.map(({ stack }) => {
    const [, line, column] = /\.js:(\d+):(\d+)/.exec(stack);
    return source.split(/[\r\n]/)[line - 1].slice(column - 1);
  });
}
const CALL = 'testAssertion("a", { ...wrong,';
const table = (fields) => `return pm.${CALL}\n${fields}\n});`;

is(
  await blamed(table('  passes: [[1], [2]],\n  fails: [["fails"]],')),
  ["[1], [2]],", "[2]],", '["fails"]],'],
  "rows that share a line, in a table with two lists",
);
is(await blamed(table("passes: [/* a\nbc */ [1]]")), ["[1]]"], "a row after a comment of two lines");
is(await blamed(table("passes: [\r[1],\r[2]]")), ["[1],", "[2]]"], "lines that end in a carriage return");
for (const template of ["`a${1}b`", "`\\${`", "`}`", "`${1}\\`${2}`"]) {
  const rows = await blamed(table(`passes: [\n[${template}],\n[2]]`));
  is(rows, [`[${template}],`, "[2]]"], `a row with ${template} in it`);
}
is(
  await blamed(`const { testAssertion } = pm; return ${CALL}\npasses: [[1]]\n});`),
  ["[1]]"],
  "a call on the line that imports it",
);

is(await blamed(table("passes: [...[[1]], [2]]")), [CALL, CALL], "a list with a spread among its rows");
is(await blamed(table("passes: (wrong.audit ? [[1]] : [[2]])")), [CALL], "a list that is chosen");
is(
  await blamed(`{ const rows = [[1]]; }\nconst rows = [[2]];\n${table("passes: rows")}`),
  [CALL],
  "a list whose name two constants have",
);

doneTesting();
