import Module, { createRequire, type LoadHook, type ResolveHook } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { isMainThread, runtimeName } from "../../platform/runtime.js";
import { redirectInBun } from "./bun-imports.js";
import { importerUrl, standIn } from "./importer.js";
import type { Settings } from "./settings.js";
import { wrap } from "./wrap.js";

type Resolver<From> = (specifier: string, from: From | undefined, ...rest: unknown[]) => unknown;

/** The parts of `node:module` that the types of Node 20 leave out. */
interface Loaders {
  registerHooks?: (hooks: { resolve: ResolveHook; load?: LoadHook }) => { deregister(): void };
  _resolveFilename: Resolver<{ filename?: string | null }>;
  _nodeModulePaths(folder: string): string[];
}

const loaders = Module as unknown as Loaders;
const LOADER_METHODS = ["resolve", "resolveSync", "defaultResolve"] as const;

/** Makes the script and its fixtures import as if they stood beside the calling file. */
export function redirectImports(settings: Settings, resolve: ResolveHook): void {
  if (runtimeName() === "bun") return redirectInBun(settings);
  redirectRequire(settings);
  if (runtimeName() === "deno") return hookDeno(resolve);
  if (loaders.registerHooks) return void loaders.registerHooks({ resolve });
  if (patchLoader(settings)) return;
  // The hooks' own thread runs this file too.
  if (isMainThread()) Module.register(pathToFileURL(import.meta.url));
}

function hookDeno(resolve: ResolveHook): void {
  // Deno asks the hooks about a static import only if one of them also loads.
  const hooks = { resolve, load: ((url, context, next) => next(url, context)) as LoadHook };
  let registered = loaders.registerHooks?.(hooks);
  // With any hook in place, it cannot `require` an ES module that has imports of its own.
  wrap(Module.prototype, "require", (proceed, args) => {
    if (!registered) return proceed(args);
    registered.deregister();
    registered = undefined;
    try {
      return proceed(args);
    } finally {
      registered = loaders.registerHooks?.(hooks);
    }
  });
}

// No hook reaches `require` before Node 22.15, nor `require.resolve` for some time after.
function redirectRequire(settings: Settings): void {
  const resolveFilename = loaders._resolveFilename;
  loaders._resolveFilename = function (specifier, parent, ...rest) {
    const filename = standIn(settings, specifier, parent?.filename ?? "");
    const importer =
      filename === undefined
        ? parent
        : Object.assign(new Module(filename), {
            filename,
            paths: loaders._nodeModulePaths(dirname(filename)),
          });
    return resolveFilename.call(this, specifier, importer, ...rest);
  };
}

/**
 * A fast path for Node before 22.15, where `module.register` is the only documented way, and starts a thread
 * that doubles the time a small script takes. It says whether the loader was there, in the shape that we know.
 */
function patchLoader(settings: Settings): boolean {
  const loader = internalLoader();
  if (!loader || !LOADER_METHODS.every((name) => typeof loader[name] === "function")) return false;
  for (const name of LOADER_METHODS) {
    const original = loader[name].bind(loader);
    loader[name] = (specifier, from, ...rest) =>
      original(specifier, importerUrl(settings, specifier, from), ...rest);
  }
  return true;
}

type Loader = Record<(typeof LOADER_METHODS)[number], Resolver<string>>;

function internalLoader(): Loader | undefined {
  if (!process.execArgv.includes("--expose-internals")) return undefined;
  try {
    const internal = createRequire(import.meta.url)("internal/modules/esm/loader") as {
      getOrInitializeCascadedLoader(): Loader;
    };
    return internal.getOrInitializeCascadedLoader();
  } catch {
    return undefined;
  }
}
