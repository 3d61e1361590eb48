import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { decodeText } from "./decode.js";
import { tryTo } from "../harness/errors.js";
import { UsageError } from "../text/usage.js";
import { CommandLine } from "./command-line.js";
import { splitWords } from "./words.js";

/** The whole command line: `~/.proverc`, `./.proverc`, each `--rc` file, then the arguments themselves. */
export function readCommandLine(argv: readonly string[]): CommandLine {
  const typed = new CommandLine().add(argv);
  // A broken rc file must not hide the help that would mend it.
  if (typed.has("help") || typed.has("man") || typed.has("version")) return typed;

  const usual = typed.has("norc") ? [] : [resolve(homedir(), ".proverc"), resolve(".proverc")];
  const line = new CommandLine();
  for (const file of [...new Set(usual.filter(existsSync)), ...typed.all("rc")]) {
    line.add(readWords(file), ` in ${file}`);
    if (line.has("rc") || line.has("norc")) {
      throw new UsageError(`--rc and --norc work only on the command line, but ${file} has one of them.`);
    }
  }
  return line.add(argv);
}

function readWords(file: string): string[] {
  return tryTo(`read the options in ${file}`, () => decodeText(readFileSync(file)))
    .split(/\r\n?|\n/)
    .flatMap((line, index) => splitWords(line, `${file}, line ${index + 1}`));
}
