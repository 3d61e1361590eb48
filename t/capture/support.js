// Judges a check of the capture layer by what it prints. Each must name its result "n".
import { defineAssertion, expectOutput, is, like, runTests } from "proofmark";

export const accepts = defineAssertion((ctx, name, check) =>
  expectOutput(check, { out: "ok 1 - n" }, `accepts ${name}`),
);

/** `report` is a RegExp, or the exact text after a first newline. */
export const rejects = defineAssertion(async (ctx, name, check, report) => {
  if (typeof report === "string") {
    const header = ["#   Failed test 'n'", /^# {3}at t\/capture\/.* line \d+\.$/];
    const lines = report.slice(1).replace(/^/gm, "# ");
    return expectOutput(check, { out: "not ok 1 - n", err: [...header, lines] }, `rejects ${name}`);
  }
  const { results } = await runTests(check);
  const verdicts = results.map((result) => [result.ok, result.name]);
  return is(verdicts, [[false, "n"]], `rejects ${name}`) && like(results[0].diag, report, "and says why");
});
