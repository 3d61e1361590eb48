import { existsSync, realpathSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { escapeRegex } from "./pattern.js";

// A folder is not the end of a longer path, nor the start of a longer name. A full stop may end the sentence.
const BEFORE = String.raw`(?<![\p{L}\p{N}_./\\]|<cwd>|<tmp>)`;
const AFTER = String.raw`(?![\p{L}\p{N}_-]|\.[\p{L}\p{N}])`;
// What mkdtemp and its like make: any prefix, and then six random characters or more.
const RANDOM_FOLDER = String.raw`(?:[\\/][\w.-]*[A-Za-z0-9]{6}${AFTER})?`;

/** Replaces the working folder with `<cwd>` and temporary ones with `<tmp>`, as paths and as `file:` URLs. */
export function scrubFolders(text: string, cwd: string): string {
  const os = process.getBuiltinModule("node:os");
  const temporary = spellings(os.tmpdir()).map((path) => ({ path, rest: RANDOM_FOLDER, mark: "<tmp>" }));
  const working = spellings(cwd).map((path) => ({ path, rest: "", mark: "<cwd>" }));
  // The longest first, as either may lie in the other.
  return [...temporary, ...working]
    .sort((one, other) => other.path.length - one.path.length)
    .reduce((text, { path, rest, mark }) => {
      return text.replace(new RegExp(BEFORE + escapeRegex(path) + AFTER + rest, "gu"), mark);
    }, text);
}

function spellings(folder: string): string[] {
  const path = resolve(folder);
  // Node names a module by its real path. The root is in every path, and so tells nothing.
  const paths = [path, existsSync(path) ? realpathSync(path) : path].filter((one) => one !== dirname(one));
  return [...new Set(paths.flatMap((one) => [pathToFileURL(one).href, one, one.replaceAll(sep, "/")]))];
}
