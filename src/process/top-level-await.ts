// Node loads this after tsx. Where package.json names no `type`, tsx takes a `.ts` file for CommonJS and refuses
// its top-level `await`, whereas Node's type stripping runs it as an ES module. With this, tsx does so too.
import { readFileSync, realpathSync } from "node:fs";
import Module, { createRequire, type ResolveFnOutput, type ResolveHook } from "node:module";
import { pathToFileURL } from "node:url";
import { isMainThread } from "../platform/runtime.js";

interface Esbuild {
  transformSync(source: string, options: { loader: string; format: string }): unknown;
}

const query = new URL(import.meta.url).searchParams;
const file = realpathSync(query.get("file") as string);

/** Node looks for this name in a file that is given to `module.register`. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const found = next(specifier, context);
  return found instanceof Promise ? found.then(withFormat) : withFormat(found);
};

if (isMainThread()) {
  const { registerHooks } = Module as { registerHooks?: (hooks: { resolve: ResolveHook }) => void };
  if (registerHooks) registerHooks({ resolve });
  else Module.register(import.meta.url);
}

function withFormat(found: ResolveFnOutput): ResolveFnOutput {
  if (found.url !== pathToFileURL(file).href || found.format?.startsWith("module")) return found;
  return compilesAs("cjs") || !compilesAs("esm") ? found : { ...found, format: "module" };
}

function compilesAs(format: string): boolean {
  const esbuild = createRequire(query.get("tsx") as string)("esbuild") as Esbuild;
  try {
    esbuild.transformSync(readFileSync(file, "utf8"), { loader: file.endsWith("x") ? "tsx" : "ts", format });
    return true;
  } catch {
    return false;
  }
}
