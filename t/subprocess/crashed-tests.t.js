// A runner reports a test that crashed as `not ok`, just as one that failed.
import { checkTest, doneTesting, testscriptOk } from "proofmark";

const script = (tests) =>
  `import assert from "node:assert";\nimport { describe, test } from "node:test";\n${tests}`;

await testscriptOk(
  script(`
    wantTest("fail", "assertion");
    test("assertion", () => assert.equal(1, 2));
    wantTest("fail", "plain");
    test("plain", () => { throw new Error("no"); });
    wantTest("fail", "by name", /name: 'ReferenceError'/);
    test("by name", () => missing);
    wantTest("fail", "by message", /Cannot read properties/);
    test("by message", () => null.x);
    wantTest("fail", "suite");
    describe("suite", () => { test("inner", () => assert.fail()); });
  `),
  5,
  "failures, and crashes that are declared",
);

for (const [name, test, line] of [
  ["a ReferenceError", `test("a", () => missing)`, /name: 'ReferenceError'/],
  ["in a suite", `describe("a", () => { test("b", () => null.x); })`, /name: 'TypeError'/],
  ["a missing module", `test("a", () => import("not-installed"))`, /error: /],
  ["a timeout", `test("a", { timeout: 1 }, () => new Promise((done) => setTimeout(done, 200)))`, /timed out/],
]) {
  await checkTest(
    () => testscriptOk(script(`wantTest("fail", "a");\n${test}`), 1),
    {
      ok: false,
      diag: (diag) => diag.includes("A test crashed, which is not a failure.") && line.test(diag),
    },
    name,
  );
}

await checkTest(
  () => testscriptOk(`import t from "tap"; wantTest("fail", "a"); t.test("a", async () => missing);`, 1),
  { ok: false, diag: /A test crashed, which is not a failure/ },
  "under node-tap",
);

const qunit = (test, ...lines) => `import QUnit from "qunit";
  QUnit.reporters.tap.init(QUnit);
  wantTest("fail", "a", ${lines.map((line) => `${line},`).join("")} "# pass 0", "# skip 0", "# todo 0", "# fail 1");
  QUnit.test("a", ${test});
  QUnit.start();`;
const printing = (...block) =>
  `wantTest("fail", "a"); console.log(${JSON.stringify(["not ok 1 a", "  ---", ...block, "  ...", "1..1"].join("\n"))});`;
const mocha = (test) => `import Mocha from "mocha";
  const mocha = new Mocha({ reporter: "tap", reporterOption: { tapVersion: 13 }, timeout: 20 });
  mocha.suite.addTest(new Mocha.Test("a", ${test}));
  wantTest("fail", "a");
  mocha.run();`;
const tape = (name, body) =>
  `import test from "tape"; wantTest("fail", "${name}"); test("t", async (t) => { ${body} });`;
const [CRASHED, AGREES] = [{ ok: false, diag: /A test crashed, which is not a failure/ }, { ok: true }];
await Promise.all(
  [
    ["under QUnit", qunit("() => missing"), CRASHED],
    ["a timeout under QUnit", qunit("(assert) => { assert.timeout(1); assert.async(); }"), CRASHED],
    ["declared under QUnit", qunit("() => missing", /ReferenceError/), AGREES],
    ["a failure under QUnit", qunit("(assert) => assert.throws(() => null.x, RangeError)"), AGREES],
    ["under Mocha", mocha("() => null.x"), CRASHED],
    ["a timeout under Mocha", mocha("(done) => void done"), CRASHED],
    ["under any producer", printing("  stack: 'ReferenceError: x is not defined'"), CRASHED],
    [
      "a failure in a block that is no valid YAML",
      script(`wantTest("fail", "a"); test("a", () => assert.fail(\`it's "odd"\`));`),
      AGREES,
    ],
    [
      "a name that holds the error's words",
      script(`wantTest("fail", "an odd one"); test("an odd one", () => { throw new TypeError("odd"); });`),
      CRASHED,
    ],
    ["a pattern for any name, under tape", tape("a", "missing();").replace('"a"', "/./"), CRASHED],
    [
      "a system error that tape passes on",
      tape(
        "a",
        `await import("node:fs/promises").then(({ stat }) => stat("none")).catch((error) => t.error(error, "a"));`,
      ),
      AGREES,
    ],
    ["no error, under QUnit", qunit(`() => { throw "x"; }`), CRASHED],
    ["a plain error under QUnit", qunit(`() => { throw new Error("odd"); }`), AGREES],
    ["no error, under Mocha", mocha(`() => { throw "x"; }`), CRASHED],
    ["a refusal", printing("  stack: 'TypeError: it must be a number'"), CRASHED],
    ["an error that was written", printing("  stack: 'Error: it is odd'"), AGREES],
    ["a system error", mocha(`() => process.getBuiltinModule("fs").readFileSync("none")`), CRASHED],
    [
      "an error of Node's",
      script(`wantTest("fail", "a"); test("a", () => assert.match(/a/, "a"));`),
      CRASHED,
    ],
    [
      "a missing command",
      script(
        `import { execSync } from "node:child_process"; wantTest("fail", "a"); test("a", () => void execSync("./none", { stdio: "pipe" }));`,
      ),
      CRASHED,
    ],
    [
      "a test of node-tap that never ends",
      `import t from "tap"; wantTest("fail", "a"); t.test("a", () => {});`,
      CRASHED,
    ],
    [
      "a crash that tape passes on",
      tape("a", `try { missing(); } catch (error) { t.error(error, "a"); }`),
      CRASHED,
    ],
    [
      "one that is in its result's name",
      tape("ReferenceError: missing is not defined", "missing();"),
      AGREES,
    ],
    ["an assertion's own error", printing("  operator: throws", "  stack: 'ReferenceError: x'"), AGREES],
  ].map(([name, source, expected]) => checkTest(() => testscriptOk(source, 1), expected, name)),
);

doneTesting();
