import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ownFile } from "../platform/own-files.js";
import { runtimeName } from "../platform/runtime.js";
import { UsageError } from "../text/usage.js";

/** Whether a file's name says that it holds TypeScript. */
export function isTypeScript(file: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(file);
}

/** Whether a file's name says that it holds TypeScript or JSX. */
export function needsCompiling(file: string): boolean {
  return isTypeScript(file) || file.endsWith(".jsx");
}

/**
 * The flags with which this Node runs a file of TypeScript or JSX. The user's tsx comes first, so that every
 * version of Node gives the same result; Node's own type stripping knows only a part of the language. With
 * neither, a usage error says what to install.
 */
export function typeScriptFlags(file: string, from: string = file): string[] {
  if (runtimeName() !== "node") return [];
  const tsx = tsxFlags(file, from);
  if (tsx.length > 0) return tsx;
  const isJsx = file.endsWith("sx");
  if ((process.features as { typescript?: unknown }).typescript && !isJsx) {
    // Before Node 24, stripping may be behind a flag, and may announce itself on stderr.
    const settled = parseInt(process.versions.node) >= 24;
    return settled ? [] : ["--experimental-strip-types", "--disable-warning=ExperimentalWarning"];
  }
  throw new UsageError(
    `Node ${process.versions.node} cannot run this ${isTypeScript(file) ? "TypeScript" : "JSX"} by itself. ` +
      `Install tsx (npm install --save-dev tsx)${isJsx ? "." : ", or use Node 22.18 or later."}`,
  );
}

/** The flags that load tsx, if it is found from the file `from` or from the working directory. */
export function tsxFlags(file: string, from: string): string[] {
  const tsx = findTsx(resolve(from)) ?? findTsx(join(process.cwd(), "index.js"));
  if (tsx === undefined) return [];
  const flags = ["--import", pathToFileURL(tsx).href];
  if (!/\.(tsx?|jsx)$/.test(file) || !/\bawait\b/.test(readFileSync(file, "utf8"))) return flags;
  const query = new URLSearchParams({ tsx, file: resolve(file) }).toString();
  return [...flags, "--import", `${pathToFileURL(ownFile("esm/top-level-await.js")).href}?${query}`];
}

function findTsx(from: string): string | undefined {
  try {
    return createRequire(from).resolve("tsx");
  } catch {
    return undefined;
  }
}
