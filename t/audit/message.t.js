import assert from "node:assert";
import { expect } from "expect";
import { doneTesting, is, ok } from "proofmark";
import { finds, findsExactly, isSound, ONE } from "./fixtures/finds.js";
import { matcherForms } from "./fixtures/matcher-style.js";
import { chaiForms } from "./fixtures/styles.js";

const saying = (text) => ({ assert: (n) => ({ pass: n === 1, message: () => text }), ...ONE });
const EMPTY = [["message", /^It failed without a message/]];
const ALIKE = [["message", /^The negated form fails in the same words/]];
const CALL = "call: assert(2)  // fails[0]";

await findsExactly(
  saying(" \n"),
  "message",
  ["It failed without a message.", CALL, "mend: Say what was expected, and what was received."],
  "white space is no message",
);
await finds(saying("undefined"), EMPTY, "nor is undefined");
await finds({ assert: (n) => ({ pass: n === 1 }), ...ONE }, EMPTY, "a result without one");
await finds(
  { ...matcherForms(expect, (n) => ({ pass: n === 1 })), ...ONE },
  EMPTY,
  "jest: no message at all",
);
const half = chaiForms(function () {
  this.assert(this._obj === 1, "expected #{this} to be one");
});
await finds(
  { ...half, ...ONE },
  [["message", /without a message[^]*call: negated\(1\)/]],
  "chai: none for the negated form",
);
await finds({ assert: (n) => ok(n === 1), ...ONE }, EMPTY, "native: neither name nor diagnostic");
await isSound({ assert: (n) => ok(n === 1, "is one"), ...ONE }, "a name is a message");
await isSound({ assert: (n) => n === 1, negated: async (n) => n !== 1, ...ONE }, "a predicate needs none");

await findsExactly(
  saying(`got ${{}}`),
  "message",
  [
    "Its message shows a value as [object Object].",
    "  got [object Object]",
    CALL,
    "mend: Print the value with util.inspect, or with the library's own printer.",
  ],
  "[object Object]",
);
await findsExactly(
  saying("got %d"),
  "message",
  [
    "Its message has the unfilled placeholder %d.",
    "  got %d",
    CALL,
    "mend: Fill it in: check its spelling, the kind of quotes, and the formatter's arguments.",
  ],
  "a placeholder",
);
for (const gap of [
  "%s",
  "%o",
  "%j",
  "#{expected}",
  "${box.name}",
  "{{name}}",
  "{{ name }}",
  "{actual}",
  "{expected}",
  "{received}",
  "{value}",
])
  await finds(
    saying(`wanted "${gap}" here`),
    [["message", /unfilled placeholder/]],
    `the placeholder ${gap}`,
  );
for (const text of [
  "50% off",
  "100%done",
  "5%s",
  "a%20b%d0",
  "%%s",
  "{ a: 1 }",
  "{a}",
  "[object Object] is no [object Array]",
])
  await isSound(saying(text), `nothing is wrong with: ${text}`);

const quoting = (value) => ({
  assert: (got) => assert.deepStrictEqual(got, 1),
  passes: [[1]],
  fails: [[value]],
});
await isSound(quoting({ deep: [new Map([["%s", "[object Object]"]])] }), "text from deep in an argument");
await isSound(quoting({ "${key}": 1 }), "text from a key");
await isSound(
  { assert: (s) => assert.strictEqual(s, "a %s"), passes: [() => ["a %s"]], fails: [["b"]] },
  "text that it compared with",
);
await isSound(
  { assert: (s) => expect(s).toMatch("a %s"), passes: [["a %s"]], fails: [["b"]] },
  "text that Jest quotes",
);
await isSound(
  { assert: (n) => assert.ok(n === Number(`${ONE.passes}`)), ...ONE },
  "source that node:assert quotes",
);
await isSound(
  {
    assert: (fn) => ({ pass: fn?.length === 1, message: () => `bad: ${typeof fn === "function" && fn}` }),
    passes: [[(n) => n]],
    fails: [[() => `${ONE}`]],
  },
  "the source of a function",
);
await isSound({ ...saying("use %s"), fails: [{ args: [2], diag: "use %s" }] }, "text that the case declares");

const worded = (plain, negated) => ({
  ...matcherForms(expect, (n) => ({ pass: n === 1, message: () => (n === 1 ? negated : plain) })),
  ...ONE,
});
await findsExactly(
  worded("2 should be one", "1 should be one"),
  "message",
  [
    "The negated form fails in the same words as the plain form.",
    "  1 should be one",
    "call: negated(1)  // passes[0]",
    'mend: Give the negated failure a message of its own, with "not" in it.',
  ],
  "the same words, but for the values",
);
const hinted = (plain, negated) =>
  worded(`expect(n).toBeOne()\n\n${plain}`, `expect(n).not.toBeOne()\n\n${negated}`);
await finds(
  hinted("Expected it to be one", "Expected it to be one"),
  ALIKE,
  "a first line with .not does not excuse it",
);
await finds(
  worded("should be one\nReceived:\n  two", "should be one\nReceived:\n  one"),
  ALIKE,
  "nor does the received value",
);
await isSound(hinted("Received: 2", "Received: 1"), "the first line is enough where nothing contradicts it");
await isSound(worded("2 !== x", "1 === x"), "operators count as words");
await isSound(worded("2", "1"), "a bare value claims nothing");
await isSound(
  { assert: (n) => is(n === 1, true), negated: (n) => is(n === 1, false), ...ONE },
  "another expected value",
);
await isSound(
  {
    assert: (box) => assert.strictEqual(box?.ticked, true),
    negated: (box) => assert.strictEqual(box?.ticked, false),
    passes: [[{ ticked: true }]],
    fails: [[{ ticked: false }]],
  },
  "even when it is also in the arguments",
);

await isSound(saying("no route /users/{value}, nor keys {a}"), "other braces are no placeholder");
await isSound(
  {
    assert: (text) => assert.ok(typeof text === "string" && text.includes("%s"), "the format lacks %s"),
    passes: [["a %s"]],
    fails: [["b"]],
  },
  "nor is what the assertion looks for",
);

doneTesting();
