import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { checkTest, checkTests, doneTesting, goldenOk, is, isnt, ok, runTests } from "proofmark";
import { refuses } from "../../support/refuses.js";

const TEXT = "TAP version 14\nok 1 - naïve ✓\n\n1..1\n";
const ADVICE = "If the new text is right, run again with PROOFMARK_UPDATE=1.";
const stored = new URL("fixtures/stored.txt", import.meta.url);
const [home, folder] = [process.cwd(), fs.mkdtempSync(join(tmpdir(), "proofmark-golden-"))];
process.chdir(folder);
delete process.env.PROOFMARK_UPDATE;

const check = (text, content) => {
  fs.writeFileSync("g.txt", content);
  return runTests(() => goldenOk(text, "g.txt")).results[0];
};
function updating(fn, value = "1") {
  process.env.PROOFMARK_UPDATE = value;
  try {
    return fn();
  } finally {
    delete process.env.PROOFMARK_UPDATE;
  }
}

checkTest(
  () => goldenOk(TEXT, stored, "n"),
  { ok: true, name: "n", diag: "" },
  "a file of the first release",
);
checkTest(() => goldenOk(TEXT, stored.href), { ok: true }, "a URL as a string");
const crlf = TEXT.replaceAll("\n", "\r\n");
const saved = {
  CRLF: crlf,
  "a byte-order mark": `\uFEFF${crlf}`,
  "UTF-16LE": Buffer.from(`\uFEFF${crlf}`, "utf16le"),
  "UTF-16BE": Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16(),
};
for (const [form, content] of Object.entries(saved)) ok(check(TEXT, content).ok, `a file with ${form}`);
ok(check(`\uFEFF${crlf}`, TEXT).ok, "a text with both");

const differs = (text, content, lines, name) => {
  const { ok, diag } = check(text, content);
  is({ ok, lines: diag.split("\n") }, { ok: false, lines: [...lines, ADVICE] }, name);
};
const DIFF = "diff (- expected, + got):";
const AT = "The text differs from g.txt, first on line";
differs("a\nb\n", "a\nc\n", [`${AT} 2.`, DIFF, "  a", "- c", "+ b"], "a difference");
differs("a\nb", "a\nc\n", [`${AT} 2.`, DIFF, "  a", "- c", "- ", "+ b"], "and at the end too");
differs("\x1b[1ma\n", "a\n", [`${AT} 1.`, DIFF, "- a", "+ \\x1b[1ma"], "colour shows");
differs("\ta\n\tb\n", "\ta\n\tc\n", [`${AT} 2.`, DIFF, "  \ta", "- \tc", "+ \tb"], "a tab is a tab");
differs(
  "\ta\nb\n",
  "  a\nc\n",
  [`${AT} 1.`, DIFF, "- \\x20\\x20a", "- c", "+ \\x09a", "+ b"],
  "unless it is what differs",
);
differs(
  "\ta\n\tb\n",
  "\ta\n b\n",
  [
    "The text differs from g.txt only in white space, first on line 2.",
    DIFF,
    "  \ta",
    "- \\x20b",
    "+ \\x09b",
  ],
  "and then only on that line",
);
ok(
  check("at <cwd>/t/a.js, t/b.js\n", "at <cwd>\\t\\a.js, t\\b.js\r\n").ok,
  "a file that the first release wrote on Windows",
);
ok(!check("t/b.js", "t\\b.js").ok || process.platform === "win32", "in any other, a backslash counts");
differs("", "a", [`${AT} 1.`, DIFF, "- a", "+ "], "an empty text");
differs("a", "", [`${AT} 1.`, DIFF, "- ", "+ a"], "an empty file");
differs(
  "a \rb",
  "a\nb",
  ["The text differs from g.txt only in white space, first on line 1.", DIFF, "- a", "- b", "+ a\\x20\\x0db"],
  "white space shows, and a lone CR is no newline",
);
differs(
  "a",
  "a\n",
  ["The text differs from g.txt only at its end: the file has one more newline."],
  "newline",
);
differs(
  "a\n",
  "a",
  ["The text differs from g.txt only at its end: the text has one more newline."],
  "newline",
);
is(
  check("a\n\uFFFD", Buffer.from("a\né", "latin1")).diag,
  "The golden file g.txt is not UTF-8 on line 2. Save it as UTF-8, or run again with PROOFMARK_UPDATE=1.",
  "a code page is not guessed",
);

const comparison = (text) => {
  fs.writeFileSync("g.txt", "old");
  const [{ actual, expected }] = runTests(() => goldenOk(text, "g.txt")).events;
  return [actual, expected];
};
is(comparison("new"), ["new", "old"], "a runner gets both texts");
is(comparison("x".repeat(10_000)), [undefined, undefined], "unless they are long");
const numbered = (word) => Array.from({ length: 40_000 }, (_, index) => `${word} ${index}`).join("\n");
ok(check(numbered("new"), numbered("old")).diag.length < 1000, "the report on 40,000 lines is short");

const MISSING = "The golden file new/g.txt does not exist. To create it, run again with PROOFMARK_UPDATE=1.";
const create = (text) => () => goldenOk(text, "new/g.txt");
checkTest(create(TEXT), { ok: false, diag: MISSING }, "a missing file fails");
for (const value of ["0", "", "false"])
  updating(() => checkTest(create(TEXT), { ok: false }, `PROOFMARK_UPDATE=${value} does not update`), value);
ok(!fs.existsSync("new"), "and nothing is written");

updating(() => {
  const said = (verb) => ({
    ok: true,
    diag: `${verb} the golden file new/g.txt, as PROOFMARK_UPDATE=1 asks.`,
  });
  checkTest(create("first"), said("Created"), "an update creates the file and its folder");
  checkTest(
    create("second"),
    {
      ok: false,
      diag: /^The check at \S+ line \d+ has another text for new\/g\.txt\..*\n.*\n- first\n\+ second$/,
    },
    "a second text for one file fails",
  );
  is(fs.readFileSync("new/g.txt", "utf8"), "first", "and is not written");
  checkTest(create("first"), { ok: true, diag: "" }, "the same text again passes");
  fs.symlinkSync("new", "link");
  checkTest(() => goldenOk("second", "link/g.txt"), { ok: false }, "also under another path");
  fs.writeFileSync("kept.txt", "kept");
  checkTests(
    () => [goldenOk("kept", "kept.txt"), goldenOk("other", "kept.txt")],
    [{ ok: true }, { ok: false }],
    "and when the first text needed no writing",
  );
  fs.writeFileSync("new/g.txt", "old");
  const { ino } = fs.statSync("new/g.txt");
  checkTest(create(crlf), said("Rewrote"), "or rewrites it");
  isnt(fs.statSync("new/g.txt").ino, ino, "by putting a whole new file in its place");
  is(fs.readdirSync("new"), ["g.txt"], "with nothing left beside it");
  is(fs.readFileSync("new/g.txt"), fs.readFileSync(stored), "in the stored format");
  is([check(TEXT, crlf).diag, fs.readFileSync("g.txt", "utf8")], ["", crlf], "a match is left as it is");
  refuses(create(""), 'goldenOk was given an empty text for new/g.txt. If that is right, use is(text, "").');
  refuses(() => goldenOk("other", "new/g.txt", {}), "A test's name must be a string, but got {}.");
  is(fs.readFileSync("new/g.txt", "utf8"), TEXT, "a refusal writes nothing");
});

const awkward = fc.constantFrom("a", "\0", "\r", "\n", "\uFEFF", "\uFFFD", "\uFFFE", "\uD800", "😀");
const { counterexample } = fc.check(
  fc.property(fc.string({ unit: awkward, maxLength: 6 }), (start) => {
    const run = () => runTests(() => goldenOk(`${start}.`, pathToFileURL("round.txt"))).results[0].ok;
    fs.rmSync("round.txt", { force: true });
    return updating(run) && run();
  }),
  { seed: 1, numRuns: 100, examples: [["a\0b\0"], ["\r\r\n"], ["\uFEFF\uFEFF"]] },
);
is(counterexample, null, "whatever is written matches when it is read back");

refuses(() => check("", ""), /^goldenOk was given an empty text for g\.txt/);
refuses(() => goldenOk("", "none.txt"), /^goldenOk was given an empty text/);
refuses(() => goldenOk("a", "new"), "The golden file new is not a plain file.");
refuses(
  () => goldenOk(undefined, "g.txt"),
  "The text given to goldenOk must be a string, but got undefined.",
);
for (const file of [undefined, "", "the\ntext", new URL("data:,a")])
  refuses(() => goldenOk("a", file), /^The golden file must be a path or a file: URL, but got/);

process.chdir(home);
fs.rmSync(folder, { recursive: true });
doneTesting();
