// @ts-check
// The build behind the `module` condition, which bundlers take: one file for each source file, so that those that
// a program does not use drop out, and nothing that is loaded by a computed name.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix, relative, sep } from "node:path";
import { build } from "esbuild";

const OUT = "dist/bundler";
/** A script needs the preload, which no bundle holds, so the packages that run one are not copied. */
const LOAD = /\bload\("(?!execa|tmp-promise)([^"]+)"\)/g;
/** Entry points of their own, which the main one never imports. */
const LEFT_OUT = /^src\/(cli\/|harness|harvest|color\.ts|audit\/harvest\/|process\/top-level-await)/;

/** All files stand in one folder, by which Proofmark knows its own stack frames. @param {string} file */
const flatName = (file) => file.replace(/^src\/|\.ts$/g, "").replaceAll("/", ".");

/** Changes to two source files. @type {Record<string, (source: string) => string>} */
const REWRITES = {
  // Once bundled, this file has another URL or none.
  "src/platform/own-files.ts": (source) =>
    source.replace(/import\.meta\.url/, '($&?.endsWith("/platform.own-files.js") ? $& : undefined)'),
  "src/platform/lazy-modules.ts": (source) => {
    const local = (/** @type {string} */ name) => `load_${name.replace(/\W/g, "_")}`;
    const imports = packagesIn(source).map((name) => `import ${local(name)} from "copy:${name}";\n`);
    const body = source.replace(LOAD, (_, name) => `${local(name)}()`);
    return imports.join("") + body.replaceAll("= once(", "= /* @__PURE__ */ once(");
  },
};

/**
 * Writes the build. Gives the imports and exports of each source file, and the files of packages that it copied.
 * @param {import("esbuild").BuildOptions} common
 */
export async function buildForBundlers(common) {
  const sources = readdirSync("src", { recursive: true, encoding: "utf8" })
    .map((name) => `src/${name.replaceAll(sep, "/")}`)
    .filter((file) => file.endsWith(".ts") && !LEFT_OUT.test(file));
  /** @type {import("./build-parts.js").Graph} */
  const graph = new Map(sources.map((file) => [file, { imports: [], exports: [] }]));
  const options = /** @type {const} */ ({ ...common, format: "esm", outdir: OUT, metafile: true });
  const packages = packagesIn(readFileSync("src/platform/lazy-modules.ts", "utf8"));

  const [own, copies] = await Promise.all([
    build({
      ...options,
      entryPoints: sources.map((file) => ({ in: file, out: flatName(file) })),
      plugins: [keepApart],
    }),
    build({
      ...options,
      entryPoints: packages.map((name) => ({ in: `copy:${name}`, out: `copy.${flatName(name)}` })),
      plugins: [lazyCopies],
    }),
  ]);
  const fileOf = new Map(sources.map((file) => [`./${flatName(file)}.js`, file]));
  for (const { entryPoint = "", imports, exports } of Object.values(own.metafile.outputs))
    graph.set(entryPoint, { imports: imports.flatMap(({ path }) => fileOf.get(path) ?? []), exports });
  writeFileSync(`${OUT}/package.json`, '{ "type": "module", "sideEffects": ["./index.js"] }\n');
  return { graph, copied: Object.keys(copies.metafile.inputs) };
}

/** @param {string} source */
function packagesIn(source) {
  return [...source.matchAll(LOAD)].map(([, name]) => String(name));
}

/** @type {import("esbuild").Plugin} */
const keepApart = {
  name: "keep-apart",
  setup({ onResolve, onLoad }) {
    const fromRoot = (/** @type {string} */ path) => relative(".", path).replaceAll(sep, "/");
    onResolve({ filter: /^copy:/ }, ({ path }) => ({
      path: `./${flatName(path.replace(":", "."))}.js`,
      external: true,
    }));
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const file = posix.join(fromRoot(resolveDir), path).replace(/js$/, "ts");
      return { path: `./${flatName(file)}.js`, external: true };
    });
    onLoad({ filter: /(own-files|lazy-modules)\.ts$/ }, ({ path }) => {
      const rewrite = REWRITES[fromRoot(path)];
      return rewrite && { contents: rewrite(readFileSync(path, "utf8")), loader: "ts" };
    });
  },
};

/**
 * A function that loads a package. In a bundle that is an ES module, the package itself could not `require` one
 * of Node's modules, so it is copied with those calls replaced.
 * @type {import("esbuild").Plugin}
 */
const lazyCopies = {
  name: "lazy-copies",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^copy:/ }, ({ path }) => ({ path: path.slice("copy:".length), namespace: "copy" }));
    onResolve({ filter: /^[a-z]/ }, ({ path }) =>
      isBuiltin(path) ? { path, namespace: "builtin" } : undefined,
    );
    onLoad({ filter: /./, namespace: "copy" }, ({ path }) => ({
      contents: `export default () => require("${path}");`,
      resolveDir: ".",
    }));
    onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule("${path}");`,
    }));
  },
};
