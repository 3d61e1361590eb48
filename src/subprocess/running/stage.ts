import { existsSync, mkdirSync, realpathSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Place } from "../../text/frames.js";
import { UsageError } from "../../text/usage.js";
import { writeFixtures } from "./fixtures.js";
import { type ScriptOptions, type ScriptSource, toPath } from "./options.js";
import { isTypeScript } from "../../process/typescript-loader.js";

const EXTENSIONS = { js: "mjs", cjs: "cjs", ts: "mts" };
// These interpreters do not mind what a file is called, but the reader of a report does.
const OTHER_EXTENSIONS = [
  [/^(perl|prove)/, "pl"],
  [/^python/, "py"],
  [/^ruby/, "rb"],
  [/^(ba|da|z)?sh\b/, "sh"],
] as const;

/** A script to run, and who asks. */
export interface ScriptRequest {
  source: ScriptSource;
  options: ScriptOptions;
  caller: Place;
  /** Whether the script's declarations are wanted, and its two streams as one. */
  judged: boolean;
}

/** Where a script and its fixtures stand. Every path is absolute. */
export interface Stage {
  script: string;
  /** Where the fixtures are, and a script that was given as text. */
  folder: string;
  /** Whether nothing at all was written there. */
  empty: boolean;
  cwd: string;
  log: string;
}

/** Writes a script and its fixtures under `root`. */
export function stageScript(root: string, { source, options }: ScriptRequest): Stage {
  const folder = join(root, "files");
  const files = Object.entries(options.files ?? {});
  const cwd = resolve(toPath(options.cwd ?? (options.files ? folder : ".")));
  const name = `script.${extension(options)}`;
  if (typeof source === "string") files.unshift([name, source]);
  mkdirSync(folder);
  writeFixtures(folder, files);
  const script =
    typeof source === "string" ? join(folder, name) : findScript(source.file, [folder, cwd], options);
  return { script, folder, empty: files.length === 0, cwd, log: join(root, "log.jsonl") };
}

function extension({ lang, command: [program = ""] = [] }: ScriptOptions): string {
  if (lang) return EXTENSIONS[lang];
  return OTHER_EXTENSIONS.find(([name]) => name.test(basename(program)))?.[1] ?? EXTENSIONS.js;
}

function findScript(file: string | URL, folders: string[], { lang }: ScriptOptions): string {
  const path = toPath(file);
  const found = [...folders, process.cwd()].map((folder) => resolve(folder, path)).find(existsSync);
  if (found === undefined) throw new UsageError(`The script ${path} does not exist.`);
  if (statSync(found).isDirectory()) throw new UsageError(`The script ${path} is a folder.`);
  if (lang !== undefined && (lang === "ts") !== isTypeScript(found)) {
    throw new UsageError(`A file's name decides its language, so lang "${lang}" cannot apply to ${path}.`);
  }
  return realpathSync(found);
}
