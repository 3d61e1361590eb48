// @ts-check
// The copies that platform/load-package.ts loads in place of two ES-only packages.
import { build } from "esbuild";

const COPIES = {
  execa: 'export { execa } from "execa";',
  "strip-ansi": 'export { default } from "strip-ansi";',
};

/** A DOM environment removes these globals, or swaps them for ones that Node refuses. */
const REAL_GLOBALS = `const { TextDecoder, TextEncoder } = process.getBuiltinModule("node:util");
const AbortController = process.versions.bun || process.versions.deno ? globalThis.AbortController :
  function () { return process.getBuiltinModule("node:util").transferableAbortController(); };`;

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
      banner: { js: `"use strict";\n${name === "execa" ? REAL_GLOBALS : ""}` },
    }),
  );
  return (await Promise.all(builds)).flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
