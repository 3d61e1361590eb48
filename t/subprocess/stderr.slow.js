// A result on stderr is found, however it gets there.
import { doneTesting, testscriptOk } from "proofmark";
import { INNOCENT, NODE_ONLY, PORTABLE } from "./fixtures/stderr-writers.js";
import { rejects } from "./support.js";

const FOUND = /^The script wrote 'ok( 1 - lost)?' to stderr, where no harness reads it\.$/;
const cjs = { lang: "cjs" };

for (const [name, source] of [...PORTABLE, ...NODE_ONLY]) await rejects(source, 1, FOUND, name, cjs);
await rejects(
  `import { writeFileSync } from "node:fs"; wantTest("pass", "lost"); writeFileSync(2, "ok 1 - lost\\n");`,
  1,
  FOUND,
  "a function imported by name",
);
await rejects(
  `wantTest("pass"); console.error("    ok 1"); console.log("    1..1\\nok 1");`,
  1,
  "The script wrote '    ok 1' to stderr, where no harness reads it.",
  "a result of a subtest",
);

await testscriptOk(INNOCENT, 2, "diagnostics may go there, and keep their order", cjs);
await testscriptOk(
  `const { execSync } = require("node:child_process");
  wantTest("pass", "captured");
  const text = execSync(JSON.stringify(process.execPath) + " -e 'console.error(process.argv[1])' 'ok 1 - captured' 2>&1");
  process.stdout.write(text);`,
  1,
  "and a child's own stderr is the script's business",
  { lang: "cjs", command: [process.execPath] },
);

doneTesting();
