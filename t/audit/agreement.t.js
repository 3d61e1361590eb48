import { auditAssertion, doneTesting, is, throwsOk } from "proofmark";
import { finds, isSound } from "./fixtures/finds.js";
import { findingTellsApart, formsOf } from "./fixtures/remarks.js";

function isOdd(n) {
  if (!Number.isInteger(n)) throw new TypeError("outside the rule");
  return n % 2 !== 0;
}
const numbers = { passes: [[37]], fails: [[42]], agreesWith: isOdd };
const positiveOnly = { ...formsOf((n) => Number.isInteger(n) && n % 2 === 1), ...numbers };

const { findings } = await auditAssertion(positiveOnly);
is(
  findings.map(({ rule, severity, args }) => [rule, severity, args]),
  [["verdict", "serious", [-1]]],
  "a disagreement is shown once, in its smallest form",
);
is((await auditAssertion(positiveOnly)).findings, findings, "and is the same each time");
await isSound({ ...positiveOnly, agreesWith: undefined }, "without agreesWith it cannot be known");
await isSound(
  { ...formsOf((n) => !Number.isInteger(n) || isOdd(n)), ...numbers },
  "a throw leaves a call out",
);

const areDates = (...values) => values.every((value) => value instanceof Date);
await findingTellsApart(
  {
    faulty: (a, b) =>
      areDates(a, b) && (a.getUTCFullYear() < b.getUTCFullYear() || a.getUTCMonth() < b.getUTCMonth()),
    sound: (a, b) => areDates(a, b) && a < b,
    agreesWith: (a, b) => a.getTime() < b.getTime(),
    passes: [[new Date("2020-03-10"), new Date("2020-04-20")]],
    fails: [[new Date("2020-04-20"), new Date("2020-03-10")]],
  },
  /^\[verdict\] It passed, but "agreesWith" says that it should fail/,
  "seeded values have the shape of the cases",
);

const right = { ...formsOf((n) => Number.isInteger(n) && isOdd(n)), ...numbers };
await finds(
  { ...right, agreesWith: (n) => !isOdd(n) },
  [["verdict", /but the case says otherwise/]],
  "agreesWith must agree with the cases",
);
for (const [agreesWith, message] of [
  [() => isOdd(), /threw on every case/],
  [() => 1, /must be true or false/],
  [async () => true, /must be true or false/],
]) {
  await throwsOk(() => auditAssertion({ ...right, agreesWith }), new RegExp(`UsageError.*${message.source}`));
}

doneTesting();
