import { createRequire, isBuiltin } from "node:module";
import { dirname } from "node:path";
import { standIn } from "./importer.js";
import type { Settings } from "./settings.js";

interface Request {
  path: string;
  importer: string;
  kind: string;
}

interface Bun {
  plugin(plugin: {
    name: string;
    setup(build: {
      onResolve(
        options: { filter: RegExp },
        resolve: (request: Request) => { path: string } | undefined,
      ): void;
    }): void;
  }): void;
  resolveSync(specifier: string, folder: string): string;
}

/** Bun has none of Node's hooks, and plugins in their place. */
export function redirectInBun(settings: Settings): void {
  const bun = Reflect.get(globalThis, "Bun") as Bun;
  const resolve = ({ path, importer, kind }: Request): { path: string } | undefined => {
    const from = isBuiltin(path) || /^bun(:|$)/.test(path) ? undefined : standIn(settings, path, importer);
    if (from === undefined) return undefined;
    const required = kind.startsWith("require");
    return { path: required ? createRequire(from).resolve(path) : bun.resolveSync(path, dirname(from)) };
  };
  bun.plugin({ name: "proofmark", setup: (build) => build.onResolve({ filter: /./ }, resolve) });
}
