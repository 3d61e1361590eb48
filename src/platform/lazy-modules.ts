import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as WorkerThreads from "node:worker_threads";
import type * as Zlib from "node:zlib";
import type * as Diff from "diff";
import type jsTokens from "js-tokens";
import type stripAnsi from "strip-ansi";
import type * as Yaml from "yaml";

const load = createRequire(import.meta.url);

/** The `diff` package, loaded on first use: most runs never need it. */
export const diffLibrary = once(() => load("diff") as typeof Diff);

/** The `js-tokens` package, loaded on first use. */
export const jsTokensLibrary = once(() => load("js-tokens") as typeof jsTokens);

/** The `strip-ansi` package, loaded on first use. Jest cannot require an ES module, so it gets our copy. */
export const stripAnsiLibrary = once(() => {
  try {
    return (load("strip-ansi") as { default: typeof stripAnsi }).default;
  } catch {
    return load("../cjs/strip-ansi.cjs") as typeof stripAnsi;
  }
});

/** The `yaml` package, loaded on first use. By folder, or Jest's jsdom environment picks a browser build. */
export const yamlLibrary = once(() => load(dirname(load.resolve("yaml/package.json"))) as typeof Yaml);

/** `node:zlib`, loaded on first use. */
export const zlibLibrary = once(() => load("node:zlib") as typeof Zlib);

/** `node:worker_threads`, loaded on first use. */
export const workerLibrary = once(() => load("node:worker_threads") as typeof WorkerThreads);

function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}
