import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { doneTesting, is, isnt, like, subtest } from "proofmark";
import { parse } from "yaml";
import { command, FAILS, listed, PASSES, project, ROOT } from "../support/project.js";
import { PICKS, SUITE } from "./fixtures/state-suite.js";

// Written by release 0.1.0. Every later release must read it: never write it anew.
const RELEASED = readFileSync(join(ROOT, "t/cli/fixtures/state-0.1.0.yml"), "utf8");
const saved = (file = ".prove") => parse(readFileSync(file, "utf8"));

await subtest("each word, on the state file of release 0.1.0", async () => {
  project({ ...SUITE, ".prove": RELEASED });
  const ranAt = saved().last_run_time;
  for (const [index, file] of Object.keys(SUITE).entries()) utimesSync(file, ranAt, ranAt - 25 + index * 10);
  for (const [words, files] of Object.entries(PICKS)) is(await listed(`--state=${words}`), files, words);
  is(await listed("--state=todo --state=failed:1"), ["t/todo.t", "t/two fail.t"], "the flag may be repeated");
  is(await listed("--state=todo t/pass.t t/todo.t"), ["t/todo.t", "t/pass.t"], "named files follow");
  is(readFileSync(".prove", "utf8"), RELEASED, "nothing is written without save");
  rmSync("t/todo.t");
  is(await listed("--state=passed"), ["t/pass.t", "t/mended.t"], "a file that is gone is forgotten");
});

await subtest("saving", async () => {
  project({ "t/a.t": PASSES, "t/b.t": FAILS });
  await command("");
  await command("--state=save -D");
  is(existsSync(".prove"), false, "only when asked, and not in a dry run");
  await command("--state=save");
  chmodSync(".prove", 0o600);
  const before = statSync(".prove");
  writeFileSync("t/b.t", PASSES);
  like((await command("--state=failed,save")).stdout, /^t\/b.t .. ok\nAll tests successful/);

  const { generation, tests } = saved();
  const facts = ({ gen, seq, last_result, total_passes, total_failures }) => [
    gen,
    seq,
    last_result,
    total_passes,
    total_failures,
  ];
  is(generation, 2, "generation");
  is(facts(tests["t/a.t"]), [1, 1, 0, 1, undefined], "a file that did not run keeps its record");
  is(facts(tests["t/b.t"]), [2, 3, 0, 1, 1], "one that ran adds to it");
  isnt(statSync(".prove").ino, before.ino, "the file is replaced in one step");
  is(
    [statSync(".prove").mode, readdirSync(".")],
    [before.mode, [".prove", "t"]],
    "with its mode, and no litter",
  );

  await command("--state=save --statefile other.yml t/a.t");
  is([Object.keys(saved("other.yml").tests), saved().generation], [["t/a.t"], 2], "--statefile");
  const lost = await command("--state=save --statefile no/such/folder");
  like(
    lost.stderr,
    /^proofmark: Cannot write the state file no\/such\/folder: ENOENT/,
    "a failure to write is told",
  );
  is([lost.exitCode, lost.stdout.endsWith("Result: PASS\n")], [2, true], "after the summary");
});

await subtest("a file that is cut short after a failure has failed", async () => {
  project({ "t/a.t": `${FAILS}sleep 300` });
  const stop = new AbortController();
  const madeParser = (parser) => parser.on("test", () => stop.abort());
  await command("--state=save", { signal: stop.signal, callbacks: { madeParser } });
  is(await listed("--state=failed"), ["t/a.t"]);
});

await subtest("no state yet", async () => {
  project({ "t/a.t": PASSES });
  is(await command("--state=failed"), {
    exitCode: 0,
    stdout: "Files=0, Tests=0\nResult: NOTESTS\n",
    stderr: "No state is saved in .prove, so --state picks no tests.\n",
  });
});

await subtest("a damaged file", async () => {
  const damaged = [
    ["", 'it does not end with the line "..."'],
    [RELEASED.slice(0, 300), 'it does not end with the line "..."'],
    [Buffer.from([0, 255, 254, 1, 10]), 'it does not end with the line "..."'],
    [Buffer.from(RELEASED.replace("pass.t", "café.t"), "latin1"), "it is not UTF-8"],
    ["---\n- a list\n...\n", "the file should hold keys and values, but holds [ 'a list' ]"],
    ["---\ntests: 3\n...\n", "tests should hold keys and values, but holds '3'"],
    [RELEASED.replace("version: 1", "version: 2"), "its version is '2', not 1"],
    [RELEASED.replace(/seq: \d+/, "seq: x"), "seq should be a number, but is 'x'"],
  ];
  for (const [bytes, why] of damaged) {
    project({ "t/a.t": FAILS, ".prove": bytes });
    const { exitCode, stderr } = await command("--state=failed,save");
    is(
      stderr,
      `The state file .prove is damaged (${why}). Its old content is kept in .prove.damaged.\n`,
      why,
    );
    is(exitCode, 1, "the tests run");
    is(readFileSync(".prove.damaged"), Buffer.from(bytes), "the old bytes are kept");
    is(await listed("--state=failed"), ["t/a.t"], "the new file is sound");
  }
  writeFileSync(".prove", "damaged again");
  like((await command("--state=last")).stderr, /kept in \.prove\.damaged-2\.\n$/, "no copy is overwritten");
});

await subtest("a file that an editor has saved", async () => {
  const windows = `\ufeff${RELEASED.replaceAll("\n", "\r\n")}`;
  for (const bytes of [windows, Buffer.from(windows, "utf16le"), RELEASED.trimEnd()]) {
    project({ ...SUITE, ".prove": bytes });
    is(await listed("--state=failed"), PICKS.failed);
  }
});

doneTesting();
