import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { doneTesting, is, like, ok, subtest } from "proofmark";
import { lineOf, PROJECT, runUnder, titles } from "../support/run.js";

const FIXTURE = `${PROJECT}/t/fixtures/tables.js`;
// The flag that records, for each runner that has an `expect` with matchers and snapshots.
const UPDATE = { playwright: "--update-snapshots=all", bun: "--update-snapshots", vitest: "--update=all" };
const names = (run, passed) =>
  titles(run, passed)
    .map((title) => basename(title))
    .sort();

const asked = process.argv.slice(2);
for (const runner of asked.length > 0 ? asked : ["playwright", "bun", "vitest", "deno", "jasmine", "ava"]) {
  // Inside the project, so that the copy finds its packages by name.
  const folder = mkdtempSync(`${PROJECT}/t/fixtures/tables-`);
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const [file, programs] = [`${folder}/tables.test.js`, `${folder}/programs`];
  copyFileSync(FIXTURE, file);
  mkdirSync(programs);
  writeFileSync(`${programs}/program.sh`, "echo one");
  const run = (env, args = []) => runUnder(runner, file, { args, env: { PROGRAMS: programs, ...env } });
  const withMatchers = (...list) => (runner in UPDATE ? list : []);

  subtest(runner, () => {
    const even = ["passes: 2", "fails: 3", "fails: -3"].map((title) => `toBeEven ${title}`);
    const sound = [
      ...withMatchers(...even, "toBeEven refuses: '2'", "toBeEven audit"),
      ...["two passes: 2", "two fails: 3", "two audit", "program.sh"],
    ].sort();
    const recording = run({ PROOFMARK_UPDATE: "1" }, withMatchers(UPDATE[runner]));
    is(names(recording, true), sound, "each case is a test") || ok(false, "output", recording.output);
    const files = readdirSync(folder, { recursive: true });
    is(
      files.some((name) => name.endsWith(".two.expected")),
      !(runner in UPDATE),
      "whose snapshots are used",
    );
    const again = run({ FORCE_COLOR: "1", NO_COLOR: undefined });
    ok(again.exitCode === 0, "they match in a terminal with colour", again.output);

    writeFileSync(`${programs}/program.sh`, "echo two");
    const faulty = run({ FAULT: "1" });
    const wrong = [1, 3, 5].map((n) => `faulty fails: ${n}`);
    const red = [...withMatchers(...even, ...wrong, "twice passes: 2"), "two fails: 3", "program.sh"];
    is(names(faulty, false), red.sort(), "faults fail their own tests") || ok(false, "output", faulty.output);
    for (const mark of [...withMatchers("passes", "fails", "faulty", "twice"), "two", "program.sh"])
      like(
        faulty.output,
        new RegExp(`tables\\.test\\.js(:| line )${lineOf(FIXTURE, mark)}\\b`),
        `${mark}: place`,
      );
    for (const report of withMatchers(
      /\(1\)\.faulty\(\) refused its/,
      /\(5\)\.faulty\(\) crashed/,
      /<green>3</,
    ))
      like(faulty.output, report);
  });
}

doneTesting();
