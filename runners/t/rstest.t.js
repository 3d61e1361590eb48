// Proofmark knows nothing of Rstest.
import { doneTesting, is, like, subtest } from "proofmark";
import { checkLayers, hostFixture } from "../support/layers.js";
import { runUnder, titles } from "../support/run.js";

const file = hostFixture("rstest.js");

subtest("with no set-up", () => {
  const result = runUnder("rstest", file);
  is(result.exitCode, 1, "the run fails");
  is(
    titles(result, true),
    ["a check in tail position", "crashes of the engine", "the audit"],
    "what needs no watching passes",
  );
  like(result.tests["red: wrong"].message, /ok differs/, "a wrong check fails its test");
  for (const title of ["red: forgets testTest", "red: short of its plan", "red: unawaited"])
    like(
      result.tests[title].message,
      /cannot see this test end .* setHost\(/,
      `${title}: refused, with advice`,
    );
});

subtest("given its hooks", () => checkLayers(runUnder("rstest", file, { env: { SET_UP: "hooks" } }), 7));

doneTesting();
