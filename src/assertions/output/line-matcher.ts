import { type LinePattern, maybeRegex, regexMatches, toLinePatterns } from "../../text/pattern.js";
import { refuse } from "../../text/usage.js";

/** A pattern, compiled once for the many lines that it is tried on. */
export interface LineMatcher {
  pattern: LinePattern;
  /** The one text that it takes, unless it is a RegExp. */
  literal: string | undefined;
  test: (line: string) => boolean;
}

/** One matcher for each expected line. */
export function lineMatchers(patterns: unknown): LineMatcher[] {
  return listOf("A pattern", patterns === "" ? [] : patterns).map((pattern) =>
    toMatcher(pattern, (line) => line === pattern),
  );
}

/** Matchers for what must be absent. If a string had to be a whole line, most would be absent for no good reason. */
export function absentMatchers(patterns: unknown): LineMatcher[] {
  // Before it is split, since a `/pattern/` string may hold a line break.
  const whole = (pattern: unknown): unknown =>
    typeof pattern === "string" && pattern.includes("\n") ? (maybeRegex(pattern) ?? pattern) : pattern;
  const list = listOf(
    'A pattern in "absent"',
    Array.isArray(patterns) ? Array.from(patterns, whole) : whole(patterns),
  );
  if (list.length === 0 || list.includes(""))
    refuse('"absent"', "one or more patterns, none of them empty", patterns);
  return list.map((pattern) => {
    // Elsewhere a string with the flag `g` is plain text, and fails. Here it would never be found.
    const global =
      typeof pattern === "string" ? maybeRegex(pattern.replace(/(\/[a-z]*)g([a-z]*)$/, "$1$2")) : undefined;
    return toMatcher(
      pattern,
      (line) => typeof pattern === "string" && (line.includes(pattern) || global?.test(line) === true),
    );
  });
}

function listOf(subject: string, patterns: unknown): LinePattern[] {
  // Array.from, or a hole in the list would be passed over.
  const list: unknown[] = Array.isArray(patterns) ? Array.from(patterns) : [patterns];
  return toLinePatterns(
    subject,
    list.map((pattern) => (typeof pattern === "string" ? pattern.replaceAll("\r\n", "\n") : pattern)),
  );
}

function toMatcher(pattern: LinePattern, asText: (line: string) => boolean): LineMatcher {
  const regex = maybeRegex(pattern);
  if (!regex) return { pattern, literal: pattern as string, test: asText };
  return { pattern, literal: undefined, test: (line) => asText(line) || regexMatches(regex, line) };
}
