import path from "node:path";
import type { Environment } from "../process/environment.js";
import { UsageError } from "../text/usage.js";
import { shellWords } from "./shell-words.js";
import type { HarnessOptions } from "./types.js";

const WINDOWS_PROGRAM = /\.(exe|com|cmd|bat)$/i;

/** A test that is neither JavaScript nor recorded TAP. */
export interface Script {
  file: string;
  /** Its first bytes. */
  head: string;
  /** Whether its mode allows it to be run. Windows has no such mode. */
  executable: boolean;
}

/** The machine on which a script is to run. */
export interface System {
  paths: path.PlatformPath;
  env: Environment;
  exists(file: string): boolean;
}

type PerlOptions = Pick<HarnessOptions, "include" | "perlSwitches">;

/** The program and arguments that run a script. */
export function scriptCommand(script: Script, options: PerlOptions, system: System): string[] {
  const { file, head } = script;
  const onWindows = system.paths === path.win32;
  const shebang = /^#!\s*(.*)/.exec(head)?.[1];
  const forPerl = shebang === undefined ? /\.(t|pl)$/i.test(file) : /\bperl/.test(shebang);
  const runsItself = onWindows
    ? WINDOWS_PROGRAM.test(file)
    : script.executable && (head.includes("\0") || !forPerl);
  if (runsItself) return [system.paths.resolve(file)];
  // perl hands a file whose first line names another interpreter over to that one.
  if (!forPerl && shebang === undefined) {
    const advice = onWindows ? "Name" : "Make it executable, or name";
    throw new UsageError(`Cannot tell how to run ${file}. ${advice} a program with --exec.`);
  }

  // perl refuses a taint switch in the first line unless it is given it too.
  const taint = forPerl ? /\s-[wW]*([Tt])/.exec(shebang ?? "")?.[1] : undefined;
  const switches = [...(options.perlSwitches ?? []), ...(taint ? [`-${taint}`] : [])];
  const chosen = system.env.HARNESS_PERL;
  if (!chosen && script.executable && switches.length === 0 && shebang && !/^.*\r/.test(head)) {
    const named = namedInterpreter(shebang, system);
    if (named) return [...named, file];
  }
  return [chosen || "perl", ...switches, ...searchSwitches(switches, options, system), file];
}

/** The program in a `#!` line and its argument, if the system could follow that line. */
function namedInterpreter(shebang: string, system: System): string[] | undefined {
  const { paths, env } = system;
  const [, program = "", argument = ""] = /^(\S+)\s*(.*?)\s*$/.exec(shebang) ?? [];
  if (!paths.isAbsolute(program) || !system.exists(program)) return undefined;
  if (paths.basename(program) === "env" && !argument.startsWith("-")) {
    const folders = env.PATH?.split(paths.delimiter) ?? [];
    if (!folders.some((folder) => system.exists(paths.resolve(folder, argument)))) return undefined;
  }
  return argument ? [program, argument] : [program];
}

/** In taint mode perl ignores PERL5LIB and PERL5OPT, so they go on its command line. */
function searchSwitches(switches: string[], { include = [] }: PerlOptions, { paths, env }: System): string[] {
  const { PERL5LIB = "", PERL5OPT } = switches.some((flag) => /^-[Tt]$/.test(flag))
    ? env
    : ({} as Environment);
  const folders = [...include, ...PERL5LIB.split(paths.delimiter)].filter(Boolean);
  return [...folders.map((folder) => `-I${paths.resolve(folder)}`), ...shellWords("PERL5OPT", PERL5OPT)];
}
