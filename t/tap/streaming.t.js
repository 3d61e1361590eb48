import { runInNewContext } from "node:vm";
import { doneTesting, is, ok } from "proofmark";
import { parseTap, TapParser } from "proofmark/tap";
import { listen, tap } from "./support.js";

const STREAM = tap("TAP version 14|pragma +a|1..1|#  é|noise||    1..1|    ok|ok 1 - 😀|  ---|  a: 1|  ...");
const clean = parseTap(STREAM);

const utf16 = (text) => Buffer.from(text, "utf16le");
const paint = (text) => text.replace(/\S+/g, "\x1b[1;32m$&\x1b(B\x1b[m");
const FORMS = {
  "UTF-8": Buffer.from(STREAM),
  CRLF: STREAM.replaceAll("\n", "\r\n"),
  "lone CR": STREAM.replaceAll("\n", "\r"),
  "no last newline": STREAM.trimEnd(),
  "a byte-order mark in a string": `\uFEFF${STREAM}`,
  "a byte-order mark in bytes": Buffer.from(`\uFEFF${STREAM}`),
  "UTF-16 from PowerShell": utf16(`\uFEFF${STREAM.replaceAll("\n", "\r\n")}`),
  "UTF-16, big-endian": utf16(`\uFEFF${STREAM}`).swap16(),
  "UTF-16 without a mark": utf16(STREAM),
  "UTF-16, big-endian, without a mark": utf16(STREAM).swap16(),
  "colour codes": paint(STREAM),
  "bytes from another realm": runInNewContext("Uint8Array").from(Buffer.from(STREAM)),
};
for (const [name, input] of Object.entries(FORMS)) {
  const units = Array.from({ length: input.length }, (_, at) => input.slice(at, at + 1));
  const withGaps = units.flatMap((unit) => [unit, input.slice(0, 0)]);
  is([parseTap(input), listen(withGaps, []).result], [clean, clean], `${name}, whole and cut everywhere`);
}

const nameIn = (...chunks) => listen(chunks, []).result.tests[0].name;
is(parseTap(Buffer.from("ok")).counts.total, 1, "a stream too short to tell its encoding is UTF-8");
is(
  nameIn(Buffer.from("ok - caf\xe9 au lait", "latin1")),
  "caf\uFFFD au lait",
  "a bad byte spoils only itself",
);
is(nameIn(Buffer.from("ok - é").subarray(0, -1)), "\uFFFD", "so does half a character at the end");
is(nameIn(Buffer.from("ok"), " - a", Buffer.from("b")), "ab", "bytes and strings keep their order");
is(nameIn("ok - a", "\uFEFFb"), "a\uFEFFb", "only the first byte-order mark is dropped");
is(nameIn(Buffer.from(`ok - ${"é".repeat(70_000)}`)), "é".repeat(70_000), "a large buffer is read whole");
is(parseTap("1..1\nnot ok - \x1b[\\# SKIP").ok, false, "half a colour code cannot undo an escape");

const payloads = (name, text = STREAM) => listen([text], [name]).events;
const at = (line, raw, depth = 0) => ({ line, depth, raw, text: raw });
is(payloads("version"), [{ ...at(1, "TAP version 14"), kind: "version", version: 14 }], "the version event");
is(payloads("pragma"), [{ ...at(2, "pragma +a"), kind: "pragma", key: "a", on: true }], "the pragma event");
is(payloads("plan")[0], { ...at(3, "1..1"), kind: "plan", plan: clean.plan }, "the plan event");
is(payloads("comment"), [{ ...at(4, "#  é"), kind: "comment", comment: " é" }], "the comment event");
is(payloads("comment", "\t#a")[0].comment, "a", "a comment needs no space, and may have any indentation");
is(payloads("unknown"), [{ ...at(5, "noise"), kind: "unknown" }], "the unknown event");
is(
  payloads("test"),
  [
    { ...at(8, "    ok", 1), kind: "test", test: clean.tests[0].subtests[0] },
    { ...at(9, "ok 1 - 😀"), kind: "test", test: clean.tests[0] },
  ],
  "the test event, at every depth",
);
is(
  payloads("bailout", "Bail out! a\nBail out! b"),
  [{ ...at(1, "Bail out! a"), kind: "bailout", bailOut: { reason: "a", line: 1 } }],
  "the bailout event",
);
is(payloads("end"), [clean], "the end event");

const painted = payloads("line", paint(STREAM));
is(painted.map(({ raw }) => `${raw}\n`).join(""), paint(STREAM), "the line event has every raw line");
is(painted.map(({ text }) => `${text}\n`).join(""), STREAM, "and its text without colour");

const order = [];
const parser = new TapParser();
for (const name of ["unhandled", "test", "yaml", "line", "end", "end"]) {
  parser.on(name, ({ kind = "" }) => order.push(`${name}:${kind}`));
}
parser.write("1..1\nok");
is(order.splice(0), ["line:plan", "unhandled:plan"], "a line is reported as soon as it is whole");
const result = parser.end("\n  ---\n  ...");
ok(parser.end() === result, "end may be asked again");
is(order.join(" "), "line:test test:test line:yaml line:yaml yaml: end: end:", "the order of events");

const early = [];
new TapParser().on("test", ({ raw }) => early.push(raw)).write(Buffer.from("ok\nok"));
is(early, ["ok"], "bytes are read as they come too");
is(listen(["1..1\r", "\nok"], []).result.tests[0].line, 2, "a CRLF that is cut in two ends one line");
is(listen(["\r1..1", "\nok"], []).result.ok, true, "and a CR elsewhere takes no LF with it");

is(listen([STREAM], [], { keepTests: false }).result, { ...clean, tests: [] }, "keepTests: false");
const lean = listen([tap("1..1|    not ok|ok")], ["test"], { keepTests: false });
is([lean.result.ok, lean.events[1].test.subtests], [false, []], "it judges subtests, and keeps none");

const INTERRUPTED = "This TapParser cannot go on: a listener threw, or is calling write or end itself.";
const broken = new TapParser().on("test", () => {
  throw new Error("from a listener");
});
const reentered = new TapParser().on("plan", () => reentered.end());
const ERRORS = [
  [() => parseTap(), "TAP must be a string or a Uint8Array, but got undefined."],
  [() => parseTap(["ok"]), "TAP must be a string or a Uint8Array, but got [ 'ok' ]."],
  [
    () => new TapParser({ keep: 1 }),
    'TapParser\'s options has the unknown key "keep". Known keys: keepTests.',
  ],
  [() => new TapParser({ keepTests: 0 }), "TapParser's keepTests must be true or false, but got 0."],
  [() => parser.on("test"), "A TapParser listener must be a function, but got undefined."],
  [
    () => parser.on("assert", () => {}),
    "A TapParser event must be one of version, plan, test, comment, bailout, pragma, yaml, unknown, line, " +
      "unhandled, end, but got 'assert'.",
  ],
  [() => parser.write("ok"), "This TapParser has ended: make a new one for another stream."],
  [() => broken.write(tap("1..1|ok|Bail out!")), "from a listener"],
  [() => broken.end(), INTERRUPTED],
  [() => reentered.write("1..0\n"), INTERRUPTED],
];
for (const [misuse, message] of ERRORS) is(messageOf(misuse), message, message);

doneTesting();

function messageOf(fn) {
  try {
    fn();
  } catch (error) {
    return error.message;
  }
}
