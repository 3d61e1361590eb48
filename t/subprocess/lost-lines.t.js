// Undeclared lines that would be easy to lose, or to take for framing.
import { doneTesting } from "proofmark";
import { rejects, verbatim } from "./support.js";

await rejects(
  `wantTest("pass"); console.log("ok 1"); console.log(" ".repeat(4e6)); console.log("stray"); process.exit(0);`,
  1,
  /^\+ stray$/m,
  "a line behind a full pipe, just before process.exit",
);
await rejects(
  `wantTest("pass"); for (const line of ["ok 1", " ".repeat(4e6), "stray"]) process.stdout.write(line + "\\n"); process.exit(0);`,
  1,
  /^\+ stray$/m,
  "the same from a script that never opens stderr",
);
await rejects(
  "ok\n    ok\n}",
  1,
  /^\+ {5}ok$/m,
  "a brace that closes nothing makes no subtest",
  verbatim(["pass", undefined, "}"]),
);
await rejects(
  "ok\n  ---\n  a: 1\n  ...\n# Subtest: a\n{",
  1,
  /^\+ # Subtest: a$/m,
  "nor does one that opens",
  verbatim(["pass"]),
);

doneTesting();
