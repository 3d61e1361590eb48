// Which fields and classes speak of a verdict: each word, and what only resembles one.
import { expect as chaiExpect } from "chai";
import { allOk, doneTesting, is, like, runTests, testWrap, unlike } from "proofmark";

const named = (name) => new { [name]: class {} }[name]();
const withKeys = (keys, value) => keys.split(" ").map((key) => ({ [key]: value }));
const withStatus = (words) => words.split(",").map((status) => ({ status }));
const wrapped = (value, ...args) => testWrap(() => value)(...args);
const asked = (value) => runTests(() => allOk(() => value, [1])).results[0];

const NOES = [
  ...withKeys("ok isOk successful succeeded wasSuccessful allPassed allPass isRight", 0),
  ...withKeys("fail failed failure hasFailures invalid problems violations isLeft isNone", true),
  ...withKeys("errorsCount failureCount errorMessage errorMessages exitCode exit_status", 1),
  ...withKeys("status result verdict match matches matched equal", false),
  ...withKeys("state outcome type kind tag variant", "error"),
  ...withStatus("err,fail,FAILED,failure,invalid,rejected,not ok"),
  ..."Err ErrImpl Left Nothing Failures ValueErrorIterator RuleViolation".split(" ").map(named),
  { ok: true, valid: false },
  { error: new Date(0) },
  { user: { pass: false, message: () => "" } },
  [false, {}],
];
const DATA = [
  { exitCode: 0 },
  ...withKeys("book okay okHttp bypass passport invalidated isRightHanded thisRight", 0),
  ...withKeys("terror errorless failover countErrorCount errorCounter isLeftHanded thisLeft", true),
  ...withKeys("errorsAllowed", ["a"]),
  ...withKeys("subtype typeface", "error"),
  ...withKeys("rematch matchbox", false),
  ...withStatus("terror,errors ignored"),
  ..."ErrorLog MyErr Leftover".split(" ").map(named),
  { ok: true, success: undefined },
  { errors: new Set() },
  { error: () => true },
  { hasErrors: (field) => field !== "name" },
  { thisHasErrors: () => true },
  { user: { pass: false, message: "a" } },
  { user: { pass: true, message: () => "" } },
  { user: { message: () => "" } },
  [false, "a", "b"],
  ["a", false],
  [false, 1],
  [{ path: "a", message: 1 }],
  [chaiExpect(1).to.equal(1)],
];
for (const [values, verdict] of [
  [NOES, false],
  [DATA, true],
]) {
  const wrong = values.filter((value) => wrapped(value).isSuccess !== verdict || asked(value).ok !== verdict);
  is(wrong, [], verdict ? "what only resembles a no passes" : "no word for a no passes");
}

like(
  wrapped(new Error("bad")).diag,
  /to fail with an error, throw it/,
  "a returned error is told to be thrown",
);
like(asked({ errors: ["bad"] }).diag, /is no yes: if "errors" is its verdict/, "a predicate is told why");
like(
  asked({ pass: false, message: () => "too small" }).diag,
  /too small/,
  "a predicate may answer as a matcher",
);
unlike(asked(null).diag, /is no yes/, "null needs no explanation");

const issues = { issues: [{ message: "bad" }] };
is(
  [wrapped(issues).outcome, wrapped(issues, issues).outcome, wrapped(issues, { ...issues }).outcome],
  ["fail", "pass", "pass"],
  "what a parser hands back is data, though it looks like a validator's answer",
);
is(
  [{ pass: false }, { pass: false, message: "bad" }, { pass: true, message: 1 }, { message: () => "" }].map(
    (value) => wrapped(value).outcome,
  ),
  ["fail", "fail", "crash", "crash"],
  "a matcher's result needs a verdict, and any message must be text",
);

doneTesting();
