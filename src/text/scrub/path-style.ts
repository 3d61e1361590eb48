import path, { type PlatformPath } from "node:path";

const WINDOWS_ROOT = /^(?:[A-Za-z]:[\\/]|\\\\)/;
const WORD = String.raw`[\p{L}\p{N}_@+~$%=-]+`;
const FILE = String.raw`[\p{L}\p{N}_@+~$%=.-]+`;
// A space is part of a path only in the name of a folder, where a separator follows.
const FOLDER = `(?:${WORD} )*${FILE}`;
const SOURCE_FILE = String.raw`(?<![\w\\:.@-])(?:[\w.@-]+\\)+[\w.@-]+\.(?:[cm]?[jt]sx?|json|t|p[lm])\b`;

/** The rules for paths under this folder: those of Windows if it is written that way, on any system. */
export function pathStyleOf(folder: string): PlatformPath {
  return WINDOWS_ROOT.test(folder) ? path.win32 : path;
}

/** The source of a RegExp for the rest of a path, if it has any, whose parts are joined by `separator`. */
export function restOfPath(separator: string): string {
  return `(?:(?:${separator}${FOLDER}(?=${separator}))*${separator}${FILE})?`;
}

/** Writes with `/` the paths under `<cwd>` and `<tmp>`, and the relative paths of source files. */
export function withForwardSlashes(text: string): string {
  const paths = new RegExp(`<(?:cwd|tmp)>${restOfPath(String.raw`\\`)}|${SOURCE_FILE}`, "gu");
  return text.replace(paths, (found) => found.replaceAll("\\", "/"));
}
