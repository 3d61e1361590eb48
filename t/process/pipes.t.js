// A child's streams can be opened by name, as they can under a shell.
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { doneTesting, is, runScript, skipAll, testscriptOk } from "proofmark";
import { withEnv } from "../support/env.js";
import { command, project } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";

if (process.platform !== "linux") skipAll("only Linux refuses to open a socket by name");

const sh = { command: ["sh", "-e"] };
const BY_NAME = `echo ok > /dev/stdout; echo "# a" > /dev/stderr; echo "# b" | tee /dev/fd/2 > /dev/null; echo 1..1`;

const { stdout, stderr, exitCode } = await runScript(`${BY_NAME}; cat /dev/stdin`, { ...sh, input: "in" });
is([stdout, stderr, exitCode], ["ok\n1..1\nin", "# a\n# b\n", 0], "runScript");
await testscriptOk(BY_NAME, 1, "testscriptOk", { ...sh, want: [["pass", undefined, "# a", "# b"]] });

project({ "a.t": `#!/bin/sh -e\n${BY_NAME}\n` });
const [apart, merged] = [await command("a.t"), await command("--merge -v a.t")];
is([apart.exitCode, apart.stderr], [0, "# a\n# b\n"], "the harness");
is([merged.exitCode, merged.stdout.includes("ok\n# a\n# b\n1..1")], [0, true], "and with --merge");

const large = await runScript(`process.stdout.write("x".repeat(1e6)); process.exit();`);
is(large.stdout.length, 1e6, "more than a pipe holds is not lost at exit");

const many = await Promise.all(Array.from({ length: 12 }, (_, n) => runScript(`echo ${n} >/dev/stderr`, sh)));
is(
  many.map((run) => run.stderr),
  many.map((_, n) => `${n}\n`),
  "scripts that run at once each have their own",
);
const descriptors = () => readdirSync("/proc/self/fd").length;
const withSpares = descriptors();
await runScript("", sh);
await sleep(600);
const idle = descriptors();
await runScript("", { ...sh, input: "" });
await sleep(600);
is([idle <= withSpares, descriptors()], [true, idle], "no descriptor is left open");

const scratch = scratchFolder("pipes");
mkdirSync(join(scratch, "long".repeat(40)));
symlinkSync(join(scratch, "long".repeat(40)), join(scratch, "l"));
const linked = { TMPDIR: join(scratch, "l") };
const passes = { ...sh, want: [["pass", undefined, "# a"]] };
const onSockets = async (work) => {
  Object.defineProperty(process, "platform", { value: "darwin" });
  await work().finally(() => Object.defineProperty(process, "platform", { value: "linux" }));
};
const check = (name) =>
  withEnv(linked, () => testscriptOk(`cat; echo "# a" >&2`, 1, name, { ...passes, input: "ok\n" }));
await check("a short TMPDIR that links to a long path");
await onSockets(() => check("also where the pipe is a socket"));

doneTesting();
