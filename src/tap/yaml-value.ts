import type { CST } from "yaml";
import { yamlLibrary } from "../platform/lazy-modules.js";
import { LIMITS, type Limit } from "./limits.js";
import { withQuietYaml } from "./quiet-yaml.js";

/** The value of a YAML block, or why it has none. */
type YamlValue = { data: unknown } | "invalid" | Limit;

// A key with a short number, a quoted string without escapes, or plain words.
const SIMPLE_PAIR =
  /^([a-z]\w{0,99}): +(?:(-?\d{1,15}(?:\.\d{1,15})?)|'([ -&(-~]*)'|"([ !#-[\]-~]*)"|([a-z][\w ./-]*(?<! )))$/i;
const KEYWORD = /^(?:true|false|null)$/i;
// Plain data only. Unique keys, keys that are collections and `!!omap` each take more than linear time.
const OPTIONS = { uniqueKeys: false, stringKeys: true, resolveKnownTags: false };

/** Reads the lines between `---` and `...`, with their indentation taken off. Never throws. */
export function readYaml(text: string): YamlValue {
  const data = readSimplePairs(text);
  try {
    return data ? { data } : withQuietYaml(() => readWithLibrary(text));
  } catch {
    return "invalid";
  }
}

// node:test writes such a block below every result, and the library takes many times as long over it.
function readSimplePairs(text: string): Record<string, unknown> | undefined {
  const data: Record<string, unknown> = {};
  for (const line of text.slice(0, -1).split("\n")) {
    const [, key, number, single, double, plain] = SIMPLE_PAIR.exec(line) ?? [];
    if (key === undefined || KEYWORD.test(plain ?? "")) return undefined;
    data[key] = number === undefined ? (single ?? double ?? plain) : Number(number);
  }
  return data;
}

function readWithLibrary(text: string): YamlValue {
  const tree = readSyntax(text);
  if (typeof tree === "string") return tree;
  const [document, another] = new (yamlLibrary().Composer)(OPTIONS).compose(tree, true);
  if (!document || another || document.errors.length > 0) return "invalid";
  // The library's own guard misses aliases of empty lists.
  const data: unknown = document.toJS({ maxAliasCount: -1 });
  return expandedSize(data, new Map()) > LIMITS.yamlExpansion ? "yamlExpansion" : { data };
}

// The library needs some hundred bytes for each token, so it is stopped as soon as a limit is passed.
function readSyntax(text: string): CST.Token[] | Limit {
  const { CST, Lexer, Parser } = yamlLibrary();
  const parser = new Parser();
  const tree: CST.Token[] = [];
  let tokens = 0;
  let aliases = 0;
  for (const token of new Lexer().lex(text)) {
    if (++tokens > LIMITS.yamlTokens) return "yamlTokens";
    if (token[0] === "*" && ++aliases > LIMITS.yamlAliases) return "yamlAliases";
    tree.push(...parser.next(token));
    if (parser.stack.filter(CST.isCollection).length > LIMITS.yamlDepth) return "yamlDepth";
  }
  return [...tree, ...parser.end()];
}

/** The number of values and characters that printing this would take. A circle counts once. */
function expandedSize(value: unknown, sizes: Map<unknown, number>): number {
  if (typeof value === "string") return value.length;
  if (typeof value !== "object" || value === null) return 1;
  let size = sizes.get(value);
  if (size !== undefined) return size;
  sizes.set(value, (size = 1));
  for (const item of Array.isArray(value) ? value : Object.entries(value).flat())
    size += expandedSize(item, sizes);
  sizes.set(value, size);
  return size;
}
