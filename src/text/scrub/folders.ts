import { existsSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { escapeRegex } from "../pattern.js";
import { pathStyleOf, restOfPath, withForwardSlashes } from "./path-style.js";

// A folder is not the end of a longer path, nor the start of a longer name. A full stop may end the sentence.
const BEFORE = String.raw`(?<![\p{L}\p{N}_./\\]|<cwd>|<tmp>)`;
const AFTER = String.raw`(?![\p{L}\p{N}_-]|\.[\p{L}\p{N}])`;
// What mkdtemp and its like make: any prefix, and then six random characters or more.
const RANDOM_NAME = String.raw`[\w.-]*[A-Za-z0-9]{6}${AFTER}`;

/** One way to write a folder. */
interface Spelling {
  text: string;
  /** Windows ignores case, and its programs differ in that of the drive letter. */
  windows: boolean;
  /** Whether its backslashes are doubled, as in JSON and in a printed string. */
  escaped?: boolean;
}

/** Replaces the working folder with `<cwd>` and temporary ones with `<tmp>`, as paths and as `file:` URLs. */
export function scrubFolders(text: string, cwd: string): string {
  const os = process.getBuiltinModule("node:os");
  const temporary = spellings(os.tmpdir()).map((spelling) => ({ spelling, mark: "<tmp>" }));
  const working = spellings(cwd).map((spelling) => ({ spelling, mark: "<cwd>" }));
  // The longest first, as either may lie in the other.
  const marked = [...temporary, ...working]
    .sort((one, other) => other.spelling.text.length - one.spelling.text.length)
    .reduce((text, { spelling, mark }) => replaceFolder(text, spelling, mark), text);
  return pathStyleOf(cwd).sep === "\\" ? withForwardSlashes(marked) : marked;
}

/** The absolute path of a folder, and its real path, by which Node names the modules in it. */
export function pathsOf(folder: string): string[] {
  const path = pathStyleOf(folder).resolve(folder);
  return existsSync(path) ? [...new Set([path, realpathSync(path)])] : [path];
}

function replaceFolder(text: string, { text: folder, windows, escaped }: Spelling, mark: string): string {
  const separator = escaped ? String.raw`\\\\` : String.raw`[\\/]`;
  const random = mark === "<tmp>" ? `(?:${separator}${RANDOM_NAME})?` : "";
  const rest = escaped ? restOfPath(separator) : "";
  const found = new RegExp(
    `${BEFORE}${escapeRegex(folder)}${AFTER}${random}(${rest})`,
    windows ? "giu" : "gu",
  );
  return text.replace(found, (_, rest: string) => mark + rest.replaceAll("\\\\", "/"));
}

function spellings(folder: string): Spelling[] {
  const style = pathStyleOf(folder);
  const windows = style.sep === "\\";
  // The root is in every path, and so tells nothing.
  const paths = pathsOf(folder).filter((path) => path !== style.dirname(path));
  return paths.flatMap((path): Spelling[] => {
    const plain = [pathToFileURL(path, { windows }).href, path, path.replaceAll(style.sep, "/")];
    const escaped = windows ? [{ text: path.replaceAll("\\", "\\\\"), windows, escaped: true }] : [];
    return [...escaped, ...[...new Set(plain)].map((text) => ({ text, windows }))];
  });
}
