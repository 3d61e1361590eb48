// How a thrown error is recognised and read, by its shape alone. t/libraries has the real libraries.
import { doneTesting, is, runTests, testWrap } from "proofmark";
import { throwing, thrownBy } from "../support/throwing.js";

const errorWith = (fields, message = "no") => Object.assign(new Error(message), fields);
const eventOf = (error) => runTests(throwing(error)).events[0];
const fromAssert = (message, actual, expected) =>
  eventOf(errorWith({ code: "ERR_ASSERTION", actual, expected }, message)).diag;

for (const name of [
  "AssertionError",
  "AssertError",
  "ExpectationError",
  "JestAssertionError",
  "JestExtendError",
]) {
  const { [name]: Class } = { [name]: class extends Error {} };
  is(eventOf(errorWith({ name })).pass, false, `an error named ${name} is a failure`);
  is(eventOf(new (class extends Class {})()).pass, false, "and so is one whose class extends it");
}
is(eventOf(errorWith({ code: "ERR_ASSERTION" })).diag, "no", "node:assert's code is enough");
is(eventOf(errorWith({ matcherResult: {} })).diag, "no", "and so is Jest's matcherResult");
is(await thrownBy(() => eventOf(errorWith({ code: "OTHER" }))), "Error: no", "any other error is a crash");
is(await thrownBy(() => eventOf(errorWith({ name: "" }))), "no", "also one without a name");

const compared = (fields) => {
  const event = eventOf(errorWith({ name: "AssertionError", ...fields }));
  return "expected" in event ? [event.actual, event.expected] : "none";
};
is(compared({ actual: 1 }), [1, undefined], "an actual value alone is a comparison");
is(compared({ expected: 2 }), [undefined, 2], "and so is an expected one");
is(compared({ matcherResult: { actual: 1, expected: 2 } }), [1, 2], "Jest keeps them in matcherResult");
is(compared({}), "none", "without either there is none");

const diagOf = (fields, message) => eventOf(errorWith(fields, message)).diag;
is(diagOf({ name: "AssertError" }, "a\n\nb\n\n"), "a\n\nb", "only the final newlines go");
is(diagOf({ code: "ERR_ASSERTION", details: "diff" }), "no\ndiff", "uvu's details follow the message");
is(diagOf({ name: "AssertionError", details: "diff" }), "no", "but nobody else's");
const FALSY = "The expression evaluated to a falsy value:\n\n  assert(0)";
is(fromAssert(FALSY, 0), FALSY, "a line of the user's that node:assert quotes is kept");
is(diagOf({ code: "ERR_ASSERTION", stack: "" }, FALSY), FALSY, "also when there is no stack");
const thrownValue = (value) => testWrap(throwing(value), { failsWith: () => true })().diag;
is(thrownValue("\x1b[31mno\x1b[39m"), "no", "a thrown string is its own message");
is(thrownValue(7), "7", "and any other value is printed");

// From Node 22 on, node:assert writes these when it has a terminal.
const MERGED = "Differ:\n\x1b[32mactual\x1b[39m \x1b[31mexpected\x1b[39m\n\nmixed";
const stacked = (actual, expected) =>
  fromAssert(MERGED, actual, expected).replace("Differ:\n+ actual - expected\n\n", "");
is(stacked("abc", "abd"), "+ 'abc'\n- 'abd'\n     ^", "a diff in colour alone is spelt out");
is(stacked("ab", "ad"), "+ 'ab'\n- 'ad'", "an early difference is not marked");
is(stacked("abc", "abc'"), `+ 'abc'\n- "abc'"`, "nor one in the quotes");
const [x37, x100] = ["x".repeat(37), "x".repeat(100)];
is(
  stacked(`${x37}a`, `${x37}b`),
  `+ '${x37}a'\n- '${x37}b'\n  ${" ".repeat(38)}^`,
  "texts that just fit are marked",
);
is(stacked(`${x37}aa`, `${x37}b`), `+ '${x37}aa'\n- '${x37}b'`, "and longer ones are not");
is(stacked(`${x100}\ny`, "z"), `+ '${x100}\\ny'\n- 'z'`, "a long text stays on one line");
is(fromAssert(MERGED, 1, "a"), "Differ:\nactual expected\n\nmixed", "only two strings are spelt out");
is(fromAssert(MERGED, "a", 1), "Differ:\nactual expected\n\nmixed", "on either side");
is(fromAssert("Differ", "a", "b"), "Differ", "and only in such a diff");
is(
  fromAssert("Differ:\n\x1b[90mactual\x1b[39m - expected\n\x1b[90m  a\n\x1b[90m  b\n- c"),
  "Differ:\n+ actual - expected\n+ a\n+ b\n- c",
  "grey lines get their plus signs back",
);
is(fromAssert("Differ:\n\x1b[90m  a"), "Differ:\n  a", "but only below a grey heading");

doneTesting();
