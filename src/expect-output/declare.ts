import { locate } from "../core/site.js";
import { toName } from "../core/verdict.js";
import { resultLine } from "../tap/write.js";
import { showPlace } from "../text/frames.js";
import { type LinePattern, splitLines, toLinePatterns } from "../text/pattern.js";
import { refuse } from "../text/usage.js";
import { declare } from "./declaration.js";
import { commentLine, failureAt, passLine, toDeclared } from "./lines.js";

/**
 * Declares the next lines of stdout. Until `testTest`, assertions print nothing and are numbered from 1.
 *
 * `testOut("a", "b")`, `testOut("a\nb")` and two calls all mean the same. With no lines, it declares that
 * nothing is printed. Colour codes in the output are ignored.
 *
 * The diagnostics of a TODO are printed on stdout. Declare them here, or with `testFail` and `testDiag`,
 * which match them too.
 */
export function testOut(...lines: LinePattern[]): void {
  declare(testOut, "out", toDeclared("A line given to testOut", lines));
}

/**
 * Declares the next lines of stderr, `# ` included.
 *
 * The header of old Perl tests, `#     Failed test (FILE at line N)`, stands for the header of a failure at
 * that place. FILE is a path or a `file:` URL.
 */
export function testErr(...lines: LinePattern[]): void {
  declare(testErr, "err", toDeclared("A line given to testErr", lines));
}

/** Declares the next diagnostics. It adds the `# `, so a pattern is matched against what follows that. */
export function testDiag(...lines: LinePattern[]): void {
  declare(testDiag, "err", toLinePatterns("A line given to testDiag", lines).map(commentLine));
}

/** Declares a passing result as the next line of stdout. */
export function testPass(name?: string): void {
  const point = { pass: true, name: toName(name), directive: "", reason: "" } as const;
  declare(testPass, "out", splitLines(resultLine(point)).map(passLine));
}

/**
 * Declares the "Failed test" header of a failure `offset` lines below this call, whatever its name.
 *
 * It also matches the header of a TODO.
 */
export function testFail(offset = 0): void {
  const { file, line } = locate(testFail, 0, undefined);
  declare(testFail, "err", [failureAt(showPlace({ file, line: line + toOffset("testFail", offset) }))]);
}

/** The number of the line that calls this, plus `offset`. */
export function lineNum(offset = 0): number {
  return locate(lineNum, 0, undefined).line + toOffset("lineNum", offset);
}

function toOffset(tool: string, offset: number): number {
  return Number.isInteger(offset) ? offset : refuse(`The offset given to ${tool}`, "a whole number", offset);
}
