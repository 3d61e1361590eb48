// @ts-check
// An ESLint rule: imports run one way, between the folders of src/ and among the parts of each folder.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";

/**
 * Makes the rule for a tree. Its top folders import only from those before them in `layers`. Inside any folder,
 * no subfolder may lie on a cycle of imports with the files and folders beside it.
 * @param {string} root
 * @param {string[]} layers
 * @returns {import("eslint").Rule.RuleModule}
 */
export function oneWayImports(root, layers) {
  /** @type {Map<string, Set<string>> | undefined} */
  let graph;

  /** @type {(file: string, specifier: string) => string | undefined} */
  function problemWith(file, specifier) {
    const [from, to] = siblings(file, specifier);
    if (dirname(from) !== root) {
      const cycle = pathBetween((graph ??= importGraph(root)), to, from);
      if (!cycle?.some((part) => !part.endsWith(".ts"))) return undefined;
      return `This import closes a cycle: ${[from, ...cycle].map((part) => relative(root, part)).join(" > ")}.`;
    }
    if (from.endsWith(".ts")) return undefined;
    const [importer, imported] = [relative(root, from), relative(root, to)];
    const allowed = layers.slice(0, Math.max(layers.indexOf(importer), 0));
    return allowed.includes(imported) ? undefined : `${importer} may not import from ${imported}.`;
  }

  return {
    create: (context) => ({
      /** @param {import("estree").ImportDeclaration} node */
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration"(node) {
        const specifier = String(node.source?.value);
        const problem = specifier.startsWith(".") && problemWith(context.filename, specifier);
        if (problem) context.report({ node, message: `${problem} See docs/architecture.md.` });
      },
    }),
  };
}

/**
 * The two entries of one folder that hold the importer and the imported file.
 * @type {(file: string, specifier: string) => [string, string]}
 */
function siblings(file, specifier) {
  const from = file.split(sep);
  const to = resolve(dirname(file), specifier.replace(/\.js$/, ".ts")).split(sep);
  const depth = from.findIndex((name, index) => name !== to[index]) + 1;
  return [from.slice(0, depth).join(sep), to.slice(0, depth).join(sep)];
}

/** @param {string} root */
function importGraph(root) {
  /** @type {Map<string, Set<string>>} */
  const graph = new Map();
  for (const name of readdirSync(root, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".ts")) continue;
    const file = join(root, name);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      if (!fileName.startsWith(".")) continue;
      const [from, to] = siblings(file, fileName);
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return graph;
}

/** @type {(graph: Map<string, Set<string>>, start: string, end: string) => string[] | undefined} */
function pathBetween(graph, start, end) {
  const paths = new Map([[start, [start]]]);
  for (const [part, path] of paths)
    for (const next of graph.get(part) ?? []) if (!paths.has(next)) paths.set(next, [...path, next]);
  return paths.get(end);
}
