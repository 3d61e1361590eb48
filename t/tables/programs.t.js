import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { doneTesting, is, like, runTests, testPrograms, unlike } from "proofmark";
import { refuses } from "../support/refuses.js";
import { scratchFolder } from "../support/scratch.js";
import { reportsOf, resultsOf, updating } from "./support.js";

const scratch = scratchFolder("programs");
const read = (file) => readFileSync(file, "utf8");
const reports = (programs = ".", options) => reportsOf(() => testPrograms(programs, options));
const record = (...args) => updating(() => reports(...args));
const SH = { command: ["sh"] };
const CAT = { command: ["cat"], scrub: { color: false, crlf: false, durations: false, folders: false } };

function project(files) {
  process.chdir(mkdtempSync(`${scratch}/`));
  for (const [name, text] of Object.entries(files)) writeFileSync(name, text);
}

project({
  "a.mjs": `import { fail } from "./lib/fail.mjs";\n\nconsole.log("took 12ms");\nfail();`,
  "types.d.ts": "",
  "notes.txt": "",
});
mkdirSync("lib");
writeFileSync(
  "lib/fail.mjs",
  "export const fail = () => { console.error(new Error('x').stack); process.exitCode = 3 };",
);
like(
  (await reports())["a.mjs"],
  /^The record a\.mjs\.expected does not exist.*UPDATE=1/,
  "a missing record fails",
);
is(await record(".", { scrub: { keepFrames: ".", replace: [["took", "<took>"]] } }), {}, "recording passes");
is(
  read("a.mjs.expected"),
  `# Proofmark record, format 1

[ending]
| exit code 3

[stdout]
| <took> <duration>

[stderr]
| Error: x
|     at fail (<cwd>/lib/fail.mjs:1:43)
|     at <cwd>/a.mjs:4:1
`,
  "a record is scrubbed, and keeps line numbers",
);

project({ "a.sh": "echo one; echo two >&2", "b.sh": "kill -TERM $$", "README.md": "", ".hidden": "" });
await record(".", SH);
is(
  Object.values(await resultsOf(() => testPrograms(pathToFileURL("."), SH))).map(({ name, ok }) => [
    name,
    ok,
  ]),
  [
    ["a.sh", true],
    ["b.sh", true],
  ],
  "each program is one test",
);
like(read("b.sh.expected"), /^\| signal SIGTERM$/m, "a signal is recorded");
const sound = read("a.sh.expected");
for (const [what, source, report] of [
  [
    "stdout",
    "echo uno; echo two >&2",
    /^The run differs from a\.sh\.expected\.\nstdout:\n.*\n {2}- one\n {2}\+ uno\nIf it/,
  ],
  ["the stream", "echo one; echo two", /stdout:[^]*\+ two\nstderr:[^]*- two\n/],
  [
    "the exit code",
    "echo one; echo two >&2; exit 1",
    /It ended with exit code 1, but the record has exit code 0\./,
  ],
  ["a final newline", "printf one; echo two >&2", /\+ \\ no newline at the end/],
  ["white space", "echo 'one '; echo two >&2", /\+ "one "/],
  ["output like a record's", "printf 'one\\n\\n[stderr]\\n| two\\n'", /stderr:[^]*- two/],
]) {
  writeFileSync("a.sh", source);
  like((await reports(["a.sh"], SH))["a.sh"], report, `a change in ${what} fails`);
}
is(read("a.sh.expected"), sound, "and leaves the record alone");

writeFileSync("a.sh", "echo one; echo two >&2");
for (const [how, bytes] of Object.entries({
  CRLF: sound.replaceAll("\n", "\r\n"),
  "a byte-order mark": `\uFEFF${sound}`,
  "UTF-16": Buffer.from(`\uFEFF${sound}`, "utf16le"),
  "trailing spaces": sound.replaceAll("\n", " \n"),
  "no empty lines": sound.replaceAll("\n\n", "\n").trim(),
})) {
  writeFileSync("a.sh.expected", bytes);
  is(await reports(["a.sh"], SH), {}, `a record matches with ${how}`);
}
for (const [text, report] of [
  ["", /does not begin with "# Proofmark record/],
  [`${sound}=======\n`, /line 11 is neither a heading nor a line of text/],
  [`${sound}! "open\n`, /line 11 is neither/],
  [`${sound}[stdout]\n`, /line 11 repeats \[stdout\]/],
  [`${sound}[more]\n`, /unknown heading \[more\]/],
  [sound.slice(0, sound.indexOf("[stderr]")), /The record has no \[stderr\]/],
  [Buffer.from(`${sound}| é\n`, "latin1"), /it is not UTF-8/],
]) {
  writeFileSync("a.sh.expected", text);
  like((await reports(["a.sh"], SH))["a.sh"], report, `a damaged record: ${report}`);
}
const later = sound.replace("format 1", "format 2");
writeFileSync("a.sh.expected", later);
like((await record(["a.sh"], SH))["a.sh"], /has format 2.*Upgrade Proofmark/, "a later format is refused");
is(read("a.sh.expected"), later, "and not overwritten");
writeFileSync("a.sh.expected", sound);

rmSync("b.sh");
for (const given of [".", ["a.sh"]])
  like(
    (await reports(given, SH))["b.sh.expected"],
    /has no program: b\.sh is gone/,
    "a record without a program fails",
  );
writeFileSync("other.expected", "not ours");
is(Object.keys(await record(".", SH)), ["other.expected"], "recording removes it");
is(
  [existsSync("b.sh.expected"), existsSync("other.expected")],
  [false, true],
  "but no file that is not a record",
);
writeFileSync("c.js", "");
like(
  (await record())["a.sh.expected"],
  /a\.sh has a record, but is not run/,
  "a program that is left out fails",
);

project({ "a.sh": 'echo "$WORD"', "slow.sh": "exec sleep 60" });
await record(["a.sh"], { ...SH, env: { WORD: "one" } });
like(
  (await record(["a.sh"], { ...SH, env: { WORD: "two" } }))["a.sh"],
  /it has one record/,
  "two runs cannot share one",
);
like((await record(["slow.sh"], { ...SH, timeoutMs: 1 }))["slow.sh"], /ended after 1 ms/, "a timeout fails");
like(
  (await record(["slow.sh"], { command: ["no-such-program"] }))["slow.sh"],
  /no-such-program/,
  "so does a bad command",
);
is(existsSync("slow.sh.expected"), false, "and neither is recorded");

project({ "a.sh": `printf '\\033[31mx\\033[0m %s,%s\\n' "$FORCE_COLOR" "$NO_COLOR"` });
Object.assign(process.env, { FORCE_COLOR: "0", NO_COLOR: "1" });
await record(".", SH);
like(read("a.sh.expected"), /^\| x ,$/m, "the terminal's colour settings do not reach a program");
rmSync("a.sh.expected");
await record(".", { ...SH, color: true });
like(read("a.sh.expected"), /^\| <red>x<\/red> 1,$/m, "color: true asks for colour, and keeps it");

const PIECES = [
  "\n",
  "\r",
  " ",
  "\t",
  "|",
  "! ",
  '"',
  "\\",
  "[stderr]",
  "\\ no newline at the end",
  "\0",
  "\x1b",
  "\uFEFF",
  "\u2028",
  "\u{E0001}",
  "é",
];
const texts = fc.sample(fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 12 }), {
  seed: 1,
  numRuns: 200,
});
project({ all: texts.flat().join("") });
await record(".", CAT);
unlike(
  read("all.expected"),
  /(?![\n\t])[\p{C}\u2028]|[ \t]$/mu,
  "a record holds nothing that an editor would change",
);
writeFileSync("all.expected", read("all.expected").replaceAll("\n", "\r\n"));
is(await reports(".", CAT), {}, "and any text matches its own");

project({ "a.txt": "" });
refuses(() => testPrograms("."), /has no programs in it.*give a "command"/);
refuses(
  () => testPrograms("gone"),
  "The folder gone does not exist. A relative path starts at the working folder.",
);
refuses(() => testPrograms("a.txt"), /is not a folder/);
refuses(() => testPrograms([]), /list of programs is empty/);
refuses(() => testPrograms(["a.txt", "./a.txt"]), /listed twice/);
refuses(() => testPrograms(["gone.js"]), "The program gone.js does not exist.");
refuses(() => testPrograms(["a.js.expected"]), /is a record, not a program/);
refuses(() => testPrograms(["a.txt"], {}, {}), /would ignore the last/);
refuses(() => testPrograms(), /must be a folder or a list of files/);
refuses(() => testPrograms(["a.txt"], { scrubs: {} }), /unknown key "scrubs"/);
refuses(() => testPrograms(["a.txt"], { scrub: { keepFrame: "." } }), /unknown key "keepFrame"/);
refuses(() => testPrograms(import.meta.dirname), /programs\.t\.js would run itself/);

project({ "quiet.sh": "echo a", "loud.sh": "echo a >&2" });
const { events } = await updating(() => runTests(() => testPrograms(".", SH)));
const told = events.map(({ message = "" }) => message).join("\n");
like(told, /loud\.sh\.expected, .* asks\. It has text on stderr/, "recording warns of what may be a crash");
like(told, /quiet\.sh\.expected, .* asks\.$/m, "and of nothing else");

doneTesting();
