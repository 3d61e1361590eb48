import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import { delimiter, isAbsolute, resolve } from "node:path";
import { isTypeScript, typeScriptFlags } from "../process/typescript-loader.js";
import { UsageError } from "../text/usage.js";
import { messageOf } from "./errors.js";
import type { Run, Source, SourceHandler } from "./types.js";

type Options = Run["options"];

const JAVASCRIPT = /\.([cm]?js|jsx)$/;
const REPORTER_FLAGS = /(^|\s)--test-reporter(-destination)?[= ]\S+/g;

/** How to run a file: as the first handler that knows says, or else by its name and its first line. */
export async function sourceOf(file: string, run: Run): Promise<Source> {
  let source: Awaited<ReturnType<SourceHandler>>;
  for (const handler of run.options.sourceHandlers ?? []) source ||= await handler(file, run);
  source ||= builtInSource(file, run.options);
  if (!isProgram(source)) return source;
  const command = [...source.command, ...(run.options.testArgs ?? [])];
  return withEnvironment({ ...source, command }, run.options);
}

/** Gives a program the variables that every test gets, under those of its own. */
export function withEnvironment(source: Source, options: Options): Source {
  return isProgram(source) ? { ...source, env: { ...harnessEnvironment(options), ...source.env } } : source;
}

function isProgram(source: Source): source is Extract<Source, { command: unknown }> {
  return Array.isArray((source as { command?: unknown } | undefined)?.command);
}

function builtInSource(file: string, options: Options): Source {
  if (file === "-") return { tap: options.stdin ?? process.stdin };
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) return { error: `${file} is a folder.` };
    // A program would take the name for one of its flags.
    const path = file.startsWith("-") ? `./${file}` : file;
    if (options.exec) return { command: options.exec.length > 0 ? [...options.exec, path] : [resolve(path)] };
    // A pipe, such as the shell's `<(command)`, can be read only once.
    if (/\.tap$/i.test(file) || stats.isFIFO()) return { tap: readLater(file) };
    if (JAVASCRIPT.test(file) || isTypeScript(file)) return nodeSource(path, options);
    return { command: scriptCommand(path, (stats.mode & 0o111) !== 0, options) };
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === "ENOENT";
    return { error: missing ? `There is no file named ${file}.` : messageOf(error) };
  }
}

/** Opens the file only if it is read: a callback may yet replace the source. */
async function* readLater(file: string): AsyncIterable<Uint8Array> {
  yield* createReadStream(file);
}

function nodeSource(file: string, options: Options): Source {
  const flags = isTypeScript(file) ? typeScriptFlags(file) : [];
  // From Node 23 on, node:test prints TAP only when told to, and it refuses to be told twice.
  const inherited =
    options.env && "NODE_OPTIONS" in options.env ? options.env.NODE_OPTIONS : process.env.NODE_OPTIONS;
  const env = inherited ? { NODE_OPTIONS: inherited.replace(REPORTER_FLAGS, "") } : {};
  return { command: [process.execPath, "--test-reporter=tap", ...flags, file], env };
}

function scriptCommand(
  file: string,
  executable: boolean,
  { include = [], perlSwitches = [] }: Options,
): string[] {
  const head = readHead(file);
  const shebang = /^#!\s*(.*)/.exec(head)?.[1];
  const forPerl = shebang === undefined ? /\.(t|pl)$/.test(file) : /\bperl/.test(shebang);
  // perl refuses a taint switch in the first line unless it is given it too, and then ignores PERL5LIB.
  const taint = forPerl ? /\s-[wW]*([Tt])/.exec(shebang ?? "")?.[1] : undefined;
  const switches = [...perlSwitches, ...(taint ? [`-${taint}`] : [])];

  // The system cannot follow `#!perl`, nor a line that ends as on Windows.
  const followable = shebang !== undefined && isAbsolute(shebang) && !/^.*\r/.test(head);
  const runsItself = head.includes("\0") || (forPerl ? followable && switches.length === 0 : true);
  if (executable && runsItself) return [resolve(file)];
  // perl hands a file whose first line names another interpreter over to that one.
  if (!forPerl && shebang === undefined) {
    throw new UsageError(
      `Cannot tell how to run ${file}. Make it executable, or name a program with --exec.`,
    );
  }
  const inherited = switches.some((flag) => /^-[Tt]$/.test(flag)) ? process.env.PERL5LIB : undefined;
  const folders = [...include, ...(inherited?.split(delimiter) ?? [])].filter(Boolean);
  return ["perl", ...switches, ...folders.map((folder) => `-I${resolve(folder)}`), file];
}

function readHead(file: string): string {
  const bytes = Buffer.alloc(256);
  const descriptor = openSync(file, "r");
  try {
    return bytes.toString("utf8", 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

function harnessEnvironment({ verbosity, include = [], env }: Options): Record<string, string | undefined> {
  const searchPath = (name: string): string =>
    [...include.map((folder) => resolve(folder)), env?.[name] ?? process.env[name]]
      .filter(Boolean)
      .join(delimiter);
  return {
    HARNESS_ACTIVE: "1",
    ...(verbosity === "verbose" && { TEST_VERBOSE: "1", HARNESS_IS_VERBOSE: "1" }),
    ...env,
    ...(include.length > 0 && { PERL5LIB: searchPath("PERL5LIB"), NODE_PATH: searchPath("NODE_PATH") }),
  };
}
