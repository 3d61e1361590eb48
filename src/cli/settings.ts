import type { HarnessOptions } from "../harness/types.js";
import { refuse } from "../text/usage.js";
import type { CommandLine } from "./command-line.js";
import type { FlagName } from "./flags.js";
import { loadFormatter, loadPlugin } from "./modules.js";
import type { Ignore } from "./prove/ignored.js";
import { readRules } from "./prove/rules-file.js";
import type { ProveVariables } from "./prove/variables.js";
import { splitWords } from "./words.js";

const VERBOSITY = { verbose: "verbose", quiet: "quiet", QUIET: "summary" } as const;
const PERL_SWITCHES = { warnings: "-w", "all-warnings": "-W", "taint-warnings": "-t", taint: "-T" };

/** The harness's options: the flags, over prove's variables, over `defaults`. Lists are added to, not replaced. */
export async function harnessOptions(
  line: CommandLine,
  variables: ProveVariables,
  defaults: HarnessOptions,
  ignore: Ignore,
): Promise<HarnessOptions> {
  const on = (name: FlagName): true | undefined => line.has(name) || undefined;
  const read = <Value>(name: FlagName, parse: (text: string) => Value): Value | undefined => {
    const text = line.last(name);
    return text === undefined ? undefined : parse(text);
  };
  const verbosity = line.lastOf("verbose", "quiet", "QUIET");
  const color = line.lastOf("color", "colour", "nocolor", "nocolour", "no-color", "no-colour");
  const count = line.lastOf("count", "nocount", "no-count");
  const plugins = [...(defaults.plugins ?? [])];
  for (const word of line.all("plugin")) {
    const plugin = await loadPlugin(word, ignore);
    if (plugin) plugins.push(plugin);
  }
  const formatter = line.last("formatter") ?? variables.formatter;
  const rules = readRules(line, ignore);
  if (rules && defaults.scheduler)
    ignore("A rule for the order of the files", "this command has its own scheduler");

  const asked: HarnessOptions = {
    jobs: read("jobs", (text) => wholeNumber("--jobs", text, 1)),
    rules: defaults.scheduler ? undefined : rules,
    workers: on("workers"),
    timeoutMs: read("timeout", milliseconds),
    exec: read("exec", (text) => splitWords(text, "--exec")),
    testArgs: [...(defaults.testArgs ?? []), ...line.testArgs],
    include: [
      ...(line.has("lib") ? ["lib"] : []),
      ...(line.has("blib") ? ["blib/lib", "blib/arch"] : []),
      ...line.all("include"),
      ...(variables.options.include ?? []),
      ...(defaults.include ?? []),
    ],
    perlSwitches: [
      ...(defaults.perlSwitches ?? []),
      ...Object.entries(PERL_SWITCHES).flatMap(([name, flag]) => (line.has(name as FlagName) ? [flag] : [])),
      ...(variables.options.perlSwitches ?? []),
    ],
    // Under prove, -v sets TEST_VERBOSE, and HARNESS_VERBOSE does not.
    env:
      variables.options.verbosity && !verbosity
        ? { TEST_VERBOSE: process.env.TEST_VERBOSE, ...defaults.env }
        : undefined,
    merge: on("merge"),
    ignoreExit: on("ignore-exit"),
    verbosity: verbosity && VERBOSITY[verbosity],
    failures: on("failures"),
    comments: on("comments"),
    directives: on("directives"),
    allErrors: on("parse"),
    timer: on("timer"),
    color: color && !color.startsWith("no"),
    count: count && count === "count",
    formatter: formatter === undefined ? undefined : await loadFormatter(formatter, ignore),
    plugins,
  };
  return {
    ...defaults,
    ...variables.options,
    ...Object.fromEntries(Object.entries(asked).filter(([, value]) => value !== undefined)),
  };
}

/** Reads a flag's value as a whole number within bounds. */
export function wholeNumber(
  flag: string,
  text: string,
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): number {
  const number = /^\d+$/.test(text) ? Number(text) : NaN;
  if (number >= least && number <= most) return number;
  const bounds = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return refuse(flag, `a whole number ${bounds}`, text);
}

function milliseconds(text: string): number {
  const ms = /^\d*\.?\d+$/.test(text) ? Math.ceil(Number(`${text}e3`)) : 0;
  return ms > 0 ? ms : refuse("--timeout", "a number of seconds above 0", text);
}
