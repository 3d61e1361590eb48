import type { ChildProcess, SpawnOptions } from "node:child_process";
import fs from "node:fs";
import type { Socket } from "node:net";
import { ownFile } from "../../platform/own-files.js";
import { STDERR_MARK } from "./settings.js";
import { isStderr } from "./stderr-writes.js";
import { wrap } from "./wrap.js";

const { writeSync } = fs;

/** Watches the children that a script lets write to its stderr. */
export function watchChildren(): void {
  const childProcess = process.getBuiltinModule("node:child_process");
  for (const name of ["spawn", "fork", "spawnSync", "execSync", "execFileSync"]) {
    wrap(childProcess, name, (proceed, args) => {
      const index = args.findIndex((arg, at) => at > 0 && Object(arg) === arg && !Array.isArray(arg));
      const options = (args[index] ?? {}) as SpawnOptions;
      const start = (changes: object): unknown => proceed(args.with(index, { ...options, ...changes }));
      const targets = targetsOf(options);
      if (!targets.some(isStderr)) return proceed(args);
      // Anything that we put between a child and just one of the two streams would upset their order.
      if (targets.includes(1)) return start({ env: withPreload(options.env ?? process.env) });
      if (name.endsWith("Sync")) return marked(() => proceed(args));
      // A daemon must not depend on a pipe to the script.
      if (options.detached) return proceed(args);
      const stdio = targets.map((target) => (isStderr(target) ? "pipe" : target));
      return passOn(start({ stdio }) as ChildProcess, targets);
    });
  }
}

/** Where each of a child's descriptors leads, with ours as numbers. */
function targetsOf({ stdio = [] }: SpawnOptions): unknown[] {
  return (typeof stdio === "string" ? [stdio, stdio, stdio] : (stdio ?? [])).map((target, slot) =>
    target === "inherit" ? slot : ((target as { fd?: number } | null | undefined)?.fd ?? target),
  );
}

/** A child in Node then watches itself. */
function withPreload(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const flag = `--require ${JSON.stringify(ownFile("cjs/script-preload.cjs"))}`;
  const { NODE_OPTIONS = "" } = env;
  return NODE_OPTIONS.includes(flag) ? env : { ...env, NODE_OPTIONS: `${NODE_OPTIONS} ${flag}` };
}

/** While the script waits for such a child, all that is written is the child's, and goes to stderr. */
function marked(run: () => unknown): unknown {
  writeSync(2, STDERR_MARK);
  try {
    return run();
  } finally {
    writeSync(2, STDERR_MARK);
  }
}

function passOn(child: ChildProcess, targets: readonly unknown[]): ChildProcess {
  for (const [slot, target] of targets.entries()) {
    const stream = isStderr(target) ? (child.stdio[slot] as Socket | undefined) : undefined;
    stream?.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    // Only the child is to keep the script alive.
    stream?.unref?.();
  }
  return child;
}
