import type * as Diff from "diff";
import type jsTokens from "js-tokens";
import type stripAnsi from "strip-ansi";
import type * as Yaml from "yaml";
import type * as Execa from "execa";
import type * as Uniform from "pure-rand/distribution/uniformInt";
import type * as Mersenne from "pure-rand/generator/mersenne";
// The build for bundlers replaces each call of `load` here, so its argument must be a literal.
import { loadPackage as load } from "./load-package.js";

/** tmp-promise takes the type of this function from a package that it does not depend on. */
type DirSync = (options: object) => { name: string; removeCallback: () => void };

/** The `diff` package, loaded on first use: most runs never need it. */
export const diffLibrary = once(() => load("diff") as typeof Diff);

/** The `js-tokens` package, loaded on first use. */
export const jsTokensLibrary = once(() => load("js-tokens") as typeof jsTokens);

/** The `strip-ansi` package, loaded on first use. */
export const stripAnsiLibrary = once(() => (load("strip-ansi") as { default: typeof stripAnsi }).default);

/** The `yaml` package, loaded on first use. */
export const yamlLibrary = once(() => load("yaml") as typeof Yaml);

/** The `execa` package, loaded on first use. */
export const execaLibrary = once(() => load("execa") as Pick<typeof Execa, "execa">);

/** The `tmp-promise` package, loaded on first use. */
export const tmpLibrary = once(() => load("tmp-promise") as { dirSync: DirSync });

/** What we use of the `pure-rand` package, loaded on first use. */
export const randomLibrary = once(() => ({
  mersenne: (load("pure-rand/generator/mersenne") as typeof Mersenne).mersenne,
  uniformInt: (load("pure-rand/distribution/uniformInt") as typeof Uniform).uniformInt,
}));

/** `node:zlib`, loaded on first use. */
export const zlibLibrary = once(() => process.getBuiltinModule("node:zlib"));

/** `node:worker_threads`, loaded on first use. */
export const workerLibrary = once(() => process.getBuiltinModule("node:worker_threads"));

function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}
