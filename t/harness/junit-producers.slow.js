// The JUnit report on what real runners print: a suite with a pass, a failure and a skip, and a name used twice.
import { join } from "node:path";
import { doneTesting, is, like, subtest } from "proofmark";
import { command, project, ROOT } from "../support/project.js";
import { casesOf, schemaFaults } from "./xml.js";

const described = (from) => `import assert from "node:assert"; ${from}
  describe("suite", () => {
    it("same", () => {});
    it("same", () => assert.equal(1, 2, "the reason"));
    it.skip("later", () => {});
  });`;
const nested = (separator, ...around) =>
  ["pass: same", "failure: same (2)", "skipped: later"].map((line) =>
    line.replace(": ", `: ${around.map((name) => name + separator).join("")}`),
  );
const bin = (path, ...args) => [
  "--exec",
  [process.execPath, join(ROOT, "node_modules", path), ...args].join(" "),
];

const PRODUCERS = {
  tape: {
    code: `import test from "tape";
      test("suite", (t) => { t.equal(1, 1, "same"); t.equal(1, "the reason", "same"); t.skip("later"); t.end(); });`,
    cases: nested(""),
  },
  "node-tap": {
    code: `import t from "tap";
      t.test("suite", async (t) => { t.equal(1, 1, "same"); t.equal(1, "the reason", "same"); t.skip("later"); });`,
    cases: nested(" > ", "suite"),
  },
  "node:test": {
    code: described('import { describe, it } from "node:test";'),
    cases: nested(" > ", "suite"),
  },
  Proofmark: {
    code: `import { doneTesting, is, skip, subtest } from "proofmark";
      subtest("suite", () => { is(1, 1, "same"); is(1, "the reason", "same"); skip("later"); }); doneTesting();`,
    cases: nested(" > ", "suite").with(2, "skipped: suite > test 3"),
  },
  Mocha: { code: described(""), flags: bin("mocha/bin/mocha.js", "-R tap"), cases: nested(" ", "suite") },
  "Mocha's TAP 13": {
    code: described(""),
    flags: bin("mocha/bin/mocha.js", "-R tap -O tapVersion=13"),
    cases: nested(" ", "suite"),
  },
  Vitest: {
    code: described('import { describe, it } from "vitest";'),
    flags: bin("vitest/vitest.mjs", "run --reporter=tap"),
    cases: nested(" > ", "a.test.mjs", "suite"),
  },
  "Vitest's flat TAP": {
    code: described('import { describe, it } from "vitest";'),
    flags: bin("vitest/vitest.mjs", "run --reporter=tap-flat"),
    cases: nested(" > ", "a.test.mjs", "suite"),
  },
};

for (const [name, { code, flags = [], cases }] of Object.entries(PRODUCERS)) {
  await subtest(name, async () => {
    project({ "a.test.mjs": code, "package.json": "{}" }, ["tape", "tap", "vitest", "proofmark"]);
    const { exitCode, stdout } = await command(["--formatter=junit", ...flags, "a.test.mjs"]);
    const found = casesOf(stdout);
    is([exitCode, schemaFaults(stdout)], [1, []], "the run fails, and the report fits the schema");
    is(
      found.map(({ tag, name }) => `${tag}: ${name}`),
      cases,
    );
    like(found[1].text, /the reason/, "the failure holds its text");
  });
}

doneTesting();
