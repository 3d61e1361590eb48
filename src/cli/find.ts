import { readdirSync, realpathSync, statSync, type Stats } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../harness/errors.js";
import { checkStrings } from "../harness/options.js";
import { checkKeys, UsageError } from "../text/usage.js";

const TEST_NAME = /\.t$|\.(t|test)\.([cm]?[jt]s|[jt]sx)$/;

/** How to look inside a folder. */
export interface FindOptions {
  /** Looks in its subfolders too. */
  recurse?: boolean;
  /** Endings of test files. Without any, the usual names are taken. */
  extensions?: readonly string[];
}

/** The files that these paths stand for: a file is itself, and a folder gives its tests, sorted. */
export function findTests(paths: readonly string[], search: FindOptions = {}): string[] {
  checkStrings("The paths to search", paths);
  checkKeys("findTests's options", search, ["recurse", "extensions"]);
  checkStrings("The option extensions", search.extensions ?? []);
  return paths.flatMap((path) => {
    if (path === "-") return [path];
    try {
      return statSync(path).isDirectory() ? testsIn(path, search, new Set()).sort() : [path];
    } catch (error) {
      const { code, path: unreadable = path } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") throw new UsageError(`There is no file or folder named ${unreadable}.`);
      throw new UsageError(`Cannot look for tests in ${path}: ${messageOf(error)}`);
    }
  });
}

function testsIn(folder: string, search: FindOptions, visited: Set<string>): string[] {
  // Symbolic links are followed, and may lead round in a circle.
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);

  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? targetOf(path) : entry;
      if (kind?.isDirectory()) return search.recurse ? testsIn(path, search, visited) : [];
      // A broken link with the name of a test is kept, so that it fails rather than vanishes.
      return isTestName(entry.name, search) ? [path] : [];
    });
}

function targetOf(link: string): Stats | undefined {
  try {
    return statSync(link);
  } catch {
    return undefined;
  }
}

function isTestName(name: string, { extensions = [] }: FindOptions): boolean {
  return extensions.length === 0 ? TEST_NAME.test(name) : extensions.some((ending) => name.endsWith(ending));
}
