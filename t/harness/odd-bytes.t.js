import fc from "fast-check";
import { doneTesting, is, ok, subtest } from "proofmark";
import { runtests } from "proofmark/harness";
import { parseTap } from "proofmark/tap";
import { collector, command, project } from "../support/project.js";
import { elementsOf } from "./xml.js";

await subtest("whatever bytes the names and diagnostics hold", async () => {
  const pieces = [
    "\0",
    "\x1b",
    "\x1b[31m",
    "\ufffe",
    "\u2028",
    "\r",
    "\n",
    "\t",
    "]]>",
    "<!--",
    "&#0;",
    '"',
    "\\",
    "😀",
    "# SKIP",
    "1..1",
    "ok",
    "not ok",
    "    ",
    "  ---",
    "  ...",
    " {",
    "}",
    "Bail out!",
    "pragma +strict",
  ];
  const piece = fc.oneof(
    fc.constantFrom(...pieces).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 3 }),
  );
  const bytes = fc.array(piece, { maxLength: 12 }).map((parts) => Buffer.concat(parts));
  const wrong = [];
  for (const [file, name, diag] of fc.sample(fc.tuple(bytes, bytes, bytes), { seed: 6, numRuns: 300 })) {
    const tap = Buffer.concat([Buffer.from("1..1\nok 1 - "), name, Buffer.from("\n# "), diag]);
    const readers = {
      junit: (xml) => elementsOf(xml).every(({ tag }) => tag !== "failure" && tag !== "error"),
      json: (text) => JSON.parse(text).ok,
      tap: (text) => parseTap(text).ok,
    };
    for (const [formatter, passes] of Object.entries(readers)) {
      const stdout = collector();
      const run = await runtests([`${file}\ud800`], { formatter, stdout, sourceHandlers: [() => ({ tap })] });
      if (passes(stdout.text) !== run.ok) wrong.push({ formatter, tap: String(tap), report: stdout.text });
    }
  }
  is(wrong.slice(0, 1), [], "each report can be read, and gives the run's verdict");

  project({ "a.tap": "1..1\nnot ok 1 - a\0b\tc 😀\n# \x1b[31mred\x1b[0m \x07\n" });
  const [, , testcase, failure] = elementsOf((await command("--formatter=junit a.tap")).stdout);
  is([testcase.name, failure.text], ["a\\u0000b\tc 😀", "red \\u0007"], "what XML forbids is spelt out");
  ok(
    JSON.parse((await command("--formatter=json a.tap")).stdout).files[0].tests[0].name === "a\0b\tc 😀",
    "JSON keeps it",
  );
});

doneTesting();
