// Scratch projects for the tests of the harness, and three ways to run the command in one.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { runCommand } from "proofmark/harness";
import { scratchFolder } from "./scratch.js";

export const ROOT = resolve(import.meta.dirname, "../..");
export const CLI = join(ROOT, "dist/cjs/cli.cjs");

const scratch = scratchFolder("harness");
// Neither the developer's own ~/.proverc, nor the harness that runs this file, may reach the runs under test.
process.env.HOME = scratch;
for (const name of ["TEST_VERBOSE", "NO_COLOR", "FORCE_COLOR", "NODE_PATH", "PERL5LIB"])
  delete process.env[name];
for (const name of Object.keys(process.env))
  if (/^(HARNESS_(?!ACTIVE)|JUNIT_)/.test(name)) delete process.env[name];
process.env.TERM = "xterm";

/** Makes a project of these files, and changes into it. One that starts with `#!` is executable. */
export function project(files = {}, packages = []) {
  const folder = mkdtempSync(join(scratch, "project-"));
  process.chdir(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
  }
  for (const name of packages) {
    mkdirSync("node_modules", { recursive: true });
    symlinkSync(name === "proofmark" ? ROOT : join(ROOT, "node_modules", name), join("node_modules", name));
  }
  return folder;
}

/** A shell script that prints these lines and then runs `after`. */
export function prints(lines, after = "") {
  return `#!/bin/sh\n${lines.map((line) => `printf '%s\\n' '${line}'\n`).join("")}${after}\n`;
}

export const PASSES = prints(["1..1", "ok 1"]);
export const FAILS = prints(["1..1", "not ok 1"]);

/** Shell code that waits until a file exists, so that no test depends on how fast another runs. */
export const untilExists = (file) => `while [ ! -e ${file} ]; do sleep 0.02; done`;

/** A stream that keeps what is written to it in `text`. */
export function collector(properties = {}) {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: "" }, properties);
}

/** A report without its wall-clock time. */
export function timeless(report) {
  return report.replace(/^(Files=\d+, Tests=\d+), .*wallclock secs.*$/m, "$1");
}

/** Runs the command in this process. `args` is an array, or a string of words. */
export async function command(args, options = {}) {
  const [stdout, stderr] = [collector(), collector()];
  const exitCode = await runCommand(wordsOf(args), { stdout, stderr, ...options });
  return { exitCode, stdout: timeless(stdout.text), stderr: stderr.text };
}

/** The files that the command would run. */
export async function listed(args) {
  return (await command(["-D", ...wordsOf(args)])).stdout.split("\n").slice(0, -1);
}

/** Starts the real command. `ended` gives what `command` gives. */
export function start(args, { nodeFlags = [], ...options } = {}) {
  return startProgram(process.execPath, [...nodeFlags, CLI, ...wordsOf(args)], options);
}

/** Runs the real prove. */
export function prove(args, options) {
  return startProgram("prove", wordsOf(args), options).ended;
}

/** Starts any program, as `start` does. */
export function startProgram(program, args, options = {}) {
  const child = spawn(program, args, { timeout: 300_000, ...options });
  const [stdout, stderr] = [child.stdout?.pipe(collector()), child.stderr?.pipe(collector())];
  const ended = new Promise((done, fail) => {
    child.on("error", fail).on("close", (exitCode) => {
      done({ exitCode, stdout: timeless(stdout?.text ?? ""), stderr: stderr?.text });
    });
  });
  return { child, ended };
}

/** Waits until `condition` gives something true, and gives that. */
export async function until(condition) {
  for (let tries = 0; tries < 3000; tries++) {
    const value = condition();
    if (value) return value;
    await sleep(20);
  }
  throw new Error(`This never came true: ${condition}`);
}

/** Whether the process whose id is in this file still runs, after a moment in which a signal can work. */
export async function survives(pidFile) {
  const pid = readFileSync(pidFile, "utf8").trim();
  for (let tries = 0; tries < 20; tries++) {
    if (!isRunning(pid)) return false;
    await sleep(50);
  }
  return true;
}

function isRunning(pid) {
  try {
    process.kill(Number(pid), 0);
    // An orphan that nobody reaps stays in the table.
    return process.platform !== "linux" || !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

function wordsOf(args) {
  return Array.isArray(args) ? args : args.split(" ").filter(Boolean);
}
