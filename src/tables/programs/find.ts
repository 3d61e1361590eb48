import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { toPath } from "../../subprocess/running/options.js";
import { showPath } from "../../text/frames.js";
import { refuse, UsageError } from "../../text/usage.js";
import { holdsRecord } from "../records/store.js";

/** What follows a program's name in that of its record. */
export const RECORD = ".expected";

/** The programs to run, by their absolute paths. */
export interface Programs {
  programs: string[];
  /** The records in their folders that no program will be compared with. */
  strays: string[];
}

const SCRIPT = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/;
const NO_PROGRAM = /(^|[\\/])(\.[^\\/]*|package\.json|tsconfig\.json)$|\.(md|expected)$/;

/** The programs in a folder, or those of a list. With a `command`, a program need not be JavaScript. */
export function findPrograms(given: unknown, hasCommand: boolean): Programs {
  return Array.isArray(given) ? fromList(given) : fromFolder(pathOf(given), hasCommand);
}

function fromFolder(folder: string, hasCommand: boolean): Programs {
  const shown = showPath(folder) || ".";
  if (!existsSync(folder))
    throw new UsageError(`The folder ${shown} does not exist. A relative path starts at the working folder.`);
  if (!statSync(folder).isDirectory())
    throw new UsageError(`${shown} is not a folder. To run one program, put it in a list.`);
  const programs = filesIn(folder).filter(
    (file) => !NO_PROGRAM.test(file) && (hasCommand || SCRIPT.test(file)),
  );
  if (programs.length === 0) {
    const advice = hasCommand ? "" : ' For files other than JavaScript and TypeScript, give a "command".';
    throw new UsageError(`The folder ${shown} has no programs in it, so nothing would be tested.${advice}`);
  }
  return { programs, strays: recordsIn(folder).filter((record) => !programs.includes(programOf(record))) };
}

function fromList(list: unknown[]): Programs {
  if (list.length === 0) throw new UsageError("The list of programs is empty, so nothing would be tested.");
  const programs = Array.from(list, pathOf);
  for (const [index, program] of programs.entries()) {
    const shown = showPath(program);
    if (programs.indexOf(program) < index) throw new UsageError(`The program ${shown} is listed twice.`);
    if (program.endsWith(RECORD)) throw new UsageError(`${shown} is a record, not a program.`);
    if (!isFile(program))
      throw new UsageError(
        `The program ${shown} ${existsSync(program) ? "is not a file" : "does not exist"}.`,
      );
  }
  // Another list may have the other programs of these folders, and another tool may have files there.
  const records = [...new Set(programs.map(dirname))].flatMap(recordsIn);
  return {
    programs,
    strays: records.filter((record) => !existsSync(programOf(record)) && holdsRecord(record)),
  };
}

/** The program that a record belongs to. */
export function programOf(record: string): string {
  return record.slice(0, -RECORD.length);
}

function pathOf(given: unknown): string {
  const isUrl = (given as Partial<URL> | null | undefined)?.protocol === "file:";
  if (!isUrl && (typeof given !== "string" || given === ""))
    refuse("The programs given to testPrograms", "a folder or a list of files, as paths or file URLs", given);
  return resolve(toPath(given as string | URL));
}

function recordsIn(folder: string): string[] {
  return filesIn(folder).filter((file) => file.endsWith(RECORD));
}

function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter(isFile);
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}
