import { readFileSync } from "node:fs";
import { doneTesting, is, runTests } from "proofmark";
import { tables } from "./fixtures/placed-tables.js";

const source = readFileSync("t/tables/fixtures/placed-tables.js", "utf8").split("\n");
const blamed = async (table) =>
  (await runTests(table)).results.map(({ line }) => /\/\/ (\w+)$/.exec(source[line - 1])?.[1]);

for (const [lines, table] of tables) is(await blamed(table), lines, `it blames ${lines.join(", ")}`);

doneTesting();
