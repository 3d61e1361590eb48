import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, resolve } from "node:path";
import { doneTesting, is, like, subtest, unlike } from "proofmark";
import { runNode, runUnder } from "../support/runners.js";

const FIXTURE = "t/tables/fixtures/tables.cjs";
const source = readFileSync(FIXTURE, "utf8").split("\n");
const titles = ({ tests }, passed) =>
  Object.keys(tests)
    .filter((title) => tests[title].ok === passed)
    .map((title) => basename(title));
const SOUND = [
  "toBeEven passes: 2",
  "toBeEven fails: odd",
  "toBeEven refuses: '2'",
  "toBeEven audit",
  "program.sh",
];
const FAULTY = [1, 3, 5].map((n) => `faulty fails: ${n}`);

// Inside the package, so that the file finds "proofmark" by name.
mkdirSync(".tmp", { recursive: true });
const scratch = resolve(mkdtempSync(".tmp/tables-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

for (const runner of ["jest", "vitest", "mocha", "node --test"]) {
  subtest(runner, () => {
    const folder = mkdtempSync(`${scratch}/`);
    const [file, programs] = [`${folder}/tables.cjs`, `${folder}/programs`];
    copyFileSync(FIXTURE, file);
    mkdirSync(programs);
    writeFileSync(`${programs}/program.sh`, "echo one");
    const hasSnapshots = ["jest", "vitest"].includes(runner);
    const run = (env, args) => runUnder(runner, file, { args, env: { PROGRAMS: programs, ...env } });
    const records = () =>
      readdirSync(`${folder}/__snapshots__`).map((name) => `${folder}/__snapshots__/${name}`);
    const recorded = () =>
      records()
        .map((path) => readFileSync(path, "utf8"))
        .join("");
    const update = (env) => run({ ...env, PROOFMARK_UPDATE: "1" }, hasSnapshots ? ["-u"] : []);

    is(titles(update(), true), SOUND, "each case is a test");
    like(
      records()[0],
      hasSnapshots ? /\.snap$/ : /tables\.cjs\.toBeEven\.expected$/,
      "where the messages are",
    );
    like(recorded(), /<red>3<\/red>/, "with their colours, though the terminal has none");
    const again = run({ FORCE_COLOR: "1", CI: "1" });
    is([again.exitCode, titles(again, true)], [0, SOUND], "they match in a terminal with colour");

    writeFileSync(`${programs}/program.sh`, "echo two");
    const faulty = run({ FAULT: "colours", CI: "1" });
    const red = [...SOUND.slice(0, 2), ...FAULTY, "a table inside a test", "program.sh"];
    const unrecorded = ["faulty passes: 4", "faulty fails: 0"];
    is(titles(faulty, false).sort(), [...red, ...unrecorded].sort(), "faults fail their own tests");
    for (const [title, { message }] of Object.entries(faulty.tests)) {
      if (!red.includes(basename(title))) continue;
      const line = /^ +at .*tables\.cjs:(\d+)/m.exec(message)?.[1];
      is(source[line - 1]?.split("// ")[1], basename(title), `${basename(title)} points at its row`);
    }

    is(
      titles(update({ FAULT: "colours" }), false),
      [...FAULTY, "a table inside a test"],
      "updating mends no verdict",
    );
    like(recorded(), /<green>3<\/green>/, "but takes the new messages");
    unlike(recorded(), /not implemented|Cannot read/, "and no crash");
  });
}

const CONCURRENT = `const { testMatcher } = require("proofmark");
const m = (n) => ({ pass: false, message: () => (n === 3 ? process.env.WORD : "no") });
testMatcher({ m }, { test: test.concurrent, fails: [[1], [2], [3], [4]], snapshot: true, audit: false });`;
writeFileSync(`${scratch}/concurrent.cjs`, CONCURRENT);
for (const runner of ["jest", "vitest"]) {
  const run = (WORD, args) => runUnder(runner, `${scratch}/concurrent.cjs`, { args, env: { WORD } });
  run("one", ["-u"]);
  is(
    titles(run("two"), false),
    ["m fails: 3"],
    `${runner}: among concurrent cases, a snapshot fails its own`,
  );
}

const HOOK = `const { testAssertion } = require("proofmark");
describe("suite", () => {
  before(() => testAssertion("a", { assert: () => true, fails: [[1]], audit: false }));
  it("passes", () => {});
});`;
writeFileSync(`${scratch}/hook.cjs`, HOOK);
like(
  runUnder("mocha", `${scratch}/hook.cjs`).fileErrors,
  /testAssertion was called after Mocha had begun to run/,
  "a table in a hook is refused, since Mocha would drop its tests",
);

const script = (name, text) => {
  const table = `testAssertion("a", { test, assert: (n) => n === 2, passes: [[2]], fails: [[3], [2, 0]], audit: false });`;
  writeFileSync(`${scratch}/${name}.js`, `import { testAssertion } from "proofmark";\n${text}\n${table}`);
  return `${scratch}/${name}.js`;
};
for (const [runner, args] of Object.entries({
  tape: [script("tape", `import test from "tape";`)],
  "node-tap": [script("tap", `import { test } from "tap";`)],
  QUnit: ["node_modules/qunit/bin/qunit.js", script("qunit", `const { test } = QUnit;`)],
  "node:test": ["--test-reporter=tap", script("node", `import { test } from "node:test";`)],
})) {
  const { exitCode, stdout } = runNode(args);
  const points = [...stdout.matchAll(/^((?:not )?ok) \d+ (?:- )?(a \w+: [\d, ]*\d)/gm)].map((found) =>
    found.slice(1),
  );
  is(
    [exitCode, points],
    [
      1,
      [
        ["ok", "a passes: 2"],
        ["ok", "a fails: 3"],
        ["not ok", "a fails: 2, 0"],
      ],
    ],
    `the option test, from ${runner}`,
  );
  if (runner === "node:test")
    like(stdout, /location: '.*node\.js:3:1'/, "which takes the table for the test's place");
}

doneTesting();
