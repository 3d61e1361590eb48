import { doneTesting, is, runScript, testscriptOk } from "proofmark";
import { refuses, rejects, verbatim } from "./support.js";

const tooMuch = (bytes) => `The script wrote too much output: more than ${bytes} bytes (maxOutputBytes).`;
const BOTH = "printf 12345; printf 67890 >&2";

const { stdout, stderr } = await runScript(BOTH, { command: ["sh"], maxOutputBytes: 10 });
is([stdout, stderr], ["12345", "67890"], "output up to the limit is kept");
await refuses(() => runScript(BOTH, { command: ["sh"], maxOutputBytes: 9 }), tooMuch(9));
await rejects("ok 1\n\n\n", 1, tooMuch(5), "what fits may be right, and still it fails", {
  ...verbatim(["pass"]),
  maxOutputBytes: 5,
});
await testscriptOk(`ok 1${"\n".repeat(250_000)}`, 1, "250,000 lines are judged", verbatim(["pass"]));
await rejects(
  `ok 1${"\n".repeat(250_002)}`,
  1,
  "The script wrote too much output to judge: more than 250000 lines.",
  "but no more",
  verbatim(["pass"]),
);

// what the script does without end, its source and command, and the first line of the report
const FLOODS = [
  ["short lines", "yes", ["sh"], tooMuch(2 ** 24)],
  ["results", "yes ok", ["sh"], tooMuch(2 ** 24)],
  ["one line", "yes | tr -d '\\n'", ["sh"], tooMuch(2 ** 24)],
  [
    "declarations",
    `for (let n = 0; n < 100; n++) wantTest("pass", "x".repeat(2 ** 20))`,
    undefined,
    `The script declared too much: more than ${2 ** 26} bytes of wantTest calls.`,
  ],
];
for (const [name, source, command, cause] of FLOODS) {
  const run = await runScript(
    `import { runTests, testscriptOk } from "proofmark";
    const [source, options] = JSON.parse(process.argv[2]);
    const { results } = await runTests(() => testscriptOk(source, 1, "flood", options));
    console.log(JSON.stringify([results[0].diag.split("\\n")[0], results[0].diag.length < 10_000]));`,
    {
      args: [JSON.stringify([source, { command }])],
      env: { NODE_OPTIONS: "--max-old-space-size=256" },
      timeoutMs: 120_000,
    },
  );
  is(
    run.stdout + run.stderr,
    `${JSON.stringify([cause, true])}\n`,
    `a flood of ${name}: a short report, in a 256 MB heap`,
  );
}

doneTesting();
