import { yamlLibrary } from "../text/libraries.js";
import { LIMITS } from "./limits.js";

/** The value of a YAML block, or why it has none. */
export type YamlValue = { data: unknown } | "invalid" | "yamlAliases";

// A key with a short number, a quoted string without escapes, or plain words.
const SIMPLE_PAIR =
  /^([a-z]\w{0,99}): +(?:(-?\d{1,15}(?:\.\d{1,15})?)|'([ -&(-~]*)'|"([ !#-[\]-~]*)"|([a-z][\w ./-]*))$/i;
const KEYWORD = /^(?:true|false|null)$/i;

/** Reads the lines between `---` and `...`, with their indentation taken off. Never throws. */
export function readYaml(lines: readonly string[]): YamlValue {
  const data = readSimplePairs(lines);
  return data ? { data } : readWithLibrary(`${lines.join("\n")}\n`);
}

// node:test writes such a block below every result, and the library takes many times as long over it.
function readSimplePairs(lines: readonly string[]): Record<string, unknown> | undefined {
  const data: Record<string, unknown> = {};
  for (const line of lines) {
    const [, key, number, single, double, plain] =
      SIMPLE_PAIR.exec(line.trimEnd() === line ? line : "") ?? [];
    if (key === undefined || KEYWORD.test(key) || KEYWORD.test(plain ?? "")) return undefined;
    data[key] = number === undefined ? (single ?? double ?? plain) : Number(number);
  }
  return lines.length > 0 ? data : undefined;
}

function readWithLibrary(source: string): YamlValue {
  const { parseDocument, visit } = yamlLibrary();
  try {
    // The check for repeated keys takes quadratic time.
    const document = parseDocument(source, { uniqueKeys: false, prettyErrors: false, logLevel: "error" });
    if (document.errors.length > 0) return "invalid";
    let aliases = 0;
    visit(document, { Alias: () => void aliases++ });
    if (aliases > LIMITS.yamlAliases) return "yamlAliases";
    // The library counts the anchor as one use.
    return { data: document.toJS({ maxAliasCount: LIMITS.yamlAliases + 1 }) };
  } catch (error) {
    return (error as Error).message.startsWith("Excessive alias count") ? "yamlAliases" : "invalid";
  }
}
