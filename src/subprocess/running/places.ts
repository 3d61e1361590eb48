import { basename, dirname, isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { showPath } from "../../text/frames.js";
import { escapeRegex } from "../../text/pattern.js";
import { callerLines } from "./caller-lines.js";
import { toPath } from "./options.js";
import type { ScriptRequest, Stage } from "./stage.js";

/** How the files of one run are named to the user, who never sees its temporary folder. */
export interface Places {
  /** Names temporary files without their folder. */
  shorten(text: string): string;
  /** Shortens, and under `mapLocations` moves each place in the script to the calling file. */
  show(text: string): string;
  /** The source of a RegExp for a file's name in shown text. The default is the script. */
  filePattern(file?: string): string;
}

/** The {@link Places} of a run. */
export function placesOf({ folder, script, cwd }: Stage, { source, options, caller }: ScriptRequest): Places {
  const unique = basename(dirname(folder));
  const prefixes = spellings(folder, cwd).filter((path) => path.includes(unique));
  const temporary = new RegExp(`(?:${prefixes.map(escapeRegex).join("|")})[\\\\/]`, "g");
  const shorten = (text: string): string => (text.includes(unique) ? text.replace(temporary, "") : text);

  const mapped = options.mapLocations === true && typeof source === "string";
  const lineOf = mapped ? callerLines(source, caller) : undefined;
  const inScript = new RegExp(`(?<![\\w./\\\\-])${escapeRegex(basename(script))}( line |:)(\\d+)`, "g");
  const callerName = showPath(caller.file);

  return {
    shorten,
    show: (text) =>
      lineOf
        ? shorten(text).replace(
            inScript,
            (_, gap: string, line: string) => `${callerName}${gap}${lineOf(Number(line))}`,
          )
        : shorten(text),
    filePattern(file = script) {
      const path = toPath(file);
      if (mapped && (path === script || path === caller.file)) return escapeRegex(callerName);
      if (!isAbsolute(path)) return `(?:.*[\\\\/])?${escapeRegex(path.replace(/^\.\//, ""))}`;
      const names = new Set(spellings(path, cwd).map(shorten));
      return names.size === 1
        ? escapeRegex([...names].join())
        : `(?:${[...names].map(escapeRegex).join("|")})`;
    },
  };
}

/** The ways in which a process that works in `cwd` may write a path. */
function spellings(path: string, cwd: string): string[] {
  return [pathToFileURL(path).href, relative(cwd, path).replaceAll(sep, "/"), path];
}
