import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../text/usage.js";

/** Whether a file's name says that it holds TypeScript. */
export function isTypeScript(file: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(file);
}

/**
 * The flags with which this Node runs a TypeScript file: its own type stripping, or else the user's tsx, looked
 * for from the file `from` and then from the working directory. With neither, a usage error says what to install.
 */
export function typeScriptFlags(file: string, from: string = file): string[] {
  const stripsTypes = Boolean((process.features as { typescript?: unknown }).typescript);
  if (stripsTypes && !file.endsWith(".tsx")) {
    // Before Node 24, stripping may be behind a flag, and may announce itself on stderr.
    const settled = parseInt(process.versions.node) >= 24;
    return settled ? [] : ["--experimental-strip-types", "--disable-warning=ExperimentalWarning"];
  }
  const tsx = findTsx(resolve(from)) ?? findTsx(join(process.cwd(), "index.js"));
  if (tsx !== undefined) return ["--import", pathToFileURL(tsx).href];
  throw new UsageError(
    `Node ${process.versions.node} cannot run this TypeScript by itself. Install tsx (npm install --save-dev tsx)` +
      (file.endsWith(".tsx") ? "." : ", or use Node 22.18 or later."),
  );
}

function findTsx(from: string): string | undefined {
  try {
    return createRequire(from).resolve("tsx");
  } catch {
    return undefined;
  }
}
