// What a real terminal shows. tmux is the terminal.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, is, like, skipAll, subtest } from "proofmark";
import { CLI, PASSES, prints, project, timeless, until, untilExists } from "../support/project.js";

if (spawnSync("tmux", ["-V"]).status !== 0) skipAll("needs tmux");

/** Runs the command in a terminal of its own, and lends `use` a way to wait for a text on the screen. */
async function inTerminal(args, files, use) {
  const socket = join(project(files), "tmux");
  const tmux = (...words) =>
    spawnSync("tmux", ["-S", socket, "-f", "/dev/null", ...words], { encoding: "utf8" }).stdout;
  const script = `trap : INT; "$0" "$1" ${args}; echo "exit $?"; read line`;
  tmux("new-session", "-d", "-x", "44", "-y", "40", "sh", "-c", script, process.execPath, CLI);
  const screen = (...flags) => timeless(tmux("capture-pane", "-p", ...flags)).trimEnd();
  try {
    await use({
      tmux,
      screen,
      shows: (text) => until(() => screen().includes(text) && screen().split("\n")),
    });
  } finally {
    tmux("kill-server");
  }
}

const go = (file) => writeFileSync(file, "");

await subtest("the progress bar", async () => {
  const files = {
    "t/a.t": PASSES,
    "t/b.t": prints(["1..1"], `${untilExists("one")}; echo not ok; echo '# got 3' >&2`),
    "t/c.t": `${PASSES}${untilExists("two")}`,
    "logs.mjs":
      'export const load = (run) => run.on("afterTest", ({ index }) => index === 1 && console.log("logged"));',
  };
  await inTerminal("-P ProgressBar -P logs.mjs", files, async ({ screen, shows }) => {
    is(await shows("1/3"), ["[=======              ] 1/3 files"], "counts the files that are done");
    is(screen("-e").slice(0, 7), "\x1b[32m[=", "is green");
    go("one");
    const failure = ["t/b.t ..", "# got 3", "Failed 1/1 subtests", "logged"];
    is(
      await shows("2/3"),
      [...failure, "[==============       ] 2/3 files, 1 failed"],
      "stays below other text",
    );
    is(screen("-e").split("\n").at(-1).slice(0, 7), "\x1b[31m[=", "is red after a failure");
    go("two");
    const summary = ["Test Summary Report", "-------------------", "t/b.t (Wstat: 0 Tests: 1 Failed: 1)"];
    const end = ["  Failed test:  1", "Files=3, Tests=3", "Result: FAIL", "exit 1"];
    is(await shows("exit"), [...failure, "", ...summary, ...end], "leaves no trace");
  });
});

await subtest("-j and -v, the running count, and Ctrl-C", async () => {
  const files = {
    "t/a.t": prints(["1..2", "ok 1 - a"], `${untilExists("one")}; echo ok 2 - a`),
    "t/b.t": prints(["ok 1 - b"], "sleep 300"),
  };
  await inTerminal("-j2 -v", files, async ({ tmux, shows }) => {
    is(await shows("t/a.t .. 1/2  t/b.t .. 1/?"), ["t/a.t .. 1/2  t/b.t .. 1/?"], "the files in flight");
    go("one");
    const first = ["t/a.t ..", "1..2", "ok 1 - a", "ok 2 - a", "ok"];
    is(await shows("\nok\nt/b.t"), [...first, "t/b.t .. 1/?"], "a file's lines come together");
    tmux("send-keys", "C-c");
    const lines = await shows("exit");
    is(lines.slice(0, 8), [...first, "t/b.t ..", "ok 1 - b", "cancelled"], "what was held back is shown");
    like(lines.join("\n"), /Result: FAIL\nexit 130$/);
  });
});

doneTesting();
