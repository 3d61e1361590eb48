import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { measure, METER, verified } from "./measure.js";

const node = process.execPath;
const [fileIsOk, secondResult] = [/\.test\.js \.+ ok$/gm, /ok 2 - second$/gm];
const has =
  (program, ...args) =>
  () =>
    spawnSync(program, args).status === 0;
const script =
  (name, ...args) =>
  (size, folder) =>
    measure([node, ...METER, `bench/work/${name}.js`, size, ...args], folder);
const passing = (run) => (size, folder) => verified(run(size, folder), /^ok \d+/gm, size);

export const rows = [
  {
    name: "capture",
    work: "50,000 x runTests on one failing is, reading its line",
    size: 50_000,
    rounds: 5,
    ours: script("capture"),
    peers: [
      {
        name: "Test::Tester",
        faster: 5,
        available: has("perl", "-MTest::Tester", "-e1"),
        run: (size, folder) => measure(["perl", "bench/work/capture.pl", size], folder),
      },
    ],
  },
  {
    name: "matcher",
    work: "20,000 x checkTest on a failing custom matcher, with its message",
    size: 20_000,
    ours: passing(script("matcher", "checkTest")),
    peers: [
      { name: "expect(fn).toThrow", faster: 1.5, run: script("matcher", "toThrow") },
      { name: "bare try/catch", run: script("matcher", "tryCatch") },
    ],
  },
  {
    name: "parse",
    work: "parseTap on 200,000 results",
    size: 200_000,
    ours: script("parse", "proofmark"),
    peers: [{ name: "tap-parser", faster: 4, run: script("parse", "tap-parser") }],
  },
  {
    name: "import",
    work: "importing the package",
    size: 1,
    scales: false,
    rounds: 21,
    ours: script("import", "proofmark"),
    peers: [{ name: "tape", faster: 5, run: script("import", "tape") }],
  },
  {
    name: "script",
    work: "a script of 100,000 passing is calls, written to a file",
    size: 100_000,
    ours: passing(script("many-is")),
    peers: [
      { name: "tape", faster: 1.7, run: passing(script("many-is-tape")) },
      { name: "bare writeSync", run: passing(script("many-writes")) },
    ],
  },
  {
    name: "await",
    work: "1,000,000 x await in a node:test test that makes a check; Node 26 has the hooks for the target",
    size: 1_000_000,
    ours: script("await", "proofmark"),
    peers: [
      {
        name: "without Proofmark",
        within: "getTestContext" in process.getBuiltinModule("node:test") ? 1.5 : undefined,
        run: script("await", "node:assert"),
      },
    ],
  },
  anyOrderRow("bag", "cmpBag on 4,000 { id, at: ignore() }, in the opposite order"),
  anyOrderRow("set", "is on two Sets of 4,000 objects that differ five levels down"),
  harnessRow(40, { scales: false }),
  harnessRow(400, { rounds: 3 }),
  workersRow(),
  subprocessRow("subprocess", "a script that imports Proofmark"),
  subprocessRow("subprocess-plain", "a script that imports nothing", { scales: false }),
  {
    name: "first-script",
    work: "the first testscriptOk in a process",
    size: 1,
    scales: false,
    rounds: 21,
    ours: script("first-script", "first"),
    peers: [{ name: "the second", within: 1.5, run: script("first-script", "second") }],
  },
];

function anyOrderRow(name, work) {
  const run = (order) => (size, folder) =>
    verified(script("any-order", name, order)(size, folder), /^ok \d+/gm, 1);
  return {
    name,
    work,
    size: 4000,
    ours: run("reversed"),
    peers: [{ name: "arrays, in order", run: run("in-order") }],
  };
}

function subprocessRow(name, what, settings) {
  return {
    name,
    work: `30 x testscriptOk on ${what}, warm`,
    size: 30,
    ours: script("subprocess", "testscriptOk", name),
    peers: [
      { name: "bare node", within: 1.3, run: script("subprocess", "bare") },
      { name: "node, on that script", run: script("subprocess", "alone", name) },
    ],
    ...settings,
  };
}

function harnessRow(size, settings) {
  // They import nothing, so that the harness's own cost shows as much as it can.
  const over = overCopiesOf('console.log("1..2\\nok 1 - first\\nok 2 - second");\n');
  return {
    name: `harness-${size}`,
    work: `${size} small files at -j2`,
    size,
    ours: over((files) => [node, ...METER, "dist/cjs/cli.cjs", "--norc", "-j2", ...files], fileIsOk),
    peers: [
      {
        name: "node --test",
        faster: 1,
        run: over((files) => [node, "--test", "--test-concurrency=2", ...files], secondResult),
      },
      {
        name: "prove",
        faster: 1,
        available: has("prove", "--version"),
        run: over((files) => ["prove", "--norc", "-j2", "--exec", node, ...files], fileIsOk),
      },
      {
        name: "xargs -P2 node",
        within: 1.1,
        run: over(() => ["xargs", "-0", "-P2", "-n1", node], secondResult),
      },
    ],
    ...settings,
  };
}

function workersRow() {
  const over = overCopiesOf(readFileSync("bench/work/small-test.js", "utf8"));
  const ours = (...flags) =>
    over((files) => [node, "dist/cjs/cli.cjs", "--norc", "-j2", ...flags, ...files], fileIsOk);
  return {
    name: "workers",
    work: "100 small files that import Proofmark, at -j2 with --workers",
    size: 100,
    scales: false,
    rounds: 5,
    ours: ours("--workers"),
    peers: [
      {
        name: "node --test",
        faster: parseInt(process.versions.node) >= 24 ? 1.7 : 1.25,
        run: over((files) => [node, "--test", "--test-concurrency=2", ...files], secondResult),
      },
      { name: "without --workers", run: ours() },
    ],
  };
}

/** Makes contenders that run a command on copies of this test, and must print the pattern once for each. */
function overCopiesOf(text) {
  return (command, pattern) => (count, folder) => {
    const files = writeTests(text, count, folder);
    return verified(measure(command(files), folder, { input: files.join("\0") }), pattern, count);
  };
}

function writeTests(text, count, folder) {
  mkdirSync(resolve(folder, "t"), { recursive: true });
  return Array.from({ length: count }, (_, index) => {
    const file = join(folder, "t", `${index}.test.js`);
    writeFileSync(file, text);
    return file;
  });
}
