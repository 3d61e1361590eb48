// @ts-check
// Splits the main entry point, so that an import pays only for what most tests use. esbuild's own splitting would
// not do: it loads a chunk by `import()`, which a synchronous tool cannot wait for, and default Jest lacks.
import { readFileSync } from "node:fs";
import { posix, relative, sep } from "node:path";

/** @typedef {Map<string, { imports: string[], exports: string[] }>} Graph The source files, by path. */

const INDEX = "src/index.ts";
const PARTS_MODULE = "src/platform/parts.ts";
const RE_EXPORT = /^export \{([^}]*)\} from "\.\/(.*)\.js";$/gm;
/** The engine reads it faster without the white space. Names stay, and lines stay short enough to quote. */
const COMPACT = { minifyWhitespace: true, lineLimit: 110 };

/**
 * The files of each part. One that the rest of the main bundle imports stays there, so no import can break this.
 * What index.ts exports from a part must be plain functions.
 */
const PARTS = {
  tap: /^src\/tap\//,
  output: /^src\/(assertions\/output|text\/scrub)\//,
  many: /^src\/assertions\/many\//,
  warnings: /^src\/assertions\/warnings\//,
  drivers: /^src\/wrapper\/drivers\//,
  subprocess: /^src\/(process\/|subprocess\/(?!want-test|fail-diag))/,
  audit: /^src\/audit\//,
  tables: /^src\/tables\//,
};

/**
 * esbuild's options for the main bundle and for each part.
 * @param {Graph} graph
 */
export function splitIntoParts(graph) {
  /** @param {string} file */
  const info = (file) => graph.get(file) ?? { imports: [], exports: [] };
  /** @param {string} file */
  const wantedPart = (file) => Object.entries(PARTS).find(([, files]) => files.test(file))?.[0];
  const inMain = new Set([PARTS_MODULE, ...info(INDEX).imports.filter((file) => !wantedPart(file))]);
  for (const file of inMain) for (const next of info(file).imports) inMain.add(next);

  // A file that no part claims goes with its importers if those are of one part, and otherwise into the main bundle.
  /** @type {Map<string, string>} */
  const home = new Map([...inMain].map((file) => [file, "main"]));
  /** @type {(file: string, importer: string) => void} */
  const place = (file, importer) => {
    const old = home.get(file);
    const part =
      importer === "main" ? "main" : (wantedPart(file) ?? (old && old !== importer ? "main" : importer));
    if (old === "main" || old === part) return;
    home.set(file, part);
    for (const next of info(file).imports) place(next, part);
  };
  for (const file of info(INDEX).imports) place(file, wantedPart(file) ?? "main");

  /** The source of a table of the files that a part lends to the others. @param {string} part */
  function lentBy(part) {
    const borrowed = [...home].flatMap(([file, owner]) => (owner === part ? [] : info(file).imports));
    const wanted = new Set([...borrowed, ...(part === "main" ? [] : info(INDEX).imports)]);
    const files = [...wanted].filter((file) => home.get(file) === part);
    const rows = files.map((file, n) => {
      const members = info(file).exports.map((name) => `${name}: file${n}.${name}`);
      return `"${file}": () => ({ ${members.join(", ")} })`;
    });
    const imports = files.map((file, n) => `import * as file${n} from "./${file}";\n`);
    return `${imports.join("")}const lent = { ${rows.join(",\n")} };`;
  }

  /** @type {(all: string, names: string, path: string) => string} */
  function deferExports(all, names, path) {
    const file = `src/${path}.ts`;
    if (home.get(file) === "main") return all;
    const values = names.split(",").flatMap((name) => /^\w+$/.exec(name.trim()) ?? []);
    const load = `() => link("${home.get(file)}", "${file}")`;
    return values.map((name) => `export const ${name} = deferred("${name}", ${load}.${name});`).join("\n");
  }

  /** @type {(part: string) => import("esbuild").Plugin} */
  const borrowOthers = (part) => ({
    name: "borrow-from-other-parts",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
        const file = posix.join(relative(".", resolveDir).replaceAll(sep, "/"), path).replace(/js$/, "ts");
        return home.get(file) === part ? undefined : { path: file, namespace: "borrowed" };
      });
      onLoad({ filter: /./, namespace: "borrowed" }, ({ path }) => ({
        contents: `export const { ${info(path).exports.join(", ")} } = __link("${home.get(path)}", "${path}");`,
      }));
    },
  });

  const index = [
    `import { deferred, linker } from "./${PARTS_MODULE}";`,
    lentBy("main"),
    "const link = linker(lent);",
    readFileSync(INDEX, "utf8").replace(RE_EXPORT, deferExports).replaceAll('from "./', 'from "./src/'),
  ].join("\n");
  /** @type {(name: string, contents: string) => import("esbuild").Plugin} */
  const entry = (name, contents) => ({
    name: "generated-entry",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^entry$/ }, () => ({ path: name, namespace: "entry" }));
      onLoad({ filter: /./, namespace: "entry" }, () => ({ contents, loader: "ts", resolveDir: "." }));
    },
  });
  return {
    main: { entryPoints: { index: "entry" }, plugins: [entry("index", index)], ...COMPACT },
    parts: Object.keys(PARTS).map((part) => ({
      entryPoints: { [`part-${part}`]: "entry" },
      plugins: [entry(part, `${lentBy(part)}\n__lend(lent);`), borrowOthers(part)],
      // A function, because the ES module build and the CommonJS build each need a copy of their own.
      banner: {
        js: "module.exports = (__link) => { let __lent; const __lend = (files) => (__lent = files); (() => {",
      },
      footer: { js: "})(); return __lent; };" },
    })),
  };
}
