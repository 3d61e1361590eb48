import { chmodSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, is, like, subtest } from "proofmark";
import { command, PASSES, prints, project, start } from "../support/project.js";

const says = (code) => `console.log("1..1\\nok 1 - " + ${code});`;
const said = async (args, options) => /^ok 1 - (.*)/m.exec((await command(args, options)).stdout)?.[1];
const verdicts = async (args) => {
  const { files } = JSON.parse((await command(`--formatter=json -j2 ${args}`)).stdout);
  return Object.fromEntries(
    files.map(({ file, ok, failed, problems }) => [file, ok || [...failed, ...problems]]),
  );
};

await subtest("JavaScript and TypeScript", async () => {
  const folder = project(
    {
      "node.js": `#!/no/such/node\n${says("process.execPath")}`,
      "-dash.js": says("process.argv.slice(2)"),
      "typed.ts": `const kind: string = "typed"; ${says("kind")}`,
      "env.js": says("[process.env.HARNESS_ACTIVE, process.env.TEST_VERBOSE]"),
      "include.cjs": says('require("found")'),
      "lib/found.js": 'module.exports = "in lib";',
      "path.js": says("process.env.PERL5LIB"),
    },
    ["tsx"],
  );
  is(await said("-v node.js"), process.execPath, "run with this Node");
  is(await said(["-v", "--", "-dash.js", "::", "a b", "-v"]), "a b,-v", "with the arguments after ::");
  is(await said("-v typed.ts"), "typed", "TypeScript");
  is(await said("-v env.js"), "1,1", "HARNESS_ACTIVE and TEST_VERBOSE");
  like((await command("--formatter=tap env.js")).stdout, /ok 1 - 1,$/m, "no TEST_VERBOSE without -v");
  is(await said("-vl include.cjs"), "in lib", "-l reaches require");
  const folders = ["lib", "blib/lib", "blib/arch", "x"].map((name) => join(folder, name));
  is(
    await said("-vlb -I x path.js", { env: { PERL5LIB: "old" } }),
    [...folders, "old"].join(":"),
    "and PERL5LIB",
  );
});

await subtest("TypeScript that this Node cannot run fails alone", async () => {
  project({ "a.tsx": "", "b.t": PASSES });
  const found = await verdicts("a.tsx b.t");
  like(found["a.tsx"].join(), /^Node .* cannot run this TypeScript by itself\. Install tsx/);
  is(found["b.t"], true);
});

await subtest("files written for node:test, tape and node-tap", async () => {
  const bodies = {
    node: (n) => `import { describe, it } from "node:test"; import assert from "node:assert";
      describe("suite", () => { it("noisy", () => console.log("hello")); it("sums", () => assert.equal(${n}, 1)); });
      it.skip("skipped"); it("unfinished", { todo: true }, () => assert.fail());`,
    tape: (n) =>
      `import test from "tape"; test("sums", (t) => { t.deepEqual([${n}], [1]); t.skip("no"); t.end(); });`,
    tap: (n) =>
      `import t from "tap"; t.test("sums", async (t) => t.same({ a: ${n} }, { a: 1 })); t.todo("later");`,
  };
  const files = Object.entries(bodies).flatMap(([name, body]) => [
    [`t/${name}-pass.test.mjs`, body(1)],
    [`t/${name}-fail.test.mjs`, body(2)],
  ]);
  project({ ...Object.fromEntries(files), "package.json": "{}" }, ["tape", "tap"]);
  const expected = files.map(([file]) => [file, file.includes("pass") || [1, "Non-zero exit status: 1"]]);
  is(await verdicts(""), Object.fromEntries(expected));

  const env = {
    ...process.env,
    NODE_TEST_CONTEXT: "child-v8",
    NODE_OPTIONS: "--test-reporter=spec --no-warnings",
  };
  like(
    (await start("t/node-pass.test.mjs", { env }).ended).stdout,
    /Tests=3\nResult: PASS/,
    "whatever is inherited",
  );
});

await subtest("other programs", async () => {
  project({
    shell: prints(["1..1", "ok 1 - by its first line"]),
    "plain.txt": "1..1\nok 1 - plain\n",
    "lost.t": "#!/no/such/interpreter\n",
    "order.t": prints(["1..1"], "echo ok 1 >&2; echo '# after'"),
    locked: PASSES,
  });
  is(await said("-v shell"), "by its first line");
  is(await said(["-v", "--exec", "sed 's/plain/with exec/'", "plain.txt"]), "with exec");
  is(await said(["-ve", "", "shell"]), "by its first line", "--exec '' runs the file itself");
  like((await command("-vm order.t")).stdout, /^1..1\nok 1\n# after\nok$/m, "-m reads stderr, in order");
  is((await command("order.t")).exitCode, 1, "without it, stderr is not TAP");

  const why = async (args) => Object.values(await verdicts(args))[0];
  is(await why("plain.txt"), [
    "Cannot tell how to run plain.txt. Make it executable, or name a program with --exec.",
  ]);
  like((await why("lost.t")).join(), /^Cannot run ".*lost.t": the interpreter on its #! line was not found/);
  is(await why("-e no-such-program shell"), [
    'Cannot run "no-such-program": it was not found on the PATH (ENOENT).',
  ]);
  chmodSync("locked", 0o644);
  like((await why("--exec= locked")).join(), /it is not executable/);
  like(
    (await command(["shell", "::", "\0"])).stdout,
    /^Cannot run .*ERR_INVALID_ARG_VALUE/m,
    "spawn itself may throw",
  );
});

await subtest("recorded TAP", async () => {
  project({
    "a.tap": "1..2\nok 1\nnot ok 2",
    "b.TAP": Buffer.from("\ufeff1..1\r\nok 1\r\n", "utf16le"),
    "c.tap": "",
  });
  is(await verdicts("a.tap b.TAP c.tap"), {
    "a.tap": [2],
    "b.TAP": true,
    "c.tap": ["No plan found in TAP output"],
  });

  const piped = start("-");
  piped.child.stdin.end("1..1\nok 1\n");
  const stdout = "- .. ok\nAll tests successful.\nFiles=1, Tests=1\nResult: PASS\n";
  is(await piped.ended, { exitCode: 0, stdout, stderr: "" }, "- is stdin");
  like((await start("--timeout 0.1 -").ended).stdout, /^Timed out after 0.1 s\.$/m, "which may time out");
});

doneTesting();
