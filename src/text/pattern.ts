import { types } from "node:util";
import { stripColor } from "./color.js";
import { refuse, UsageError } from "./usage.js";

/** An expected line: its exact text, a RegExp, or a RegExp written as a `/pattern/flags` string. */
export type LinePattern = string | RegExp;

const REGEX_RULE = 'a RegExp or a "/pattern/" string';

/** The RegExp that a RegExp or a `/pattern/flags` string stands for, and `undefined` for anything else. */
export function maybeRegex(pattern: unknown): RegExp | undefined {
  if (types.isRegExp(pattern)) return pattern;
  const parts = typeof pattern === "string" ? /^\/(.+)\/([imsuv]*)$/s.exec(pattern) : null;
  try {
    return parts ? new RegExp(parts[1] as string, parts[2]) : undefined;
  } catch {
    return undefined;
  }
}

/** {@link maybeRegex}, but anything else is refused, and so is an empty RegExp. */
export function toRegex(pattern: unknown, subject = "The pattern", rule = REGEX_RULE): RegExp {
  const regex = maybeRegex(pattern) ?? refuse(subject, rule, pattern);
  checkNotEmpty(subject, regex);
  return regex;
}

/** Like `regex.test(text)`, but a global or sticky RegExp keeps no state between calls. */
export function regexMatches(regex: RegExp, text: string): boolean {
  return text.search(regex) !== -1;
}

/** Whether a RegExp matches a text as it is or as a reader sees it, so that colour codes can hide nothing. */
export function matchesInAnyColor(regex: RegExp, text: string): boolean {
  return regexMatches(regex, text) || regexMatches(regex, stripColor(text));
}

/** A text as the source of a RegExp that matches just that text. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Whether one line is what the pattern asks for. */
export function lineMatches(pattern: LinePattern, line: string): boolean {
  if (pattern === line) return true;
  const regex = maybeRegex(pattern);
  return regex !== undefined && regexMatches(regex, line);
}

/** One pattern for each line: a string of several lines is split, and one final newline is dropped. */
export function toLinePatterns(subject: string, lines: readonly unknown[]): LinePattern[] {
  return lines.flatMap((line): LinePattern[] => {
    if (typeof line !== "string" && !types.isRegExp(line)) refuse(subject, "a string or a RegExp", line);
    checkNotEmpty(subject, line);
    return typeof line === "string" ? splitLines(line) : [line];
  });
}

/** Refuses the RegExp that `new RegExp(misspelt)` makes of `undefined`. Any other value is let through. */
export function checkNotEmpty(subject: string, pattern: unknown): void {
  if (types.isRegExp(pattern) ? pattern.source === "(?:)" : pattern === "/(?:)/")
    throw new UsageError(`${subject} is an empty RegExp, which matches anything.`);
}

/** The lines of a text. One final newline ends the last line, and starts no new one. */
export function splitLines(text: string): string[] {
  return chomp(text).split("\n");
}

/** The text without one final newline. */
export function chomp(text: string): string {
  return text.endsWith("\n") ? text.slice(0, -1) : text;
}

/** Puts a prefix before every line. */
export function indent(text: string, prefix: string): string {
  return prefix + text.replaceAll("\n", () => `\n${prefix}`);
}
