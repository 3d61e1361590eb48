// Records in format 1, as its first version wrote them. They must keep matching: never write them anew.
import { doneTesting, testAssertion, testPrograms } from "proofmark";

delete process.env.PROOFMARK_UPDATE;
const fixtures = `${import.meta.dirname}/fixtures`;

await testPrograms(`${fixtures}/records-format-1`, { command: ["sh"], color: true });

// The titles are the headings, so they are part of what is stored.
const judge = (negated) => (value) => {
  if (value === null) throw new TypeError("no value");
  return { pass: (value === 2) !== negated, message: () => `\x1b[32m${negated ? "not " : ""}two\x1b[39m` };
};
await testAssertion("two", {
  assert: judge(false),
  negated: judge(true),
  passes: [[2]],
  fails: [["a", 1n], [{ a: [1, /b/] }], [], () => [3], { args: [4], name: "four" }],
  refuses: [[null]],
  snapshot: `${fixtures}/table-format-1.expected`,
  color: true,
  audit: false,
});

doneTesting();
