// `bun run` and `deno run` are plain scripts, though their runners are built in.
import { doneTesting, is, like, subtest } from "proofmark";
import { hostFixture } from "../support/layers.js";
import { BUN, DENO, run } from "../support/run.js";

const commands = { bun: BUN, deno: DENO, "deno, with no permission": [DENO[0], "run", "--no-lock"] };
for (const [name, command] of Object.entries(commands)) {
  subtest(name, () => {
    const script = (...args) => run([...command, hostFixture("script.js"), ...args]);
    const { exitCode, output } = script();
    is([exitCode, output], [0, "ok 1 - right\nok 2 - asked\n1..2\n"], "prints TAP");
    const failed = script("fail");
    is(failed.exitCode, 1, "a failure is in the exit code");
    like(failed.stderr, /Failed test 'asked'\n#\s+at \S+script\.js line 4\./, "and is blamed on its line");
    like(script("forget").stdout, /^not ok 3 - testTest was not called$/m);
    is(script("no-plan").exitCode, 254, "a plan is needed");
  });
}

doneTesting();
