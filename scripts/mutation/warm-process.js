// Runs in the jail, one slice after another, each with a fresh Proofmark but with the libraries loaded and the
// code compiled. That takes a tenth of the time that a new process does.
import { readFileSync, readSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { setTimeout } from "node:timers";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";

// It kills every process that it can see.
if (process.ppid !== 1 || process.pid > 100) throw new Error("This runs only in the jail.");

const MOST_HITS = 1_000_000;
const require = createRequire(import.meta.url);
const root = process.cwd();
const sources = JSON.parse(readFileSync("bodies.json", "utf8"));
const compiled = new Map();
const [env, { reallyExit, nextTick }, { stackTraceLimit }] = [{ ...process.env }, process, Error];
const listenersOf = (emitter) =>
  emitter.eventNames().flatMap((name) => emitter.listeners(name).map((fn) => [name, fn]));
// Proofmark writes past a stub on a stream, so each stream gets a class of its own to be stubbed.
const classOf = { stdout: ownClass(process.stdout), stderr: ownClass(process.stderr) };
let run;

// Importing "node:process" opens stdin, after which a read would not wait for the next request.
process.stdin._handle.setBlocking(true);
process.on("beforeExit", () => setTimeout(finish));
const ours = listenersOf(process).map(([, fn]) => fn);
start();

function start() {
  const request = Buffer.alloc(2 ** 16);
  const length = readSync(0, request);
  if (length === 0) reallyExit.call(process, 0);
  const { file, skip, mutant, counted } = JSON.parse(request.toString("utf8", 0, length));
  const now = (run = { stdout: "", stderr: "", code: 13, hits: 0, cpuMs: cpuMs(), modules: new Map() });
  Object.assign(process.env, { MUTATION_SKIP: skip.join(" "), __STRYKER_ACTIVE_MUTANT__: mutant ?? "none" });
  Object.assign(globalThis, { __failed: false, __mutant: Number(mutant ?? counted), __hit });
  function __hit() {
    if (++now.hits > MOST_HITS && mutant) abort({ runaway: true });
    return mutant !== undefined;
  }
  for (const name of ["stdout", "stderr"]) {
    classOf[name].write = (chunk, ...rest) => {
      now[name] += chunk;
      // The steps that are left are skipped.
      if (name === "stdout" && /^not ok\b(?!.*# TODO)/m.test(chunk)) globalThis.__failed = true;
      if (typeof rest.at(-1) === "function") nextTick(rest.at(-1));
      return true;
    };
  }
  process.exit = () => abort({});
  process.argv[1] = resolve(file);
  globalThis[Symbol.for("proofmark.v2.plainScriptMark")] = { set: true };
  load(pathToFileURL(file).href, now.modules).then(
    () => (now.code = 0),
    (error) => Object.assign(now, { code: 1, stderr: String(error?.message) }),
  );
}

function ownClass(stream) {
  return Object.getPrototypeOf(Object.setPrototypeOf(stream, Object.create(Object.getPrototypeOf(stream))));
}

function load(url, modules) {
  const filename = url.startsWith("file:") ? fileURLToPath(url) : "";
  const source = sources[relative(root, filename)];
  if (filename.endsWith(".cjs") && !filename.includes("/node_modules/")) {
    const loaded = require(filename);
    return { ...loaded, default: loaded };
  }
  if (!source) return import(url);
  if (!compiled.has(url)) compiled.set(url, runInThisContext(source, url));
  const find = (name) => (/^\.{0,2}\//.test(name) ? new URL(name, url).href : import.meta.resolve(name));
  const meta = { url, filename, dirname: dirname(filename), resolve: find };
  if (!modules.has(url))
    modules.set(
      url,
      compiled.get(url)(async (name) => load(find(name), modules), meta),
    );
  return modules.get(url);
}

/** The event loop is empty, so a process of its own would exit now. */
function finish() {
  try {
    for (const listener of process.listeners("exit")) listener.call(process, run.code);
  } catch {
    run.code = 1;
  }
  reply({ code: run.code || Number(process.exitCode ?? 0) });
  reset();
  start();
}

function abort(result) {
  reply({ ...result, last: true });
  reallyExit.call(process, 0);
}

function reply(result) {
  const { stdout, stderr, hits } = run;
  const whole = { stdout, stderr: stderr.slice(0, 300), hits, cpuMs: cpuMs() - run.cpuMs, ...result };
  writeSync(
    1,
    `\n@@${JSON.stringify({ ...whole, stdout: stdout.replace(/^(?!(not )?ok|1\.\.|Bail).*\n|(?<=^ok).*/gm, "") })}\n`,
  );
}

function reset() {
  try {
    process.kill(-1, "SIGKILL");
  } catch {
    // There was nobody.
  }
  for (const emitter of [process, process.stdout, process.stderr])
    for (const [name, fn] of listenersOf(emitter)) if (!ours.includes(fn)) emitter.off(name, fn);
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (!key.description?.startsWith("proofmark.")) continue;
    globalThis[key]?.disable?.();
    delete globalThis[key];
  }
  for (const file of Object.keys(require.cache)) if (file.startsWith(root)) delete require.cache[file];
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  Object.assign(process, { reallyExit, nextTick, exitCode: undefined });
  Error.stackTraceLimit = stackTraceLimit;
  process.chdir(root);
}

function cpuMs() {
  const stat = readFileSync("/proc/self/stat", "utf8").replace(/.*\) /, "").split(" ").map(Number);
  const { user, system } = process.cpuUsage();
  return Math.round((user + system) / 1000 + (stat[13] + stat[14]) * 10);
}
