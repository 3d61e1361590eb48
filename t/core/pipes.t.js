import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { doneTesting, is, like } from "proofmark";
import { PRELUDE, runJs } from "../support/script.js";

const COUNT = 30_000;
const manyResults = `for (let n = 1; n <= ${COUNT}; n++) { pass(); if (n % 1000 === 0) console.log("# after", n); }`;
const expected = Array.from({ length: COUNT }, (_, index) => index + 1)
  .map((n) => `ok ${n}\n${n % 1000 === 0 ? `# after ${n}\n` : ""}`)
  .join("");

{
  const { stdout, exitCode } = await readSlowly(`${manyResults} doneTesting(); process.exit();`);
  is(
    stdout,
    `${expected}1..${COUNT}\n`,
    "process.exit loses no line to a slow reader, and console.log keeps its turn",
  );
  is(exitCode, 0, "and the run passes");
}

{
  const flood = `for (let n = 0; n < 20000; n++) console.log("# " + "x".repeat(60));`;
  const { stdout } = await readSlowly(`${flood} pass("a"); fail("b"); doneTesting(); process.exit();`);
  like(
    stdout.slice(-100),
    /\nok 1 - a\nnot ok 2 - b\n1\.\.2\n$/,
    "nor a line that queued behind earlier output",
  );
}

{
  const { stderr, exitCode } = await readSlowly(
    `for (let n = 0; n < 5000; n++) fail("x"); doneTesting(); process.exit();`,
  );
  is([stderr.match(/Failed test/g).length, exitCode], [5000, 254], "nor a diagnostic");
}

for (const [ending, code] of [
  ["", 0],
  ["fail();", 1],
]) {
  const child = start(`${manyResults} ${ending} await new Promise(setImmediate); doneTesting();`);
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [exitCode]] = await Promise.all([textOf(child.stderr), once(child, "exit")]);
  is(
    [stderr.replace(/^(#.*)?\n/gm, ""), exitCode],
    ["", code],
    `a reader that leaves causes no stack trace, and exit code ${code} stands`,
  );
}

is(
  runJs(`pass(); doneTesting(); process.stdout.emit("error", new Error("no space"));`).exitCode,
  255,
  "any other error on stdout fails the run",
);

is(
  runJs(`pass(); console.log("# mid"); pass(); doneTesting();`).stdout,
  "ok 1\n# mid\nok 2\n1..2\n",
  "order in a short run",
);

doneTesting();

function start(source) {
  return spawn(process.execPath, ["--input-type=module", "--eval", PRELUDE + source], { timeout: 120_000 });
}

async function readSlowly(source) {
  const child = start(source);
  const exit = once(child, "exit");
  const [stdout, stderr] = await Promise.all(
    [child.stdout, child.stderr].map((stream) => textOf(stream, 300)),
  );
  return { stdout, stderr, exitCode: (await exit)[0] };
}

async function textOf(stream, delay = 0) {
  let text = "";
  for await (const chunk of stream) {
    if (text === "") await sleep(delay);
    text += chunk;
  }
  return text;
}
