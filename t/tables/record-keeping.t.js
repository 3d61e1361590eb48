// Which files count as programs and as records, and what is said when a record is written or removed.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { doneTesting, is, like, runTests, testAssertion, testPrograms } from "proofmark";
import { refuses } from "../support/refuses.js";
import { scratchFolder } from "../support/scratch.js";
import { updating } from "./support.js";

const scratch = scratchFolder("record-keeping");
const HEADER = "# Proofmark record, format 1";
const CAT = { command: ["cat"] };
const recordOf = (stdout) => `${HEADER}\n[ending]\n| exit code 0\n[stdout]\n${stdout}\n[stderr]\n`;

function project(files) {
  process.chdir(mkdtempSync(`${scratch}/`));
  for (const [name, text] of Object.entries(files)) writeFileSync(name, text);
}
/** All that a table says: its failures, and what it tells although it passes. */
async function said(table) {
  const { events } = await runTests(table);
  return events.flatMap((event) => (event.message ?? event.diag) || []).join("\n");
}
const ofPrograms = (...args) => said(() => testPrograms(...args));
function titlesOf(programs, options) {
  const titles = [];
  // In a capture, since a script fails if it never runs the tests that it has made.
  runTests(() => testPrograms(programs, { ...options, test: (title) => void titles.push(title) }));
  return titles;
}

project({ "b.tsx": "", "a.jsx": "", "c.json": "", "d.js.map": "", "e.mdx": "", "f.expected.txt": "" });
is(titlesOf("."), ["a.jsx", "b.tsx"], "a script is known by the end of its name");
is(titlesOf(".", CAT).slice(-2), ["e.mdx", "f.expected.txt"], "and so are notes and records");

project({ "a.txt": "" });
mkdirSync("folder");
refuses(() => testPrograms("."), /^The folder \. has no programs/);
refuses(
  () => testPrograms("folder", CAT),
  "The folder folder has no programs in it, so nothing would be tested.",
);
refuses(() => testPrograms(["folder"]), "The program folder is not a file.");
refuses(() => testPrograms(""), /^The programs given to testPrograms must be/);
refuses(() => testPrograms(["a.txt"], { color: 1 }), /^testPrograms.*"color"/);

project({ same: "a\n", "same.expected": recordOf("| a"), other: "b\n", "other.expected": recordOf("| a") });
writeFileSync("new", "");
is(
  await updating(() => ofPrograms(".", CAT)),
  "Created the record new.expected, as PROOFMARK_UPDATE=1 asks.\n" +
    "Rewrote the record other.expected, as PROOFMARK_UPDATE=1 asks.",
  "recording tells a new record from a changed one",
);
is(readFileSync("same.expected", "utf8"), recordOf("| a"), "and leaves one that matches as it is written");

project({ a: "a\n", "a.expected": recordOf("| a"), "blank.expected": "", "ours.expected": `${HEADER} \n` });
is(
  await updating(() => ofPrograms(".", CAT)),
  "The record blank.expected has no program: blank is gone. Delete it, or move it to another folder.\n" +
    "The record ours.expected has no program: ours is gone. It was removed, as PROOFMARK_UPDATE=1 asks.",
  "a record without a program is removed, and a file that is no record is left to its owner",
);

project({ a: "x ! y\n\n", "a.expected": recordOf("| x | y") });
like(await ofPrograms(["a"], CAT), /^ {2}- x \| y\n {2}\+ x ! y\n {2}\+ ?$/m, "a diff drops the marks alone");
writeFileSync("a.expected", recordOf("! 1"));
like(await ofPrograms(["a"], CAT), /cannot be read: line 5/, "JSON that is no string is damage");

project({ "quiet.sh": "exec sleep 30" });
is(
  await ofPrograms(".", { command: ["sh"], timeoutMs: 1 }),
  "The program was ended after 1 ms (timeoutMs). Such a run is never recorded.\nThe text is empty.",
  "a program that is ended says if it had printed nothing",
);

// From one line, as a helper of the user's would call it.
const table = (fields) => () =>
  testAssertion("a", { assert: (text) => ({ pass: false, message: () => text }), audit: false, ...fields });
const UPDATE = "run again with PROOFMARK_UPDATE=1.";
const record = (heading) => `${HEADER}\n[${heading}]\n| old\n`;

project({ "kept.expected": record("a passes: 'b'] [negated"), "gone.expected": record("a fails: 'gone'") });
const indented = table({ fails: [{ name: "new", args: [" b"] }], snapshot: "kept.expected" });
is(
  await said(indented),
  `The message is not in kept.expected:
   b
If it is right, ${UPDATE}
kept.expected has messages for which the table has no case:
  [a passes: 'b'] [negated]
To remove them, ${UPDATE}`,
  "a message that is missing, and one that is left over, each say what to do",
);
refuses(table({ fails: [["c"]], snapshot: "kept.expected" }), /keeps its messages in kept\.expected too/);

is(
  await updating(() => said(table({ assert: () => true, passes: [[1]], snapshot: "gone.expected" }))),
  "Removed from gone.expected:\n  [a fails: 'gone']",
  "recording names what it removes",
);
is(existsSync("gone.expected"), false, "and a record with nothing left in it goes too");

project({ "moved.expected": `${HEADER}\n[a fails: 1] [negated]\n| old\n[a fails: 1]\n|\n` });
like(
  await said(table({ assert: () => false, negated: () => true, fails: [[1]], snapshot: "moved.expected" })),
  /has no case:\n {2}\[a fails: 1\] \[negated\]\n/,
  "a message of the form that passes is left over",
);

const fromFile = runInThisContext("(tool, ...args) => tool(...args)", { filename: `${process.cwd()}/t.js` });
like(
  await said(() =>
    fromFile(testAssertion, "is / even", { assert: () => false, fails: [[1]], snapshot: true, audit: false }),
  ),
  /^The record __snapshots__.t\.js\.is-even\.expected does not exist/,
  "what a file's name cannot hold of a table's name becomes one hyphen",
);

doneTesting();
