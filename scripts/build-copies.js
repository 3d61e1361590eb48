// @ts-check
// The copies that platform/load-package.ts loads in place of two ES-only packages.
import { build } from "esbuild";
import { quickBuiltins } from "./quick-builtins.js";

const COPIES = {
  execa: 'export { execa } from "execa";',
  "strip-ansi": 'export { default } from "strip-ansi";',
};

/** A DOM environment removes these globals, or swaps them for ones that Node refuses. */
const REAL_GLOBALS = `const { TextDecoder, TextEncoder } = process.getBuiltinModule("node:util");
const AbortController = process.versions.bun || process.versions.deno ? globalThis.AbortController :
  function () { return process.getBuiltinModule("node:util").transferableAbortController(); };`;

/**
 * execa needs `node:v8` only for messages, which we never send.
 * @type {import("esbuild").Plugin}
 */
const lazyV8 = {
  name: "lazy-v8",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:v8$/ }, ({ path }) => ({ path, namespace: "lazy" }));
    onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'export const serialize = (value) => process.getBuiltinModule("node:v8").serialize(value);',
    }));
  },
};

/**
 * Writes the copies, and gives the files that went into them.
 * @param {import("esbuild").BuildOptions} options
 */
export async function buildCopies({ outdir, ...options }) {
  const builds = Object.entries(COPIES).map(([name, contents]) =>
    build({
      ...options,
      stdin: { contents, resolveDir: "." },
      outfile: `${outdir}/${name}.cjs`,
      metafile: true,
      minify: true,
      lineLimit: 110,
      plugins: [lazyV8, quickBuiltins],
      banner: { js: `"use strict";\n${name === "execa" ? REAL_GLOBALS : ""}` },
    }),
  );
  return (await Promise.all(builds)).flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
