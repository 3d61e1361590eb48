// Where TAP goes, in which encoding, and the builders that have a run of their own.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import {
  builder,
  captureBuilder,
  checkTest,
  createBuilder,
  doneTesting,
  is,
  like,
  lineNum,
  ok,
  runTests,
  setEncoding,
  subtest,
  testGroup,
  testOut,
  testTest,
  todo,
} from "proofmark";
import { refuses } from "../../support/refuses.js";
import { scratchFolder } from "../../support/scratch.js";
import { runJs } from "../../support/script.js";
import { lines, recorded, recorder } from "./support.js";

const folder = scratchFolder("outputs");
const file = join(folder, "ünï code.tap");
const read = (encoding = "utf8") => readFileSync(file, encoding);

{
  const [output, failureOutput, todoOutput] = [new PassThrough(), recorder(), recorder()];
  const { own } = recorded({ output, failureOutput, todoOutput });
  own.diag("loud");
  todo("later", () => [own.diag("quiet"), own.ok(true)]);
  is(
    [String(output.read()), failureOutput.text, todoOutput.text],
    ["ok 1 # TODO later\n", "# loud\n", "# quiet\n"],
    "each channel has its output, and the caller's TODO holds",
  );
  ok(own.output() === output && own.todoOutput() === todoOutput, "the getters give what was set");
}
ok(builder.output() === process.stdout && builder.todoOutput() === process.stdout, "stdout at first");
ok(builder.failureOutput() === process.stderr, "and stderr");
{
  writeFileSync(file, "stale");
  const { own } = recorded({ output: file, failureOutput: pathToFileURL(file) });
  own.ok(true, "a");
  own.diag("b");
  own.doneTesting();
  is(read(), lines("ok 1 - a", "# b", "1..1"), "a file is emptied, and two channels may name it");
}

// The last lines are written at exit, when a stream can no longer do its work.
const toStream = `builder.output((await import("node:fs")).createWriteStream(${JSON.stringify(file)})); builder.noPlan();`;
const wait = "await new Promise((resolve) => builder.output().once('ready', resolve));";
const endings = {
  "at a natural end": `pass("a"); pass("b");`,
  "at an exit before the file is open": `pass("a"); pass("b"); process.exit();`,
  "at an exit after it is": `${wait} pass("a"); pass("b"); process.exit();`,
};
for (const [name, source] of Object.entries(endings)) {
  is(
    [runJs(toStream + source).exitCode, read()],
    [0, lines("ok 1 - a", "ok 2 - b", "1..2")],
    `a file's stream loses nothing ${name}`,
  );
}

const encoded = (encoding, readAs) => {
  runJs(
    `builder.output(${JSON.stringify(file)}); setEncoding("${encoding}"); pass("é\u010aok 😀"); doneTesting();`,
  );
  return read(readAs);
};
is(encoded("UTF-8", "utf8"), "ok 1 - é\u010aok 😀\n1..1\n", "UTF-8");
is(encoded("utf-16le", "utf16le"), "ok 1 - é\u010aok 😀\n1..1\n", "UTF-16");
for (const name of ["latin1", "ISO-8859-1"])
  is(
    encoded(name, "latin1"),
    "ok 1 - é\\x{010a}ok \\x{1f600}\n1..1\n",
    `${name} escapes what it lacks, and forges no line`,
  );
is(encoded("us-ascii", "latin1"), "ok 1 - \\x{00e9}\\x{010a}ok \\x{1f600}\n1..1\n", "and so does ASCII");
is(
  runJs(`runTests(() => setEncoding("utf16le")); diag("é"); setEncoding("ascii"); diag("é");`).stderr,
  lines("# é", "# \\x{00e9}"),
  "it holds for diagnostics, and one that is set in a capture stays there",
);

const ENCODINGS = 'The encoding must be "utf8", "utf16le", "latin1" or "ascii", but got';
refuses(() => setEncoding("hex"), `${ENCODINGS} 'hex'.`);
refuses(() => setEncoding(), `${ENCODINGS} undefined.`);
refuses(() => builder.output(1), "The argument of output must be a stream or a file name, but got 1.");
refuses(
  () => builder.todoOutput(null),
  "The argument of todoOutput must be a stream or a file name, but got null.",
);
refuses(
  () => builder.failureOutput(join(folder, "no/file")),
  /^The output file cannot be opened\. Error: ENOENT.*no.file/,
);
for (const method of ["useNumbers", "noHeader", "noEnding"])
  refuses(() => builder[method](0), `The argument of ${method} must be a boolean, but got 0.`);
refuses(() => subtest("s", () => builder.noEnding(true)), "noEnding is for a script, not for a subtest.");
refuses(() => createBuilder({ out: file }), /^The options of createBuilder has the unknown key "out"/);

subtest("createBuilder", () => {
  const { own, printed } = recorded();
  is(runTests(() => own.ok(false, "mine")).events, [], "nothing captures it");
  like(printed.text, /^not ok 1 - mine\n/, "it has a count of its own");
  is([builder.level(), builder.isPassing()], [1, true], "and a level, and a verdict");
  is(
    runJs(`const b = createBuilder(); createBuilder().skipAll("a"); b.bailOut("b"); console.log("on");`),
    { stdout: lines("1..0 # SKIP a", "Bail out!  b", "on"), stderr: "", exitCode: 0 },
    "it never ends the process",
  );
});

subtest("captureBuilder", () => {
  const handed = captureBuilder();
  const isEven = (n) => handed.ok(n % 2 === 0, "even") || handed.diag(`${n} is odd`);
  checkTest(
    () => isEven(3),
    { ok: false, name: "even", diag: "3 is odd", line: lineNum(-1) },
    "goes to a capture",
  );
  checkTest(
    () => subtest("s", () => isEven(2)),
    { ok: true, subtests: [{ name: "even" }] },
    "and to its subtests",
  );
  testOut("ok 1 - even");
  isEven(2);
  testTest("and to a declaration");
  isEven(2);
  testGroup("a group is no capture", () => [isEven(3), ok(true)]);
  is(handed.summary(), [true, false], "outside any, it keeps its results");
  is(
    [builder.currentTest(), captureBuilder().details()],
    [5, []],
    "apart from the run's, and from another's",
  );
  is(
    runJs(
      `const b = captureBuilder(); b.plan({ tests: 3 }); b.ok(0); b.diag("d"); b.bailOut("b"); console.log(b.summary());`,
    ),
    { stdout: "[ false ]\n", stderr: "", exitCode: 0 },
    "it prints nothing, and leaves the exit code alone",
  );
});

doneTesting();
