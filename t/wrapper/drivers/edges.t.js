// withTape and withNodeTap when a run is cut short, a result is late, or the library is not where it usually is.
import { cpSync, realpathSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import tape from "tape";
import { checkTest, doneTesting, is, lineNum, runTests, setHost, withNodeTap, withTape } from "proofmark";
import { tap } from "../../support/node-tap.js";
import { scratchFolder } from "../../support/scratch.js";
import { runJs } from "../../support/script.js";
import { thrownBy, throwing } from "../../support/throwing.js";

const LIBRARIES = { tape: (fn) => withTape(tape, fn), "node-tap": (fn) => withNodeTap(tap, fn) };

for (const [name, within] of Object.entries(LIBRARIES)) {
  const done = [];
  const crash = await thrownBy(() =>
    runTests(() =>
      within(async (t) => {
        t.teardown(() => void done.push("outer"));
        t.test("inner", (inner) => {
          inner.teardown(() => void done.push("inner"));
          inner.plan(1);
          throwing(new Error("boom"))();
        });
      }),
    ),
  );
  is([crash, done.sort()], ["Error: boom", ["inner", "outer"]], `${name}: a crash runs every open teardown`);

  let wentOn = false;
  setHost("throw");
  const thrown = thrownBy(() => within((t) => [t.fail("a"), (wentOn = true)]));
  setHost("tap");
  is(
    [(await thrown).split("\n")[0], wentOn],
    ["AssertionError: Failed test 'a'", true],
    `${name}: a throwing host throws at the end, not through the library`,
  );
}

const { events } = await runTests(() =>
  withNodeTap(tap, async (t) => [t.teardown(() => new Promise(() => {})), t.bailout()]),
);
is(events, [{ type: "bail", reason: "" }], "node-tap: a bail-out waits for nothing");

const late = runJs(
  `import tap from "${import.meta.resolve("tap")}"; let kept;
  runTests(() => withNodeTap(tap, (t) => (kept = t).pass()));
  console.error(kept.pass("a"), kept.fail("b"));`,
);
is(
  late.stderr.match(/The \w+ result '\w'|false false/g),
  ["The passing result 'a'", "The failing result 'b'", "false false"],
  "node-tap: each late result is named as it was, and none holds",
);

const compared = (extra) => runTests(() => withNodeTap(tap, (t) => t.fail("a", extra))).events[0];
is(
  [{ found: 1, wanted: 2 }, { found: 1 }, { wanted: 2 }].map((extra) => "expected" in compared(extra)),
  [true, false, false],
  "only both sides make a comparison",
);
is(
  compared({ note: "in words", rename: "x", atLeast: 1, diff: 2 }).diag,
  "note: in words\nrename: 'x'\natLeast: 1\ndiff: 2",
  "an extension's own fields are shown",
);

// As `npm link` leaves it.
const folder = scratchFolder("tape");
symlinkSync(realpathSync("node_modules"), join(folder, "node_modules"), "junction");
cpSync("node_modules/tape", join(folder, "linked"), { recursive: true });
const linked = createRequire(import.meta.url)(join(folder, "linked"));
checkTest(() => withTape(linked, (t) => t.equal(1, 2)), { ok: false, line: lineNum() }, "a linked tape");

doneTesting();
