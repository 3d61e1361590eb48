import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import {
  allOf,
  bailOut,
  checkTests,
  dies,
  diesOk,
  doneTesting,
  instanceOf,
  is,
  isnt,
  like,
  livesOk,
  ok,
  partial,
  plan,
  refIs,
  runTests,
  satisfies,
  skipAll,
  throwsOk,
  UsageError,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { runJs } from "../support/script.js";
import { throwing } from "../support/throwing.js";
import { at, fails, pair, passes } from "./verdicts.js";

const placeless = (error) => Object.assign(error, { stack: "" });
const error = placeless(Object.assign(new RangeError("too far"), { code: "E_FAR" }));
const boom = throwing(error);
const rejects = async () => boom();
const LIVED = "no exception; it returned 1";

passes(() => diesOk(boom));
await passes(() => diesOk(rejects));
fails(() => diesOk(() => 1), pair(LIVED, "an exception"));
await fails(() => diesOk(async () => 1), pair(LIVED, "an exception"));
fails(() => diesOk(() => error), /no exception; it returned/);

passes(() => livesOk(() => false));
await passes(() => livesOk(async () => {}));
fails(() => livesOk(boom), pair("RangeError: too far", "no exception"));
await fails(() => livesOk(rejects), pair("RangeError: too far", "no exception"));
fails(() => livesOk(() => null.a), /got: TypeError: .*\n {16}at t\/assertions\/exceptions.t.js line \d+\n/);
fails(
  () => livesOk(throwing(new Error("a\n".repeat(9999)))),
  /^(.*\n){20} +\.\.\.\n(.*\n){4} {4}expected: no exception$/,
);

for (const expected of [
  /^too far$/,
  "/FAR/i",
  /^RangeError: too/,
  /(Type|Range)Error/,
  RangeError,
  Error,
  partial({ code: "E_FAR" }),
]) {
  passes(() => throwsOk(boom, expected));
  await passes(() => throwsOk(rejects, expected));
  fails(() => throwsOk(() => 1, expected), /^ {9}got: no exception; it returned 1\n {4}expected: .+$/);
}
passes(() => throwsOk(throwing("text"), /^text$/));
passes(() => throwsOk(throwing({ message: "text" }), /^text$/));
passes(() => throwsOk(throwing(Object.assign(new Error("a"), { name: "Timeout" })), /^Timeout: a$/));
passes(() => throwsOk(() => runInNewContext("null.a"), TypeError));
passes(() => throwsOk(() => readFileSync("t/no such file"), partial({ code: "ENOENT" })));
function Legacy() {}
passes(() => throwsOk(throwing(new Legacy()), Legacy));
const got = (expected) => pair("RangeError: too far", expected);
fails(() => throwsOk(boom, /near/), got("an exception that matches /near/"));
fails(() => throwsOk(boom, /range/i), got("an exception that matches /range/i"));
fails(() => throwsOk(boom, TypeError), got("an instance of TypeError"));
fails(() => throwsOk(boom, class {}), got("an instance of an anonymous class"));
fails(
  () => throwsOk(boom, class RangeError {}),
  got("an instance of RangeError"),
  "    It is an instance of another class with that name.",
);
fails(() => throwsOk(boom, partial({ code: 1 })), got("partial({ code: 1 })"), at(".code", "'E_FAR'", 1));
fails(
  () =>
    throwsOk(
      boom,
      satisfies(() => false, "x"),
    ),
  got("satisfies('x')"),
);
fails(
  () => throwsOk(boom, allOf(instanceOf(Error), instanceOf(Map))),
  /\n {4}expected: instanceOf\(\[Function: Map]\)$/,
);
for (const expected of [undefined, "too far", { code: "E_FAR" }, () => true, error])
  refuses(
    () => throwsOk(() => bailOut("it ran"), expected),
    /^What throwsOk expects must be a RegExp, a "\/pattern\/" string, a class, or a pattern such as partial\(\) or satisfies\(\), but got/,
  );

refIs(dies(boom), error, "dies returns the error");
refIs(await dies(rejects), error, "or the rejection");
is(
  [dies(() => 1), await dies(async () => 1), dies(throwing(true))],
  [undefined, undefined, true],
  "or undefined",
);
is(runTests(() => dies(boom)).events, [], "and reports nothing");

passes(() => diesOk(throwing(undefined)));
fails(() => livesOk(throwing(undefined)), pair("a thrown undefined", "no exception"));
fails(
  () => throwsOk(throwing(undefined), /undefined/),
  pair("a thrown undefined", "an exception that matches /undefined/"),
  "    What was thrown has no message to match.",
);
fails(() => throwsOk(throwing({}), /object/), /has no message to match/);
for (const cause of [undefined, null, 0, false])
  is(dies(throwing(cause)), new Error(`The callback threw ${cause}.`, { cause }), `dies wraps ${cause}`);

const tools = { diesOk, livesOk, dies, throwsOk: (fn) => throwsOk(fn, Error) };
for (const [name, tool] of Object.entries(tools)) {
  refuses(() => tool(undefined), `The callback given to ${name} must be a function, but got undefined.`);
  for (const fn of [class {}, function* () {}, async function* () {}])
    refuses(
      () => tool(fn),
      new RegExp(`^The callback given to ${name} must be a function whose body runs when it is called`),
    );
  refuses(() => tool(() => plan(0)), /^The number of planned tests/);
  for (const [stop, type] of [
    [skipAll, "plan"],
    [bailOut, "bail"],
  ]) {
    const types = ({ events }) => events.map((event) => event.type);
    is(types(runTests(() => [tool(() => stop("why")), ok(true)])), [type], `${name} lets a ${type} go on`);
    is(types(await runTests(() => tool(async () => stop("why")))), [type], "also through a promise");
  }
}
refuses(() => diesOk(boom, /far/), "A test's name must be a string, but got /far/.");
refuses(() => throwsOk(() => plan(0), /must be/), /^The number of planned tests/);
passes(() => throwsOk(() => plan(0), UsageError));
passes(() => throwsOk(() => plan(0), /^UsageError: The number/));
is(
  runTests(() => throwsOk(() => bailOut(), /UsageError|./)).results,
  [],
  "naming UsageError lets nothing else in",
);

checkTests(
  () => livesOk(() => ok(false)),
  [{ ok: false, depth: 1 }, { ok: true }],
  "a check inside counts, at its own line",
);
const forgotten = runJs("plan(1); diesOk(() => new Promise(() => {}));");
like(forgotten.stderr, /It was not awaited/, "a forgotten await fails");
is(runJs("dies(() => {});"), { stdout: "", stderr: "", exitCode: 0 }, "dies alone starts no run");

const stopped = runJs(`dieOnFail(); diesOk(() => ok(false), "died"); pass("went on");`);
is(stopped.stdout, "not ok 1\n", "dieOnFail stops the run from inside");
like(stopped.stderr, /as dieOnFail or DIE_ON_FAIL asks/);
isnt(stopped.exitCode, 0);

doneTesting();
