import { doneTesting, testscriptOk } from "proofmark";
import { rejects } from "./support.js";

const tape = (body) => `import test from "tape";
  test("a   title", (t) => { ${body}; t.end(); });`;

await testscriptOk(
  `import test from "tape";
  test("first\\ntitle", (t) => {
    wantTest("pass", "same", "# said");
    t.equal(1, 1, "same");
    t.comment("said");
    t.test("inner title", (t) => {
      wantTest("fail", "differs", "operator: equal", "expected: 2", /^at: .*script\\.mjs:8:/);
      t.equal(1, 2, "differs");
      t.end();
    });
  });
  test("skipped title", { skip: true }, () => {});
  test("todo title", { todo: true }, (t) => {
    wantTest("todo", "not yet");
    t.fail("not yet");
    t.end();
  });`,
  3,
  "tape: its titles, tallies and YAML need no declaration",
);
await rejects(
  tape(`wantTest("pass", "a"); t.pass("a"); t.comment("a title")`),
  1,
  /^\+ # a title$/m,
  "but a comment does, even one like a title",
);
await rejects(tape(`wantTest("pass", "a"); t.fail("a")`), 1, /^\+ not ok 1 a$/m, "and so does a failure");
await rejects(
  tape(`wantTest("fail", "a"); t.fail("a"); null.x`),
  1,
  /^The script crashed: TypeError/,
  "a crash is no failure, though both exit with 1",
);

const CJS = `const test = require("tape"); test("title", (t) => { wantTest("pass", "a"); t.pass("a"); t.end(); });`;
await testscriptOk(CJS, 1, "tape from CommonJS", { lang: "cjs" });
await testscriptOk(CJS, 1, "tape's own command", {
  lang: "cjs",
  command: [process.execPath, "node_modules/tape/bin/tape"],
});

await testscriptOk(
  `import { describe, it } from "node:test";
  wantTest("pass", "suite", "ok 1 - inner");
  describe("suite", () => it("inner", () => {}));
  wantTest("fail", "throws", "error: 'boom'");
  it("throws", () => { throw new Error("boom"); });`,
  2,
  "node:test",
);

await testscriptOk(
  `const { expect } = require("chai");
  wantTest("pass", "adds"); it("adds", () => expect(1 + 1).to.equal(2));`,
  1,
  "Mocha, through command",
  { lang: "cjs", command: [process.execPath, "node_modules/mocha/bin/mocha.js", "--reporter=tap"] },
);

await testscriptOk(
  `import t from "tap";
  wantTest("pass", "group"); t.test("group", async (t) => t.equal(1, 1));`,
  1,
  "node-tap",
);

await testscriptOk(`echo "1..1"; echo "not ok 1 - $1"; echo "# in \${0##*/}" >&2`, 1, "a shell script", {
  command: ["sh"],
  args: ["a"],
  want: [["fail", "a", "# in script.sh"]],
});

doneTesting();
