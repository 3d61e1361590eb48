// Short ways to say what a tool must answer. Each is one result, which also checks the line that was blamed.
import { checkTest, defineAssertion } from "proofmark";

const nameOf = (fn) => String(fn).replace("() =>", "").replace(/\s+/g, " ").trim().slice(0, 100);

/** The call in `fn` passes, and says nothing. */
export const passes = defineAssertion((_, fn) =>
  checkTest(fn, { ok: true, diag: "" }, `passes: ${nameOf(fn)}`),
);

/** The call in `fn` fails, with exactly these lines, or with a report that one RegExp matches. */
export const fails = defineAssertion((_, fn, ...lines) => {
  const diag = lines[0] instanceof RegExp ? lines[0] : lines.join("\n");
  return checkTest(fn, { ok: false, diag }, `fails: ${nameOf(fn)}`);
});

/** The two lines that show a pair of values. */
export const pair = (got, expected) => `         got: ${got}\n    expected: ${expected}`;

/** The three lines that show where two structures part. */
export const at = (path, got, expected) =>
  `    Structures begin differing at:\n         got${path} = ${got}\n    expected${path} = ${expected}`;

export const range = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index));
