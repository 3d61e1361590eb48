// testscriptOk and runScript where the runtime is not Node.
import { doneTesting, is } from "proofmark";
import { parseTap } from "proofmark/tap";
import { BUN, DENO, run } from "../support/run.js";

for (const [name, runtime] of Object.entries({ Bun: BUN, Deno: DENO })) {
  const { exitCode, stdout, stderr } = run([...runtime, "t/fixtures/scripts.js"]);
  is([exitCode, parseTap(stdout).ok, stderr], [0, true, ""], name);
}

doneTesting();
