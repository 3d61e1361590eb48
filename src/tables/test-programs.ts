import { runInScope } from "../core/scope.js";
import { runScript } from "../subprocess/run-script.js";
import { checkScript, DEFAULT_TIMEOUT_MS, type ScriptOptions } from "../subprocess/running/options.js";
import { excerpt } from "../assertions/output/excerpt.js";
import { showPath } from "../text/frames.js";
import { checkBoolean } from "../text/option-checks.js";
import { splitLines } from "../text/pattern.js";
import { scrub, type ScrubOptions } from "../text/scrub/scrub.js";
import { checkArguments } from "../text/signature.js";
import { checkFunction, UsageError } from "../text/usage.js";
import { tagColors } from "./color/tags.js";
import { checkStray, matchRecord, sectionsOf } from "./programs/compare.js";
import { findPrograms, RECORD } from "./programs/find.js";
import { type Origin, originOf, register, SPARE_MS } from "./registering/register.js";
import type { Findings } from "./registering/table-test.js";
import type { TableRun, TestFunction } from "./types.js";

/** Options of {@link testPrograms}: those of `runScript`, and these. */
export interface ProgramOptions extends ScriptOptions {
  /** How output is scrubbed before it is compared or recorded. Line numbers stay by default. */
  scrub?: ScrubOptions | undefined;
  /**
   * Asks the programs for colour, and keeps it as tags such as `<red>`. Otherwise colours are dropped. It
   * sets `FORCE_COLOR=1`: a program inherits neither that nor `NO_COLOR`.
   */
  color?: boolean | undefined;
  /** The runner's `test`, where that is not a global. */
  test?: TestFunction | undefined;
}

const TOOL = "testPrograms";

/**
 * Runs each program as one test, and compares its stdout, its stderr and how it ended with `<program>.expected`.
 * PROOFMARK_UPDATE=1 writes those records. In a plain script it reports one result for each, and must be awaited.
 *
 * A folder gives its JavaScript and TypeScript files. With the option `command`, it gives all its files
 * except records, dot files, `*.md`, `package.json` and `tsconfig.json`. Subfolders are not searched. A path
 * may be absolute, relative to the working directory, or a `file:` URL.
 *
 * @param programs A folder, or a list of files.
 */
export function testPrograms(
  programs: string | URL | readonly (string | URL)[],
  options: ProgramOptions = {},
): TableRun {
  // eslint-disable-next-line prefer-rest-params
  checkArguments(`${TOOL}(programs, options?)`, [...arguments]);
  checkScript(TOOL, "", options, {
    scrub: (_, value) => void scrub("", value as ScrubOptions),
    color: checkBoolean,
    test: checkFunction,
  });
  const origin = originOf(testPrograms, TOOL, options.test);
  const found = findPrograms(programs, options.command !== undefined);
  if (found.programs.includes(origin.site.file))
    throw new UsageError(
      `${showPath(origin.site.file)} would run itself. Keep the programs in a folder of their own.`,
    );
  const timeoutMs = (options.timeoutMs ?? DEFAULT_TIMEOUT_MS) + SPARE_MS;
  return register(origin, [
    ...found.programs.map((file) => ({
      title: showPath(file),
      timeoutMs,
      run: () => check(origin, file, options),
    })),
    ...found.strays.map((record) => ({ title: showPath(record), run: () => checkStray(record) })),
  ]);
}

async function check({ ctx, site }: Origin, file: string, options: ProgramOptions): Promise<Findings> {
  const { scrub: scrubbing, color = false, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  // As from the caller's line, from where packages and a TypeScript loader are looked for.
  const run = await runInScope({ call: ctx.call }, () => runScript({ file }, scriptOptions(options)));
  const clean = (text: string): string => scrub(color ? tagColors(text) : text, scrubbing);
  if (!run.timedOut) return matchRecord(file + RECORD, sectionsOf(run, clean), site);
  const output = clean(run.stdout + run.stderr);
  const lines = output === "" ? [] : splitLines(output);
  const headline = `The program was ended after ${timeoutMs} ms (timeoutMs). Such a run is never recorded.`;
  return { problems: [headline, ...excerpt(lines, lines.length)] };
}

// Whether the terminal around the tests has colour must make no difference to a record.
function scriptOptions(options: ProgramOptions): ScriptOptions {
  const own = Object.entries(options).filter(([key]) => !["scrub", "color", "test"].includes(key));
  const colors = {
    FORCE_COLOR: options.color ? "1" : undefined,
    NO_COLOR: undefined,
    NODE_DISABLE_COLORS: undefined,
  };
  return { ...Object.fromEntries(own), env: { ...colors, ...options.env } };
}
