// What needs no Node in the child, so that it is quick: the environment, the stage, and how a script ends.
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { doneTesting, failDiag, is, like, runScript, testscriptOk } from "proofmark";
import { withEnv } from "../support/env.js";
import { thrownBy } from "../support/throwing.js";
import { isGone, NO_PLAN, rejects } from "./support.js";

const sh = (source, options) => runScript(source, { command: ["sh"], ...options });
const says = async (source, options) => (await sh(source, options)).stdout.trim();
const envOf = async (options) =>
  Object.fromEntries((await says("env", options)).split("\n").map((line) => line.split(/=(.*)/, 2)));

const MARKS = [
  ...[
    "NODE_TEST_CONTEXT",
    "NODE_UNIQUE_ID",
    "NODE_CHANNEL_FD",
    "JEST_WORKER_ID",
    "MOCHA_WORKER_ID",
    "TINYPOOL_WORKER_ID",
  ],
  ...["VITEST", "VITEST_POOL_ID", "TAP", "TAP_CHILD_ID", "TAP_JOB_ID", "HARNESS_ACTIVE", "HARNESS_VERSION"],
  ...["FORCE_COLOR", "CLICOLOR_FORCE", "TESTTESTERCOLOR", "TESTTESTERCOLOUR"],
  ...["TEST_VERBOSE", "DIE_ON_FAIL", "BAIL_ON_FAIL", "PROOFMARK_TAP", "TESTTESTERSPACE"],
];
const OTHERS = ["TAPE", "MY_TAP", "MY_FORCE_COLOR", "FORCE_COLORS"];
const allSet = Object.fromEntries([...MARKS, ...OTHERS].map((name) => [name, "12"]));
const cleaned = await withEnv({ ...allSet, PROOFMARK_TREE: "<outer>", NODE_OPTIONS: "--title=outer" }, envOf);
is(
  [...MARKS, ...OTHERS].filter((name) => name in cleaned),
  OTHERS,
  "the outer run's marks go, and no others",
);
is([cleaned.NO_COLOR, cleaned.TSX_DISABLE_CACHE], ["1", undefined], "colour is off");
like(cleaned.PROOFMARK_TREE, /^<outer><\d+\.[\w-]+>$/, "the mark of a tree follows those around it");
like(
  cleaned.NODE_OPTIONS,
  /^--title=outer --require ".*script-preload\.cjs"$/,
  "NODE_OPTIONS gains the preload",
);
const asked = await withEnv({ PROOFMARK_TREE: undefined }, () =>
  envOf({ env: { A: "1", FORCE_COLOR: "1", NODE_OPTIONS: undefined } }),
);
is(
  [asked.NO_COLOR, asked.NODE_OPTIONS.split('"')[0], asked.PROOFMARK_TREE[0]],
  [undefined, " --require ", "<"],
  "env decides",
);
is(
  (await envOf({ env: { A: "1", FORCE_COLOR: "" } })).NO_COLOR,
  "1",
  "only a colour switch that is on lifts NO_COLOR",
);
const typed = await withEnv({ TSX_TSCONFIG_PATH: undefined }, () => envOf({ lang: "ts" }));
is(
  [typed.TSX_DISABLE_CACHE, typed.TSX_TSCONFIG_PATH],
  ["1", resolve("tsconfig.json")],
  "tsx is told of our tsconfig.json",
);
is(
  (await withEnv({ TSX_TSCONFIG_PATH: "mine" }, () => envOf({ lang: "ts" }))).TSX_TSCONFIG_PATH,
  "mine",
  "unless it has one",
);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "pm-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const program = (name, text = '#!/bin/sh\necho "${1##*/}"\n') => {
  writeFileSync(join(scratch, name), text, { mode: 0o755 });
  return [join(scratch, name)];
};
const NAMES = {
  perl5: "pl",
  prove: "pl",
  python3: "py",
  ruby: "rb",
  bash: "sh",
  zsh: "sh",
  show: "mjs",
  myperl: "mjs",
  ipython: "mjs",
  jruby: "mjs",
  fish: "mjs",
};
for (const [name, extension] of Object.entries(NAMES))
  is(
    await says("", { command: program(name) }),
    `script.${extension}`,
    `a script for ${name} ends in .${extension}`,
  );
for (const [lang, extension] of Object.entries({ js: "mjs", cjs: "cjs", ts: "mts" }))
  is(await says("", { command: program("perl"), lang }), `script.${extension}`, `unless lang is ${lang}`);

const files = {
  "a.sh": "echo fixture",
  "a.tsx": "echo tsx",
  "a.ts.sh": "echo sh",
  "b/c/d": new Uint8Array([104, 105]),
};
is(await says({ file: "a.sh" }, { files, cwd: "." }), "fixture", "a file is looked for among the fixtures");
is(await says({ file: basename(program("here", "echo here")[0]) }, { cwd: scratch }), "here", "and in cwd");
is(await says({ file: "a.tsx" }, { files, lang: "ts" }), "tsx", "lang may agree with its name");
is(await says({ file: "a.ts.sh" }, { files, lang: "js" }), "sh", "which is read to its end");
is(
  await says("cat b/c/d -; echo $1", { files, input: new Uint8Array([33]), args: ["!"] }),
  "hi!!",
  "fixtures, input and args",
);
is(
  await says("cat; pwd", { cwd: `file://${scratch}`, input: "a" }),
  `a${scratch}`,
  "cwd may be the text of a URL",
);
like(
  await thrownBy(() => sh("", { files: { ["a".repeat(300)]: "" } })),
  /^Error: ENAMETOOLONG/,
  "a fixture that cannot be written",
);
like(
  await thrownBy(() => sh("", { files: { "a\0": "" } })),
  /must be a file inside the temporary folder/,
  "or named",
);
like(
  await thrownBy(() => sh("", { cwd: new URL("data:,a") })),
  /must be a path or a file URL/,
  "another URL is refused",
);
like(await thrownBy(() => sh("", { cwd: null })), /must be a path or a file URL/, "and so is null");
like(await thrownBy(() => sh("", { env: "A=1" })), /must be an object of strings/, "a text for env");
like(
  await thrownBy(() => sh("", { env: { A: "1", B: 2 } })),
  /must be an object of strings/,
  "one bad variable",
);
like(await thrownBy(() => sh("", { args: ["a", 1] })), /must be an array of strings/, "one bad argument");
like(await thrownBy(() => sh(null)), /source must be a string or { file }/, "null for a source");
like(
  await thrownBy(() => testscriptOk("", 1, "", { want: [["pass"], "pass"] })),
  /must be a list of wantTest's arguments/,
  "one bad declaration",
);
for (const [command, cwd, why] of [
  [program("orphan", "#!/no/such\n"), undefined, "the interpreter on its #! line was not found (ENOENT)"],
  [["sh"], "/no/such", "its working directory, /no/such, is not a folder"],
  [[join(import.meta.filename, "a")], undefined, "ENOTDIR"],
]) {
  is(await thrownBy(() => sh("", { command, cwd })), `UsageError: Cannot run "${command[0]}": ${why}.`, why);
}

const { stdout, stderr, exitCode, tap } = await sh("printf ok; printf no >&2; exit 3", { maxOutputBytes: 4 });
is([stdout, stderr, exitCode, tap.counts.pass], ["ok", "no", 3, 1], "output may just reach its limit");
const TOO_MUCH = "The script wrote too much output: more than 3 bytes (maxOutputBytes).";
is(
  await thrownBy(() => sh("printf ok; printf no >&2; sleep 60", { maxOutputBytes: 3 })),
  `UsageError: ${TOO_MUCH}`,
  "but not pass it",
);
is((await sh("", { maxOutputBytes: 2 ** 28, timeoutMs: Infinity })).exitCode, 0, "the highest limits");
is(
  await says("echo $0 line 2", { mapLocations: false }).then((text) => basename(text)),
  "script.sh line 2",
  "places are mapped only if asked",
);

const judged = (...want) => ({ command: ["sh"], want });
await rejects("echo ok; echo more", 1, (diag) => diag === TOO_MUCH, "judged output is cut at its limit", {
  ...judged(["pass"]),
  maxOutputBytes: 3,
});
await rejects("echo ok; kill -HUP $$", 1, "The script was killed by SIGHUP.", "a signal", judged(["pass"]));
await rejects(
  "echo ok; exit 1",
  1,
  "The script exited with 1, not 0 (exitCode).",
  "an exit code",
  judged(["pass"]),
);
await rejects(
  "echo not ok; echo not ok; exit 3",
  2,
  "The script exited with 3, not 0 or 1 or 2 (exitCode).",
  "after failures",
  judged(["fail"], ["fail"]),
);
await testscriptOk(
  `echo ok; echo '${NO_PLAN}'; exit 254`,
  1,
  "Test::More's words explain 254",
  judged(["pass"]),
);
await rejects(
  `echo ok; echo 1..1; echo '${NO_PLAN}'; exit 254`,
  1,
  /exited with 254, not 0/,
  "but not after a plan",
  judged(["pass"]),
);
await rejects(
  "echo ok; exit 254",
  1,
  /exited with 254, not 0/,
  "nor does the lack of one alone",
  judged(["pass"]),
);
await testscriptOk("echo ok; exit 255", 1, "exitCode", { ...judged(["pass"]), exitCode: 255 });
await testscriptOk(
  "echo ok; echo a >&2; echo b; echo $0",
  1,
  "the streams are merged in order",
  judged(["pass", undefined, "a", "b", "script.sh"]),
);
await rejects(
  "echo ok; echo '  at f (node:a:1)'; echo '  at node:b'; echo '  at /script-preload.cjs:1'; echo 'x at node:c'; echo '  at f (d)'; kill $$",
  1,
  (diag) => String(diag.match(/^\+.*/gm)) === "+ x at node:c,+   at f (d)",
  "a script that broke off is shown without Node's frames",
  judged(["pass"]),
);
await testscriptOk(
  `echo "not ok # TODO"; echo "#   Failed (TODO) test at a line 1."; echo "#     Failed test 'a"; echo "#   b'"; echo "#     at a line 1."`,
  1,
  "the header of a TODO, and of a group's failure within it",
  judged(["todo", undefined, ...failDiag(), ...failDiag("a\nb", { inGroup: true })]),
);

const listeners = () =>
  ["exit", "SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"].map((name) => process.listenerCount(name));
const before = listeners();
const during = await Promise.all([sh("sleep 0.2"), sh("").then(listeners)]);
is(
  during[1],
  before.map((count) => count + 1),
  "while any script runs, one listener waits for each ending",
);
is(listeners(), before, "and none is left");

for (const name of ["t", "t".repeat(120)]) {
  const TMPDIR = join(scratch, name);
  mkdirSync(TMPDIR);
  const options = judged(["pass", /^proofmark-/]);
  await withEnv({ TMPDIR }, () =>
    testscriptOk(
      'mkdir -p "$0.d/a/b"; chmod 0 "$0.d/a/b" "$0.d/a"; echo ok `ls $TMPDIR`',
      1,
      `TMPDIR of ${name.length}`,
      options,
    ),
  );
  is(readdirSync(TMPDIR), [], "nothing is left in it, not even a locked folder");
}

const orphan = await says("sleep 60 >/dev/null 2>&1 & echo $!");
is(await isGone(orphan), true, "what a script leaves running is ended");

doneTesting();
