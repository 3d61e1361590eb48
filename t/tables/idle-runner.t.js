// A script that hands its table to a runner, which then runs nothing, or sets no exit code.
import { doneTesting, is, like, runScript } from "proofmark";

const table = (holds) =>
  `testAssertion("a", { test, audit: false, assert: ${holds}, passes: [[1]], fails: [[0]] });`;
const [RIGHT, WRONG] = [table("(n) => n > 0"), table("() => true")];
const SWALLOWS = `const bodies = []; const test = (_, body) => void bodies.push(body);`;
const RUN = `for (const body of bodies) await body().catch(() => {});`;
const UVU = `import { test } from "uvu";`;
const NOT_RUN = /No test of the table at .* line 2 was run/;

const CASES = [
  ["uvu that is never started", `${UVU}\n${RIGHT}`, 1, NOT_RUN],
  ["QUnit without its command", `import { test } from "qunit";\n${RIGHT}`, 1, NOT_RUN],
  ["a failure that is swallowed", `${SWALLOWS} ${WRONG} ${RUN}`, 1, /The test "a fails: 0" failed/],
  [
    "a second suite that is not",
    `import { suite } from "uvu"; let test = suite(); ${RIGHT} test.run();\ntest = suite(); ${RIGHT}`,
    1,
    NOT_RUN,
  ],
  [
    "a test that never ends",
    `${SWALLOWS} ${table("() => new Promise(() => {})")} bodies[0]();`,
    1,
    /"a passes: 1" never ended/,
  ],
  [
    "in a script with checks of its own",
    `import { doneTesting, pass } from "proofmark"; pass(); doneTesting(); ${SWALLOWS} ${WRONG} ${RUN}`,
    1,
    /"a fails: 0" failed/,
  ],
  ["the same runner, with a sound table", `${SWALLOWS} ${RIGHT} ${RUN}`, 0, /^$/],
  ["uvu that is started", `${UVU} ${RIGHT} test.run();`, 0, /^$/],
  [
    "tape, told to run another test",
    `import test from "tape"; ${RIGHT} test.only("b", (t) => t.end());`,
    0,
    /^$/,
  ],
  ["node:test, told to skip", `import { skip as test } from "node:test"; ${RIGHT}`, 0, /^$/],
  ["with the host set", `${UVU} setHost("throw"); ${RIGHT}`, 0, /^$/],
];
const runs = await Promise.all(
  CASES.map(([, source]) => runScript(`import { setHost, testAssertion } from "proofmark"; ${source}`)),
);
for (const [index, [name, , exitCode, stderr]] of CASES.entries()) {
  is(runs[index].exitCode, exitCode, name);
  like(runs[index].stderr, stderr, "and what it says");
}

doneTesting();
