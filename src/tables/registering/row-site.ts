import { readFileSync } from "node:fs";
import type { Site } from "../../core/events.js";
import { jsTokensLibrary } from "../../platform/lazy-modules.js";

/** Where a row stands in its table. */
export interface RowPosition {
  /** The function that was given the table. */
  tool: string;
  list: string;
  index: number;
  /** How many rows the list has. If its source shows another number, the source is not what was given. */
  rows: number;
}

interface Token {
  text: string;
  line: number;
  column: number;
}

const BLANK = /^WhiteSpace|^LineTerminator|Comment$/;
const OPENS = /^[([{]$|^`[^]*\$\{$/;
const CLOSES = /^[)\]}]$|^\}[^]*`$/;

/** The site of a row, read from the source of the table's call. It is the table's own if the row is computed. */
export function rowSite(table: Site, position: RowPosition): Site {
  const token = findRow(tokensOf(table.file), table.line, position);
  if (!token) return table;
  const { file } = table;
  return { file, line: token.line, depth: null, stack: `    at ${file}:${token.line}:${token.column}` };
}

function findRow(all: Token[], line: number, { tool, list, index, rows }: RowPosition): Token | undefined {
  const calls = all.filter(
    (token, at) => token.line === line && token.text === tool && all[at + 1]?.text === "(",
  );
  if (!calls[0] || calls.length > 1) return undefined;
  const [, table = []] = itemsOf(all.slice(all.indexOf(calls[0]) + 1)).items;
  // The last to give the list wins, and a spread may give it.
  const field = literalItems(table, "{", all).findLast(([key]) => key?.text === list || key?.text === "...");
  if (field?.[0]?.text !== list) return undefined;
  const items = literalItems(field.length > 1 ? field.slice(2) : field, "[", all);
  const spreads = items.some(([first]) => first?.text === "...");
  return items.length === rows && !spreads ? items[index]?.[0] : undefined;
}

/** The items of a literal, which may stand behind the name of a constant. There are none if it is worked on. */
function literalItems(expression: Token[], bracket: string, all: Token[]): Token[][] {
  const literal = expression.length === 1 ? valueOfConstant(expression[0]?.text, all) : expression;
  if (literal[0]?.text !== bracket) return [];
  const { items, next } = itemsOf(literal);
  return next?.text === "." ? [] : items;
}

function valueOfConstant(name: string | undefined, all: Token[]): Token[] {
  const places = all.flatMap(({ text }, at) => (text === name && all[at - 1]?.text === "const" ? [at] : []));
  const rest = places.length === 1 ? all.slice(places[0]) : [];
  return rest.slice(rest.findIndex(({ text }) => text === "=") + 1);
}

/** What stands between the commas of the bracket with which the tokens begin, and the token after its end. */
function itemsOf(tokens: Token[]): { items: Token[][]; next?: Token | undefined } {
  const items: Token[][] = [[]];
  let depth = 1;
  for (const [at, token] of tokens.slice(1).entries()) {
    depth += OPENS.test(token.text) ? 1 : CLOSES.test(token.text) ? -1 : 0;
    if (depth === 0) return { items: items.filter((item) => item.length > 0), next: tokens[at + 2] };
    if (depth === 1 && token.text === ",") items.push([]);
    else items.at(-1)?.push(token);
  }
  return { items: [] };
}

function tokensOf(file: string): Token[] {
  const tokens: Token[] = [];
  let [line, column] = [1, 1];
  try {
    const source = readFileSync(file, "utf8");
    for (const { type, value } of jsTokensLibrary()(source, { jsx: /\.[jt]sx$/.test(file) })) {
      if (!BLANK.test(type)) tokens.push({ text: value, line, column });
      const lines = value.split(/\r\n?|[\n\u2028\u2029]/);
      line += lines.length - 1;
      column = (lines.length > 1 ? 1 : column) + (lines.at(-1)?.length ?? 0);
    }
  } catch {
    // The file is gone, or never was one. The table's own line will do.
  }
  return tokens;
}
