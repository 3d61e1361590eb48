// A matcher like jest-extended's, and its table.
import { expect } from "expect";
import { testMatcher } from "proofmark";
import { seed } from "./bugs.js";

export function table(bug) {
  const seeded = seed(bug);

  function toBeWithin(n, start, end) {
    const [received, expected] = seeded.colors(this.utils.RECEIVED_COLOR, this.utils.EXPECTED_COLOR);
    const pass = start <= n && seeded.verdict(n < end, n <= end);
    const claim = `${this.isNot ? "not " : ""}to be ${seeded.words("within", "inside")}`;
    const message = () => `expected ${received(n)} ${claim} ${expected(`${start}..${end}`)}`;
    if (seeded.throws(!pass && !this.isNot)) throw new Error(message());
    return { pass: seeded.negation(pass, this.isNot), message, actual: seeded.actual(n, start) };
  }

  return testMatcher(
    { toBeWithin },
    {
      expect,
      passes: [
        [2, 1, 3],
        [1, 1, 3],
      ],
      fails: [[3, 1, 3], { args: [0, 1, 3], actual: 0 }],
      snapshot: true,
      color: true,
      audit: false,
    },
  );
}
