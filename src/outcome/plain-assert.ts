import { inspect } from "node:util";
import { firstDifference } from "../text/diff.js";

const MERGED = "\n\x1b[32mactual\x1b[39m \x1b[31mexpected\x1b[39m\n";
const GRAY = "\n\x1b[90m";
// node:assert points at the first difference if both texts fit a line, and it is not among the first characters.
const WIDTH = 80;
const FIRST_MARKED = 3;

/**
 * The message that node:assert would have written without colour. From Node 22 on, some of its diffs tell the
 * sides apart by colour alone, so that stripping it would turn "there" and "where" into "twhere".
 */
export function withoutColorOnlyDiff(message: string, actual: unknown, expected: unknown): string {
  const merged = message.lastIndexOf(MERGED);
  if (merged !== -1 && typeof actual === "string" && typeof expected === "string")
    return `${message.slice(0, merged)}\n+ actual - expected\n\n${stacked(quote(actual), quote(expected))}`;
  if (!message.includes(`${GRAY}actual`)) return message;
  return message.replace(`${GRAY}actual`, "\n+ actual").replaceAll(`${GRAY} `, "\n+");
}

function stacked(actual: string, expected: string): string {
  const at = firstDifference(actual, expected);
  const marked = actual.length + expected.length <= WIDTH && at >= FIRST_MARKED && at < actual.length;
  return `+ ${actual}\n- ${expected}${marked ? `\n  ${" ".repeat(at)}^` : ""}`;
}

function quote(text: string): string {
  return inspect(text, { breakLength: Infinity, colors: false });
}
