import { lineMatches, type LinePattern, toLinePatterns } from "../text/pattern.js";
import { readOldHeader } from "./old-header.js";

/** One declared line. */
export interface DeclaredLine {
  matches(line: string): boolean;
  /** How a report shows it. */
  toString(): string;
  /** Set by `testDiag` and `testFail`, whose lines are also looked for among a TODO's diagnostics. */
  diagnostic?: boolean;
  /** Set by `testFail`: this stands for the whole header of a failure at "FILE line N". */
  failureAt?: string;
  /** How that header must start, if the declaration says whether it is a TODO's or a subtest's. */
  headerStart?: string;
}

/** Lines as a user gives them, checked and split. */
export function toDeclared(subject: string, lines: readonly unknown[]): DeclaredLine[] {
  return toLinePatterns(subject, lines).map((pattern) => ({
    matches: (line) => lineMatches(pattern, line) || takesWholeLine(pattern, line),
    toString: () => String(pattern),
    ...readOldHeader(pattern),
  }));
}

// In Perl a RegExp has to take its line from the start, and the line break too.
function takesWholeLine(pattern: LinePattern, line: string): boolean {
  return typeof pattern !== "string" && pattern.source.endsWith("\\n") && `${line}\n`.search(pattern) === 0;
}

/** A diagnostic line whose text, after the `# `, is what the pattern asks for. */
export function commentLine(pattern: LinePattern): DeclaredLine {
  return {
    matches: (line) => line.startsWith("# ") && lineMatches(pattern, line.slice(2)),
    toString: () => `# ${String(pattern)}`,
    diagnostic: true,
    ...readOldHeader(`# ${String(pattern)}`),
  };
}

/** Exactly this line of a failure's header. */
export function headerLine(text: string): DeclaredLine {
  return { matches: (line) => line === text, toString: () => text, diagnostic: true };
}

/** The header of a failure at "FILE line N". It matches nothing until it is spelt out with a name. */
export function failureAt(place: string): DeclaredLine {
  return { ...headerLine(`#   Failed test at ${place}.`), matches: () => false, failureAt: place };
}

/** A line of a passing result, under whatever number its turn gives it. */
export function passLine(unnumbered: string): DeclaredLine {
  return {
    matches: (line) => line.replace(/^ok \d+/, "ok") === unnumbered,
    toString: () => unnumbered.replace(/^ok/, "ok N"),
  };
}
