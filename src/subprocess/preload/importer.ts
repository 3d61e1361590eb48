import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Settings } from "./settings.js";

/**
 * The file among the user's that a temporary `file` stands for when it asks for `specifier`.
 * There is none if `file` is not temporary, or if what it asks for is a fixture.
 */
export function standIn({ folder, caller }: Settings, specifier: string, file: string): string | undefined {
  if (caller === undefined || !file.startsWith(folder + sep)) return undefined;
  if (!/^\.\.?([\\/]|$)/.test(specifier)) return isFixturePackage(folder, specifier) ? undefined : caller;
  if (isFixture(folder, resolve(dirname(file), specifier))) return undefined;
  return join(dirname(caller), relative(folder, dirname(file)), basename(caller));
}

/** {@link standIn} for `import`, which speaks in URLs. It gives `url` back where there is none. */
export function importerUrl(
  settings: Settings,
  specifier: string,
  url: string | undefined,
): string | undefined {
  if (!url?.startsWith("file:") || specifier.startsWith("node:")) return url;
  const importer = fileURLToPath(url);
  const path = specifier.startsWith(".") ? decodeURI(specifier.replace(/[?#].*/s, "")) : specifier;
  const file = standIn(settings, path, importer);
  return file === undefined ? url : pathToFileURL(file).href;
}

function isFixture(folder: string, path: string): boolean {
  const spellings = ["", ".js", ".json", ".ts", ".tsx", ".jsx"].map((extension) => path + extension);
  // TypeScript names a file by what it compiles to.
  const sources = ["ts", "tsx", "jsx"].map((extension) => path.replace(/jsx?$/, extension));
  return path.startsWith(folder + sep) && [...spellings, ...sources].some(existsSync);
}

function isFixturePackage(folder: string, specifier: string): boolean {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (existsSync(join(folder, "node_modules", name))) return true;
  const file = join(folder, "package.json");
  if (!existsSync(file)) return false;
  const manifest = JSON.parse(readFileSync(file, "utf8")) as Record<string, unknown>;
  return name.startsWith("#") ? "imports" in manifest : name === manifest.name && "exports" in manifest;
}
