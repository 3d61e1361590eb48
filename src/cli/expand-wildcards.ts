import path from "node:path";
import { globPattern } from "../harness/glob.js";

/**
 * The paths that a word with `*` or `?` stands for on Windows, whose shells leave that to the program. A word that
 * matches nothing stays as it is. `list` gives the names in a folder, and `undefined` if there is no such folder.
 */
export function expandWindowsWildcards(
  word: string,
  list: (folder: string) => string[] | undefined,
): string[] {
  // The root may hold a `?` of its own, as in `\\?\C:\`.
  const { root } = path.win32.parse(word);
  const parts = word
    .slice(root.length)
    .split(/[\\/]+/)
    .filter(Boolean);
  const first = parts.findIndex((part) => /[*?]/.test(part));
  if (first === -1) return [word];

  let found = [root + parts.slice(0, first).join("\\")];
  for (const part of parts.slice(first)) {
    const pattern = globPattern(part.replace(/[{}]/g, "\\$&"), "i");
    const matches = (name: string): boolean => pattern.test(name) && (name[0] !== "." || part[0] === ".");
    found = found.flatMap((folder) =>
      (list(folder || ".") ?? [])
        .filter(matches)
        .sort()
        .map((name) => path.win32.join(folder, name)),
    );
  }
  return found.length > 0 ? found : [word];
}
