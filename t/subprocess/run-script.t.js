import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { doneTesting, is, runScript, runTests, testscriptOk } from "proofmark";
import { parseTap } from "proofmark/tap";

const json = async (expression, options) =>
  JSON.parse(
    (await runScript(`import fs from "node:fs"; console.log(JSON.stringify(${expression}));`, options))
      .stdout,
  );

let run;
const { events } = await runTests(async () => {
  run = await runScript(
    `wantTest("nonsense"); console.log("1..1\\nok 1 - é"); console.error("aside"); process.exitCode = 3;`,
  );
});
const stdout = "1..1\nok 1 - é\n";
is(
  run,
  { stdout, stderr: "aside\n", exitCode: 3, signal: null, timedOut: false, tap: parseTap(stdout) },
  "the streams apart, the ending and the TAP",
);
is(events, [], "and nothing is reported");

const args = ["two words", "$HOME", "; echo no", "*", "", "--version"];
is(await json("process.argv.slice(2)", { args }), args, "args arrive as they are: no shell reads them");

const STDIN = "[...fs.readFileSync(0)]";
is(await json(STDIN, { input: "é" }), [0xc3, 0xa9], "input as text");
is(await json(STDIN, { input: new Uint8Array([0, 255]) }), [0, 255], "input as bytes");
is(await json(STDIN), [], "stdin is empty without it");
is(await json("1", { input: "x".repeat(2 ** 22) }), 1, "input need not be read");

is(await json("process.cwd()"), process.cwd(), "the working directory is ours");
is(await json("process.cwd()", { cwd: "t", files: {} }), resolve("t"), "or cwd");
is(
  await json("process.cwd()", { cwd: new URL(".", import.meta.url) }),
  import.meta.dirname,
  "which may be a URL",
);

const files = { "a/b/c.txt": "text", "d.bin": new Uint8Array([1, 2]) };
const [text, bytes, folder] = await json(
  `[fs.readFileSync("a/b/c.txt", "utf8"), [...fs.readFileSync("d.bin")], process.cwd()]`,
  { files },
);
is([text, bytes], ["text", [1, 2]], "or the fixtures' folder");
is(existsSync(folder), false, "which is gone afterwards");

const relativeProgram = { files, command: ["node_modules/.bin/tape"], lang: "cjs" };
is(
  (await runScript("process.exit(9)", relativeProgram)).exitCode,
  9,
  "a relative command is meant from here",
);

for (const command of [undefined, [process.execPath]]) {
  const options = { command, env: { NODE_OPTIONS: "--title=mine --test-reporter=dot" } };
  await testscriptOk(
    `wantTest("pass", "mine"); console.log("ok 1 - " + process.title);`,
    1,
    "NODE_OPTIONS is kept",
    options,
  );
}

doneTesting();
