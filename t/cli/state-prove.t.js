import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, is, subtest } from "proofmark";
import { needPerl } from "../support/perl.js";
import { command, FAILS, listed, project, prove, ROOT } from "../support/project.js";
import { PICKS, SUITE } from "./fixtures/state-suite.js";

needPerl();

const numberOf = (key) => Number(new RegExp(`^${key}: (.*)`, "m").exec(readFileSync(".prove", "utf8"))[1]);

async function bothPickTheSame(words) {
  const expected = await prove(["-D", `--state=${words}`]);
  is(await command(["-D", `--state=${words}`]), expected, words);
}

function touchInOrder() {
  const ranAt = numberOf("last_run_time");
  for (const [index, file] of Object.keys(SUITE).entries()) utimesSync(file, ranAt, ranAt - 25 + index * 10);
}

await subtest("prove reads what we wrote", async () => {
  project({ ...SUITE, ".prove": readFileSync(join(ROOT, "t/cli/fixtures/state-0.1.0.yml")) });
  touchInOrder();
  for (const words of Object.keys(PICKS)) await bothPickTheSame(words);
});

await subtest("we read what prove wrote", async () => {
  project({ ...SUITE, "t/mended.t": FAILS });
  await prove("--state=save");
  writeFileSync("t/mended.t", SUITE["t/mended.t"]);
  await prove("--state=save t/mended.t t/fail.t");
  touchInOrder();
  for (const words of Object.keys(PICKS)) await bothPickTheSame(words);
});

await subtest("they take turns with one file, whatever the names in it", async () => {
  const names = [
    "./dot.t",
    "010",
    "null",
    "t/a: b.t",
    "t/a#b.t",
    "t/a #b.t",
    "t/it's Al's.t",
    't/"q".t',
    "t/é 日本.t",
    "t/é.t",
    "t/back\\n.t",
    "t/[x].t",
  ];
  project(Object.fromEntries(names.map((name) => [name, FAILS])));
  await command(["--state=save", ...names]);
  is((await prove("-D --state=last")).stdout, `${names.join("\n")}\n`, "prove repeats our run");
  await prove("--exec sh --state=last,save");
  is(await listed("--state=last"), names, "we repeat prove's");
  await command("--state=failed,save");
  is(numberOf("generation"), 3, "each has counted its run");
  is(readFileSync(".prove", "utf8").match(/total_failures: 3/g)?.length, names.length, "and each failure");
});

await subtest("a state without tests", async () => {
  project({ "t/readme": "" });
  await command("--state=save");
  is((await prove("--state=save")).exitCode, 0, "prove reads ours");
  is((await command("--state=save t/readme -D")).stderr, "", "we read prove's");
});

doneTesting();
