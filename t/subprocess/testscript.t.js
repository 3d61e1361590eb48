import {
  checkTest,
  doneTesting,
  is,
  like,
  lineNum,
  runScript,
  testOut,
  testscriptOk,
  testTest,
} from "proofmark";
import { mismatch, MISMATCH, rejects } from "./support.js";

const GOOD = `
  import { ok } from "proofmark";
  wantTest("pass", "first");
  ok(true, "first");
  wantTest("fail", "second", ...failDiag("second"), "# because");
  ok(false, "second", "because");
`;

testOut("ok 1 - my script");
const passed = await testscriptOk(GOOD, 2, "my script");
testTest("a script that does what it declared gives one passing result, and nothing else");
is(passed, true, "and the promise gives true");

let verdict;
await checkTest(
  async () => (verdict = await testscriptOk(GOOD.replace('"because")', '"since")'), 2, "my script")),
  {
    ok: false,
    name: "my script",
    line: lineNum(-4),
    depth: 1,
    diag: mismatch([
      "  ok 1 - first               <- wantTest('pass', 'first') at script.mjs line 3",
      "  not ok 2 - second          <- wantTest('fail', 'second') at script.mjs line 5",
      "  #   Failed test 'second'   <- failDiag",
      "  #   at script.mjs line 6.  <- failDiag",
      "- # because                  <- declared",
      "+ # since",
    ]),
  },
  "a failure blames the caller, and tells which declaration took which line",
);
is(verdict, false, "and the promise gives false");

await testscriptOk(
  `import { diag, doneTesting, fail, note, pass, skip, subtest, todo } from "proofmark";
  wantTest("pass"); pass();
  wantTest("fail", undefined, ...failDiag(undefined, { line: 3 })); fail();
  wantTest("skip", "no network"); wantTest("skip", /net/); skip("no network", 2);
  wantTest("todo", "later", ...failDiag("later")); todo("soon", () => fail("later"));
  wantTest("todo_pass", "early"); todo("soon", () => pass("early"));
  wantTest("todo_skip", "never"); todo("soon", () => skip("never"));
  wantTest("fail", "a # b\\nc", ...failDiag("a # b\\nc")); fail("a # b\\nc");
  wantTest("pass", "talks", "# one\\n# two", /^# th/, "/FOUR/i"); pass("talks"); diag("one"); note("two"); diag("three\\nfour");
  wantTest("fail", "outer", ...failDiag("inner"), "# why", ...failDiag("outer"));
  subtest("outer", () => { pass("quiet"); fail("inner", "why"); });
  doneTesting();`,
  10,
  "every kind of result, and every kind of line",
);

await testscriptOk(
  `import { fail, failDiag as header, plan, wantTest as want } from "proofmark";
  plan(2);
  want("fail", "a", ...header("a", { line: 4 })); want("fail", "b", ...header("b", { line: 5 }));
  fail("a");
  fail("b");`,
  2,
  "wantTest and failDiag can be imported, and may come well before their results",
);

await rejects(
  `import { wantTest } from "proofmark";\nwantTest("fail", "a");\nconsole.log("ok 1 - a");`,
  1,
  mismatch(["- wantTest('fail', 'a')  <- at script.mjs line 2", "+ ok 1 - a"]),
  "an imported wantTest knows its line too",
);

await rejects(
  `console.log("ok 1");`,
  1,
  `${MISMATCH}\ndiff (- expected, + got):\n+ ok 1\nNothing was declared. Call wantTest in the script, or give the option "want".`,
  "a script that declares nothing",
);
await rejects("", 1, "The script gave 0 results, but the plan is 1.", "an empty script");

await rejects(
  `import { diag, pass } from "proofmark";
  wantTest("pass", "a", "# late"); wantTest("pass", "b");
  pass("a"); pass("b"); diag("late");`,
  2,
  /^- # late +<- declared\n {2}ok 2 - b .*\n\+ # late$/m,
  "a diagnostic on stderr belongs to the result before it",
);

for (const write of [
  `console.error("ok 1")`,
  `process.stderr.write(Buffer.from("ok 1\\n"))`,
  `fs.writeSync(2, "ok 1\\n")`,
]) {
  await rejects(
    `import fs from "node:fs"; wantTest("pass"); ${write};`,
    1,
    "The script wrote 'ok 1' to stderr, where no harness reads it.",
    `a result on stderr, by ${write}`,
  );
}

await testscriptOk(
  `wantTest("pass", undefined, ...Array(20_000).fill(/^# x{50}$/));
  console.log("ok 1");
  for (let line = 0; line < 20_000; line++) console[line % 2 ? "log" : "error"]("# " + "x".repeat(50));
  process.exit(0);`,
  1,
  "no line is lost when the script exits at once",
);

const forgotten = await runScript(`import { doneTesting, pass, testscriptOk } from "proofmark";
  testscriptOk('wantTest("pass"); console.log("ok 1");', 1);
  pass(); doneTesting();`);
like(
  forgotten.stderr,
  /had not finished'\n# {3}at .*script\.mjs line 2\.\n# It was not awaited/,
  "a check that nobody awaits is named",
);
is(forgotten.exitCode === 0, false, "and fails the run");

const names = ["a", "b", "c", "d"];
const script = (name) => `wantTest("pass", "${name}"); console.log("ok 1 - ${name}");`;
await Promise.all(names.map((name) => testscriptOk(script(name), 1, "scripts side by side do not mix")));

await testscriptOk(
  `import { testscriptOk } from "proofmark";
  wantTest("pass", "nested");
  await testscriptOk(${JSON.stringify(script("innermost"))}, 1, "nested");`,
  1,
  "a script may check a script",
);

doneTesting();
