import { doneTesting, is } from "proofmark";
import { parseTap } from "proofmark/tap";
import { askTapParser, outline, produce } from "./peers.js";

const FIXTURES = "t/tap/fixtures";
const START = "passes skipped#skip unfinished#todo";
const MOCHA = `node_modules/mocha/bin/mocha.js -R tap ${FIXTURES}/mocha.js`;
const VITEST = `node_modules/vitest/vitest.mjs run --root ${FIXTURES}`;
const failure = (tests) =>
  tests.filter(({ ok }) => !ok).map((test) => (test.subtests ? failure(test.subtests) : test))[0];

// name, arguments, the outline of a failing run, and a key of the failure's YAML
const PRODUCERS = [
  ["tape", `${FIXTURES}/tape.js`, `${START} compares!`, "operator"],
  ["node-tap", `${FIXTURES}/node-tap.js`, `${START} outer!(inner!(compares!))`, "diff"],
  ["node:test", `--test-reporter=tap ${FIXTURES}/node-test.js`, `${START} outer!(compares!)`, "expected"],
  ["QUnit", `node_modules/qunit/bin/qunit.js ${FIXTURES}/qunit.js`, `${START} compares!`, "actual"],
  ["Mocha", MOCHA, "passes skipped#skip compares!"],
  ["Mocha's TAP 13", `${MOCHA} -O tapVersion=13`, "passes skipped#skip compares!", "message"],
  ["Vitest", `${VITEST} --reporter=tap`, `vitest.js!(${START} outer!(compares!))`, "error"],
];
for (const [name, args, expected, key] of PRODUCERS) {
  for (const failing of [false, true]) {
    const text = produce([process.execPath, ...args.split(" ")], failing);
    const { ok, tests, problems } = parseTap(text);
    const title = `${name}, ${failing ? "failing" : "passing"}`;
    is(
      [ok, outline(tests), problems],
      [!failing, failing ? expected : expected.replaceAll("!", ""), []],
      title,
    );
    is([ok, tests.length], askTapParser(text), `${title}: tap-parser agrees`);
    if (failing && key) is(key in failure(tests).yaml, true, `${title}: the YAML is read`);
  }
}

doneTesting();
