// Judges a run of t/fixtures/hosts/layers.js, and of the tests that a host's own fixture adds.
import { is, isnt, like, subtest, unlike } from "proofmark";
import { lineOf, runUnder, titles } from "./run.js";

export const hostFixture = (name) => `t/fixtures/hosts/${name}`;

const at = (mark) => `layers\\.js line ${lineOf(hostFixture("layers.js"), mark)}\\.`;
const CAUSES = {
  "red: forgets testTest": new RegExp(`testTest was not called'\\s+at \\S+${at("forgotten")}`),
  "red: wrong": new RegExp(`${at("wrong")}\\s+ok differs`),
  "red: short of its plan": /You planned 2 checks but ran 1/,
  "red: unawaited": new RegExp(`an asynchronous check had not finished'\\s+at \\S+${at("unawaited")}`),
};

/** Only the tests named in `causes`, and those of layers.js, fail, each with its cause. `green` others pass. */
export function checkLayers(result, green, causes = {}) {
  const expected = { ...CAUSES, ...causes };
  isnt(result.exitCode, 0, "the run fails");
  const failed = titles(result, false);
  if (!is(failed, Object.keys(expected).sort(), "exactly the wrong tests fail")) console.error(result.tests);
  is(titles(result, true).length, green, "the others ran, and passed");
  for (const [title, cause] of Object.entries(expected)) like(result.tests[title]?.message, cause, title);
}

/** A right test is green, and Proofmark prints nothing. */
export function checkGreen(runner, options) {
  subtest("a right test", () => {
    const result = runUnder(runner, hostFixture("green.js"), options);
    is([result.exitCode, titles(result, true)], [0, ["right"]], "is green");
    unlike(result.output, /^\s*(# )?(not )?ok 1$|Failed test|Tests were run/m, "and silent");
  });
}

/** The cause of a failing check in a promise that nobody awaited. */
export const LOST = /(Failed test|failing result) 'lost'/;
