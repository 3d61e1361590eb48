import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import type { Options } from "execa";
import { execaLibrary } from "../platform/lazy-modules.js";
import type { Environment } from "./environment.js";

type Output = Socket | number | "pipe";

/** What starts a child. */
export interface SpawnSettings {
  cwd?: string;
  env: Environment;
  input?: string | Uint8Array;
  stdio: [number | "ignore" | "pipe", Output, Output, ..."pipe"[]];
  detached: boolean;
}

/** A child that has no `pid` did not start, and `failure` says why. */
type Spawned = { child?: ChildProcess; failure: Promise<unknown> };

/** One way to start a program. */
export type Spawn = (program: string, args: string[], settings: SpawnSettings) => Spawned;

/**
 * execa finds the program as a shell would, on Windows too, feeds it its input and turns every failure to start
 * into a value. Its time limit and clean-up are not used: they end the child alone, and stand still under fake
 * timers. Nor is its buffer, which cannot hand on output as it comes or put one limit on two streams.
 */
export const spawnWithExeca: Spawn = (program, args, settings) => {
  const { execa } = execaLibrary();
  const options = { ...settings, extendEnv: false, buffer: false, cleanup: false, reject: false };
  // execa takes any descriptor, though its types know only the first ten.
  const child = execa(program, args, options as Options);
  // Under fake timers execa's promise may never settle; the event still comes.
  return { child, failure: Promise.race([child, errorOf(child)]) };
};

/** Node's own `spawn`, for a child that needs none of that. Loading execa takes as long as starting Node. */
export const spawnDirectly: Spawn = (program, args, settings) => {
  try {
    const child = process.getBuiltinModule("node:child_process").spawn(program, args, settings);
    return { child, failure: errorOf(child) };
  } catch (error) {
    return { failure: Promise.resolve(error) };
  }
};

function errorOf(child: Pick<NodeJS.EventEmitter, "once">): Promise<unknown> {
  return new Promise((resolve) => child.once("error", resolve));
}
