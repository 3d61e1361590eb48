import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { types } from "node:util";
import { checkAboveZero, checkBoolean, type OptionCheck, rule } from "../../text/option-checks.js";
import { checkKeys, refuse, UsageError } from "../../text/usage.js";
import { checkFixtures } from "./fixtures.js";
import type { WantedTest } from "../want-test.js";

/**
 * A script's text, or the file that holds it.
 *
 * A `{ file }` is a path or a file URL. It is looked for among the fixtures, then in `cwd`, then in this
 * process's working directory. To give a runner the name that it wants, write
 * `runScript({ file: "a.test.js" }, { files, command })`.
 */
export type ScriptSource = string | { file: string | URL };

/** How to run a script. */
export interface ScriptOptions {
  /** An ES module (`"js"`, the default), CommonJS or TypeScript. For a `{ file }`, its name decides. */
  lang?: "js" | "cjs" | "ts" | undefined;
  /**
   * Fixtures, by relative name. They are written beside the script, in a temporary folder. Each is a string
   * or bytes, and no name can leave that folder.
   */
  files?: Readonly<Record<string, string | Uint8Array>> | undefined;
  /**
   * Variables to add to the environment. `undefined` removes one. The script inherits this process's
   * variables with colour off, and without those by which node:test, Jest, Vitest, Mocha, node-tap and prove
   * mark their workers. TEST_VERBOSE, DIE_ON_FAIL, BAIL_ON_FAIL, PROOFMARK_TAP and TESTTESTERSPACE are
   * removed too. This option can set any of them again.
   */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** The working directory: by default the fixtures' folder if there are `files`, and otherwise this process's. */
  cwd?: string | URL | undefined;
  /** Arguments for the script. */
  args?: readonly string[] | undefined;
  /** The whole of the script's stdin. */
  input?: string | Uint8Array | undefined;
  /**
   * The interpreter or runner, such as `["perl", "-w"]`. The script's path and `args` follow it. No shell
   * reads them.
   */
  command?: readonly string[] | undefined;
  /**
   * The script is ended after this long. Default: 30,000. It gets SIGTERM, and SIGKILL a quarter of a second
   * later. Fake timers do not stop the timeout.
   */
  timeoutMs?: number | undefined;
  /** The script is ended when stdout and stderr together pass this size. Default: 16 MiB. */
  maxOutputBytes?: number | undefined;
  /**
   * Rewrites places in the script, wherever its output names them, as the lines of the calling file. That
   * applies to the report and to `failDiag`'s `line` too. The script is found in the calling file by its
   * text. One that is not there is taken to start at the call.
   */
  mapLocations?: boolean | undefined;
}

/** How to run a script, and what to expect of it besides what it declares. */
export interface TestscriptOptions extends ScriptOptions {
  /**
   * The arguments of `wantTest` calls, for a script that cannot make them, such as one in Perl. They come
   * before the script's own.
   */
  want?: readonly WantedTest[] | undefined;
  /** The exit code. By default 0, or after failures also 1 or their number. */
  exitCode?: number | undefined;
}

export const DEFAULT_TIMEOUT_MS = 30_000;
export const DEFAULT_MAX_OUTPUT_BYTES = 16 * 2 ** 20;
// The output has to fit in a string.
const MOST_OUTPUT_BYTES = 256 * 2 ** 20;

const CHECKS: Record<keyof ScriptOptions, OptionCheck> = {
  lang: rule('"js", "cjs" or "ts"', (value) => value === "js" || value === "cjs" || value === "ts"),
  files: checkFixtures,
  env: rule("an object of strings", isEnvironment),
  cwd: rule("a path or a file URL", isPath),
  args: rule("an array of strings", isWords),
  input: rule("a string or a Uint8Array", (value) => typeof value === "string" || types.isUint8Array(value)),
  command: rule(
    'an array of strings, such as ["perl", "-w"]',
    (value) => isWords(value) && Boolean(value[0]),
  ),
  timeoutMs: checkAboveZero,
  maxOutputBytes: rule(`a whole number from 1 to ${MOST_OUTPUT_BYTES}`, (value) =>
    isWithin(value, 1, MOST_OUTPUT_BYTES),
  ),
  mapLocations: checkBoolean,
};

/** Refuses a bad source or bad options. `more` holds the checks of the options that only `tool` takes. */
export function checkScript(
  tool: string,
  source: unknown,
  options: unknown,
  more: Record<string, OptionCheck> = {},
): void {
  if (typeof source !== "string") {
    if (!isPath((source as { file?: unknown } | null | undefined)?.file)) {
      refuse(`${tool}'s source`, "a string or { file }", source);
    }
    checkKeys(`${tool}'s source`, source, ["file"]);
  }
  const checks = { ...CHECKS, ...more };
  checkKeys(`The options object of ${tool}`, options, Object.keys(checks));
  for (const [key, check] of Object.entries(checks)) {
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined) check(`${tool}'s option "${key}"`, value);
  }
  // To a shell, a path is a script. To Node it is a ReferenceError, which could pass for a failing script.
  if (typeof source === "string" && (options as ScriptOptions).command === undefined && namesFile(source))
    throw new UsageError(
      `${tool} takes a string as the script's text. To run a file, give { file: "${source}" }.`,
    );
}

function namesFile(text: string): boolean {
  return /^[\w@./\\:-]+\.[cm]?[jt]sx?$/.test(text) && existsSync(text);
}

/** The path that a path or a file URL stands for. */
export function toPath(path: string | URL): string {
  return typeof path === "string" && !path.startsWith("file://") ? path : fileURLToPath(path.toString());
}

/** Whether a value is a whole number from `least` to `most`. */
export function isWithin(value: unknown, least: number, most: number): boolean {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

function isWord(value: unknown): value is string {
  return typeof value === "string" && !value.includes("\0");
}

function isWords(value: unknown): value is string[] {
  return Array.isArray(value) && Array.from(value).every(isWord);
}

function isPath(value: unknown): boolean {
  return isWord(value) ? value !== "" : (value as Partial<URL> | null | undefined)?.protocol === "file:";
}

function isEnvironment(value: unknown): boolean {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  return Object.values(value).every((item) => item === undefined || isWord(item));
}
