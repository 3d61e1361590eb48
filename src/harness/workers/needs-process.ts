import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { PROCESS_COMMENT } from "./messages.js";

const PROCESS_ONLY =
  /\bchdir\b|\bumask\(\s*[^\s)]|\bprocess\.(abort|execve|initgroups|set(e?[gu]id|groups)|title\s*=[^=])|setFlagsFromString|\btrace_events\b|\binspector["'/]/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](\.\.?\/[^"'`\n]*)["'`]/g;

/**
 * Tells from their text which files should get a process. It is a guess: a wrong yes only costs time, and after a
 * wrong no the thread's guards fail the file.
 */
export class ProcessNeeds {
  readonly #modules = new Map<string, { needsProcess: boolean; imports: string[] }>();

  /** Whether this file, or one that it imports by a relative path, names something that a thread cannot do. */
  foundIn(file: string): boolean {
    try {
      // A Set's loop also visits what is added on the way.
      const paths = new Set([realpathSync(file)]);
      for (const path of paths) {
        const module = this.#modules.get(path) ?? readModule(path);
        this.#modules.set(path, module);
        if (module.needsProcess) return true;
        for (const imported of module.imports) paths.add(imported);
      }
      return false;
    } catch {
      // Node will say what is wrong with it.
      return true;
    }
  }
}

function readModule(path: string): { needsProcess: boolean; imports: string[] } {
  if (path.endsWith(".json")) return { needsProcess: false, imports: [] };
  const text = readFileSync(path, "utf8");
  const namesSignal = text.match(/\bSIG[A-Z\d]+\b/g)?.some((word) => word in constants.signals) ?? false;
  const imports = [...text.matchAll(RELATIVE_IMPORT)].flatMap(([, specifier = ""]) => {
    try {
      return [createRequire(path).resolve(specifier)];
    } catch {
      // It may stand in a string or a comment.
      return [];
    }
  });
  return { needsProcess: namesSignal || PROCESS_ONLY.test(text) || text.includes(PROCESS_COMMENT), imports };
}
