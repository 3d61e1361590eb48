import { closeSync, createReadStream, existsSync, openSync, readSync, statSync } from "node:fs";
import paths, { resolve } from "node:path";
import { REPORTER_FLAGS, withoutFlags } from "../process/node-options.js";
import { isTypeScript, needsCompiling, typeScriptFlags } from "../process/typescript-loader.js";
import { messageOf } from "./errors.js";
import { scriptCommand } from "./script-command.js";
import { testEnvironment } from "./test-environment.js";
import type { Run, Source, SourceHandler } from "./types.js";

type Options = Run["options"];

const JAVASCRIPT = /\.([cm]?js|jsx)$/;

/** How to run a file: as the first handler that knows says, or else by its name and its first line. */
export async function sourceOf(file: string, run: Run): Promise<Source> {
  let source: Awaited<ReturnType<SourceHandler>>;
  for (const handler of run.options.sourceHandlers ?? []) source ||= await handler(file, run);
  source ||= builtInSource(file, run.options);
  if (!isProgram(source)) return source;
  const command = [...source.command, ...(run.options.testArgs ?? [])];
  return withEnvironment({ ...source, command }, file, run.options);
}

/** Gives a program the variables that every test gets, under those of its own. */
export function withEnvironment(source: Source, file: string, options: Options): Source {
  if (!isProgram(source)) return source;
  return { ...source, env: { ...testEnvironment(options, isForNode(file)), ...source.env } };
}

function isForNode(file: string): boolean {
  return JAVASCRIPT.test(file) || isTypeScript(file);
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
    if (isForNode(file)) return nodeSource(path, options);
    const script = { file: path, head: readHead(path), executable: (stats.mode & 0o111) !== 0 };
    const system = { paths, env: { ...process.env, ...options.env }, exists: existsSync };
    return { command: scriptCommand(script, options, system) };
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
  const flags = needsCompiling(file) ? typeScriptFlags(file) : [];
  // From Node 23 on, node:test prints TAP only when told to, and it refuses to be told twice.
  const inherited =
    options.env && "NODE_OPTIONS" in options.env ? options.env.NODE_OPTIONS : process.env.NODE_OPTIONS;
  const env = inherited ? { NODE_OPTIONS: withoutFlags(inherited, REPORTER_FLAGS) } : {};
  return { command: [process.execPath, "--test-reporter=tap", ...flags, file], env };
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
