import { doneTesting, failDiag, is, runScript, testscriptOk, wantTest } from "proofmark";
import { refuses, rejects } from "./support.js";

const WORDS = 'an array of strings, such as ["perl", "-w"]';
const BYTES = "a whole number from 1 to 268435456";
// the option, its value, the rule, and the value as it is shown
const OPTIONS = [
  ["lang", "perl", '"js", "cjs" or "ts"', "'perl'"],
  ["files", [], "an object", "[]"],
  ["env", { A: 1 }, "an object of strings", "{ A: 1 }"],
  ["env", null, "an object of strings", "null"],
  ["env", ["A=1"], "an object of strings", "[ 'A=1' ]"],
  ["cwd", "", "a path or a file URL", "''"],
  ["args", "a b", "an array of strings", "'a b'"],
  ["args", ["a\0"], "an array of strings", "[ 'a\\x00' ]"],
  ["input", 1, "a string or a Uint8Array", "1"],
  ["command", "perl -w", WORDS, "'perl -w'"],
  ["command", [], WORDS, "[]"],
  ["timeoutMs", 0, "a number above 0", "0"],
  ["timeoutMs", "5", "a number above 0", "'5'"],
  ["maxOutputBytes", 0, BYTES, "0"],
  ["maxOutputBytes", 1.5, BYTES, "1.5"],
  ["maxOutputBytes", 2 ** 28 + 1, BYTES, "268435457"],
  ["mapLocations", 1, "true or false", "1"],
  ["exitCode", 256, "a whole number from 0 to 255", "256"],
  ["want", ["pass"], `a list of wantTest's arguments, such as [["pass", "first"]]`, "[ 'pass' ]"],
];
for (const [key, value, rule, shown] of OPTIONS) {
  await refuses(
    () => testscriptOk("", 1, "", { [key]: value }),
    `testscriptOk's option "${key}" must be ${rule}, but got ${shown}.`,
  );
}

const KNOWN = "lang, files, env, cwd, args, input, command, timeoutMs, maxOutputBytes, mapLocations";
const CLASH = "clashes with the script or with another fixture.";
const CALLS = [
  [
    () => runScript("", { want: [] }),
    `The options object of runScript has the unknown key "want". Known keys: ${KNOWN}.`,
  ],
  [() => runScript(), "runScript's source must be a string or { file }, but got undefined."],
  [
    () => runScript({ file: "a", lang: "ts" }),
    `runScript's source has the unknown key "lang". Known keys: file.`,
  ],
  [() => runScript({ file: "no.js" }), "The script no.js does not exist."],
  [() => runScript({ file: "t" }), "The script t is a folder."],
  [
    () => runScript({ file: "package.json" }, { lang: "ts" }),
    `A file's name decides its language, so lang "ts" cannot apply to package.json.`,
  ],
  [() => runScript("", { files: { a: 1 } }), `The fixture "a" must be a string or a Uint8Array, but got 1.`],
  [() => runScript("", { files: { "script.mjs": "" } }), `The fixture "script.mjs" ${CLASH}`],
  [() => runScript("", { files: { a: "", "a/b/c": "" } }), `The fixture "a/b/c" ${CLASH}`],
  [
    () => testscriptOk("", "name"),
    "testscriptOk's plan must be a whole number of at least 1, but got 'name'.",
  ],
  [() => testscriptOk("", 0), "testscriptOk's plan must be a whole number of at least 1, but got 0."],
  [() => testscriptOk("", 1, { lang: "ts" }), "A test's name must be a string, but got { lang: 'ts' }."],
  [
    () => testscriptOk("", 1, "", { want: [["fail", "a", ...failDiag("a", { line: 0 })]] }),
    "failDiag's line must be a whole number of at least 1, but got 0.",
  ],
  [
    () => wantTest("pass"),
    'wantTest belongs in the script that testscriptOk runs. Outside it, use the option "want".',
  ],
];
for (const [call, message] of CALLS) await refuses(call, message);

for (const name of ["../a", "a/../../b", "..\\a", "/a", "C:a", "", "a/", "."]) {
  const shown = `'${name.replaceAll("\\", "\\\\")}'`;
  await refuses(
    () => runScript("", { files: { [name]: "" } }),
    `Each name in runScript's option "files" must be a file inside the temporary folder, but got ${shown}.`,
  );
}

const LINE = "Each line given to wantTest must be a string or a RegExp, but got";
const DECLARATIONS = [
  [
    `"passes"`,
    "wantTest's kind must be one of pass, fail, skip, todo, todo_pass, todo_skip, but got 'passes'.",
  ],
  [`"pass", null`, "wantTest's name must be a string, a RegExp or undefined, but got null."],
  [`"pass", /(?:)/`, "wantTest's name is an empty RegExp, which matches anything."],
  [`"pass", "a", /(?:)/`, "A line given to wantTest is an empty RegExp, which matches anything."],
  [`"pass", "a", undefined`, `${LINE} undefined.`],
  [`"pass", "a", function check() {}`, `${LINE} [Function: check].`],
  [`"pass", "a", globalThis`, new RegExp(LINE)],
  [`"pass", "a", failDiag("a")`, "wantTest was given a list of lines. Spread it: ...failDiag(name)."],
  [
    `"pass", "a", ...failDiag({ line: 1 })`,
    "failDiag's name must be a string or undefined, but got { line: 1 }.",
  ],
  [
    `"pass", "a", ...failDiag("a", { lines: 1 })`,
    `failDiag's second argument has the unknown key "lines". Known keys: line, file, inGroup.`,
  ],
  [`"pass", "a", ...failDiag("a", { file: "" })`, "failDiag's file must be a path, but got ''."],
  [`"pass", "a", ...failDiag("a", { inGroup: 1 })`, "failDiag's inGroup must be true or false, but got 1."],
];
for (const [args, why] of DECLARATIONS) {
  const diag = typeof why === "string" ? `The declaration at script.mjs line 1 is wrong. ${why}` : why;
  await rejects(`try { wantTest(${args}); } catch {} console.log("ok 1 - a");`, 1, diag, `wantTest(${args})`);
}

const PATH = "t/subprocess/support.js";
await refuses(
  () => runScript(PATH),
  `runScript takes a string as the script's text. To run a file, give { file: "${PATH}" }.`,
);
is((await runScript(PATH, { command: ["cat"] })).stdout, PATH, "a path may be the text for another command");

doneTesting();
