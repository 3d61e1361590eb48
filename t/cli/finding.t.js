import { symlinkSync } from "node:fs";
import { doneTesting, is, isnt, like, subtest } from "proofmark";
import { findTests } from "proofmark/harness";
import { command, listed, project } from "../support/project.js";

const empty = (names) => Object.fromEntries(names.map((name) => [name, ""]));

await subtest("which files a folder gives", async () => {
  const taken = ["a.t", "b.t.js", "c.test.mjs", "d.test.cjs", "e.t.ts", "f.test.tsx", "g.t.mts"].map(
    (name) => `t/${name}`,
  );
  const others = [
    "helper.js",
    "x.tap",
    "y.test.json",
    "z.test.d.ts",
    "at",
    ".hidden.t",
    "node_modules/m.t",
    "sub/s.t",
  ];
  project(empty([...taken, ...others.map((name) => `t/${name}`), "top.t"]));
  is(await listed(""), taken, "t/ by default");
  is(await listed("-r"), [...taken, "t/sub/s.t"], "-r goes down, but not into node_modules");
  is(await listed("--ext .tap --ext=.json"), ["t/x.tap", "t/y.test.json"], "--ext replaces the usual names");
  is(
    await listed("top.t t/sub t/helper.js"),
    ["top.t", "t/sub/s.t", "t/helper.js"],
    "a named file is always taken",
  );
  is(await listed("top.t ./top.t t/sub t/sub/s.t"), ["top.t", "t/sub/s.t"], "each file once");
  is(await listed("--reverse top.t t/sub"), ["t/sub/s.t", "top.t"], "--reverse");
  is(findTests(["."]), ["top.t"], "findTests does the same for a program");
  is(findTests(["t"], { recurse: true, extensions: ["s.t"] }), ["t/sub/s.t"], "with its options");
});

await subtest("symbolic links", async () => {
  project(empty(["t/a.t", "elsewhere/b.t"]));
  symlinkSync("../elsewhere", "t/linked");
  symlinkSync(".", "t/circle");
  symlinkSync("gone", "t/broken.t");
  is(await listed("-r"), ["t/a.t", "t/broken.t", "t/linked/b.t"], "are followed, but not in a circle");
  like((await command("")).stdout, /^There is no file named t\/broken.t\.$/m, "a broken one fails");
});

await subtest("nothing to run", async () => {
  project(empty(["lib/deep/a.t"]));
  const refusal = (message) => ({ exitCode: 2, stdout: "", stderr: `proofmark: ${message}\n` });
  is(await command(""), refusal("No tests were named, and there is no folder t here. See proofmark --help."));
  is(await command("lib/deep/a.t lib/b.t"), refusal("There is no file or folder named lib/b.t."));
  is(await command("lib"), {
    exitCode: 0,
    stdout: "Files=0, Tests=0\nResult: NOTESTS\n",
    stderr: "No test files were found in lib. -r looks in subfolders too.\n",
  });
});

const many = Array.from({ length: 20 }, (_, index) => `t/${String(index).padStart(2, "0")}.t`);

await subtest("shuffling", async () => {
  project(empty(many));
  const first = await command("-Ds");
  const seed = /^Shuffled with --seed (\d+)\n$/.exec(first.stderr)[1];
  is(await command(`-D --seed ${seed}`), first, "the printed seed replays the order");
  const order = await listed("--seed 1");
  isnt(order, many, "the order changes");
  is(order.toSorted(), many, "the files do not");
  isnt(await listed("--seed 2"), order, "another seed, another order");
  is(await listed(["--seed=1", ...many.toReversed()]), order, "the seed alone decides");
});

await subtest("shards", async () => {
  project(empty(many));
  const shards = [await listed("--shard 1/3"), await listed("--shard 2/3"), await listed("--shard 3/3")];
  is(shards.flat().sort(), many, "together they run each file once");
  is(
    shards.map(({ length }) => length),
    [7, 7, 6],
    "they are even",
  );
  is(shards[0].slice(0, 2), ["t/00.t", "t/03.t"], "files are dealt out by name");
  is((await listed("-s --shard 2/3")).sort(), shards[1], "a shuffle does not change the split");
  is((await listed(["--shard=2/3", ...many.toReversed()])).sort(), shards[1], "nor does the order given");
});

doneTesting();
