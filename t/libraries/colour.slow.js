// One expected message holds with colour forced on and off, in a plain script, in Jest and in Vitest.
import { doneTesting, is, like, ok, tapOk, testscriptOk } from "proofmark";
import { runNode, runUnder } from "../support/runners.js";

for (const FORCE_COLOR of ["0", "1"]) {
  const env = { FORCE_COLOR };
  const plain = runNode(["t/libraries/throwing.t.js"], { env });
  tapOk(plain.stdout, undefined, `a plain script, FORCE_COLOR=${FORCE_COLOR}`);
  is([plain.stderr, plain.exitCode], ["", 0], "with nothing to say");

  for (const [runner, file] of [
    ["jest-jsdom", "jest.cjs"],
    ["vitest", "vitest.js"],
  ]) {
    const { tests, fileErrors } = runUnder(runner, `t/libraries/fixtures/${file}`, { env });
    is([Object.keys(tests).length > 5, fileErrors], [true, ""], `${runner}, FORCE_COLOR=${FORCE_COLOR}`);
    for (const [title, test] of Object.entries(tests)) {
      if (title.startsWith("must fail"))
        like(test.message, /ok differs|expected 3 to be 2|'n'[^]*operator: equal/, title);
      else ok(test.ok, title, test.message);
    }
  }

  await testscriptOk(
    `import { expect } from "expect"; import { adapt } from "proofmark";
    const toBe = adapt((got, expected) => expect(got).toBe(expected), { name: "same" });
    wantTest("pass", "same");
    toBe(1, 1);
    wantTest("fail", "same", ...failDiag("same"), /toBe/, "# ", "# Expected: 2", "# Received: 1");
    toBe(1, 2);`,
    2,
    "an adapted matcher in a subprocess",
    { env },
  );
}

await testscriptOk(
  `import { expect } from "vitest"; import { is, testWrap } from "proofmark";
  expect.extend({ toHold: () => ({ pass: true }) });
  wantTest("pass", "crash");
  is(testWrap(() => expect(1).toHold())().outcome, "crash", "crash");`,
  1,
  "a Vitest matcher outside Vitest cannot work, which is no failure",
);

doneTesting();
