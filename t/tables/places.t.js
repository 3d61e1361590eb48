// Each row that is to be blamed ends in a comment with its argument, and each call in one with its name.
import { readFileSync } from "node:fs";
import { doneTesting, is, runTests, testAssertion } from "proofmark";

const source = readFileSync(import.meta.filename, "utf8").split("\n");
const options = { assert: () => false, audit: false };
const blamed = async (table) =>
  (await runTests(table)).results.map(({ line }) => /\/\/ (\w+)$/.exec(source[line - 1])?.[1]);

const hoisted = [
  [1], // one
  [2], // two
];
const whole = {
  ...options,
  passes: [
    [1], // first
  ],
};
const passes = [
  [1], // shorthand
];
const reversed = [[1], [2]].reverse();

// prettier-ignore
const tables = [
  [["text", "regexp", "template", "object"], () => testAssertion("a", {
    ...options,
    passes: [
      /* ], */ ["],[", '"'], // text
      [/[\],]/], // regexp
      [`${[1, 2]},]${"}"}`], // template
      { // object
        args: () => [{ passes: [] }],
      },
    ],
  })],
  [["one", "two"], () => testAssertion("a", { ...options, passes: hoisted })],
  [["first"], () => testAssertion("a", whole)],
  [["shorthand"], () => testAssertion("a", { ...options, passes })],
  [["spread", "spread"], () => testAssertion("a", { ...options, passes: [ // spread
    ...[], ...hoisted] })],
  [["mapped"], () => testAssertion("a", { ...options, passes: [ // mapped
    1].map((n) => [n]) })],
  [["reversed", "reversed"], () => testAssertion("a", { ...options, passes: reversed })], // reversed
  [["replaced"], () => testAssertion("a", { passes: [ // replaced
    [5]], ...whole })],
];
for (const [lines, table] of tables) is(await blamed(table), lines, `it blames ${lines.join(", ")}`);

doneTesting();
