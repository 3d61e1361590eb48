// Which host a process gets.
import { doneTesting, is, like, setHost, testWrap } from "proofmark";
import { runNode } from "../support/runners.js";

const run = (source, options) => runNode(["--input-type=module", "-e", source], options);
const script = `import { pass, doneTesting } from "proofmark"; pass("plain"); doneTesting();`;
const plain = { exitCode: 0, stdout: "ok 1 - plain\n1..1\n", stderr: "" };

for (const library of ["expect", "vitest", "mocha", "tape", "uvu"]) {
  is(run(`import "${library}"; ${script}`), plain, `importing ${library} makes no runner`);
}

const env = { NODE_TEST_CONTEXT: "child-v8", JEST_WORKER_ID: "1", VITEST: "true", MOCHA_WORKER_ID: "0" };
is(run(script, { env }), plain, "nor does a runner's environment");

is(
  run(`import { mock } from "node:test"; import { setHost } from "proofmark"; setHost("tap"); ${script}`),
  plain,
  'setHost("tap") overrides',
);

const thrown = run(`import { setHost, pass, fail } from "proofmark"; setHost("throw"); pass(); fail("no");`);
is([thrown.exitCode, thrown.stdout], [1, ""], 'setHost("throw") prints no TAP');
like(thrown.stderr, /AssertionError\b.*: Failed test 'no'/, "and throws");
is(testWrap(setHost)("jest").error.message, 'The host must be "tap" or "throw", but got \'jest\'.');

const lookalike = run(`globalThis.describe = globalThis.it = globalThis.afterEach = () => {}; ${script}`);
is(lookalike, { ...plain, stdout: "" }, "the globals of Mocha's kind make a throwing host");

const inOrder = runNode([
  "--test-reporter=tap",
  "-e",
  `const { plan, pass } = require("proofmark");
  require("node:test").test("short", async () => { await null; plan(2); pass(); });`,
]);
like(inOrder.stdout, /^not ok 1 - short$/m, "node:test is followed when it is required second");

const both = `import * as esm from "proofmark"; import { createRequire } from "node:module";
  const cjs = createRequire(import.meta.url)("proofmark");`;
is(
  run(`${both} esm.pass("a"); cjs.isnt(esm.pass, cjs.pass, "b");
    esm.checkTest(() => cjs.fail(), { ok: false }, "c");
    cjs.testOut("ok 1"); esm.pass(); esm.testTest("d"); cjs.doneTesting(4);`),
  { ...plain, stdout: "ok 1 - a\nok 2 - b\nok 3 - c\nok 4 - d\n1..4\n" },
  "the two builds share one hub",
);
is(
  run(`${both} import test from "node:test"; test(() => { esm.plan(2); cjs.pass(); esm.pass(); });`).exitCode,
  0,
  "and one runner",
);

doneTesting();
