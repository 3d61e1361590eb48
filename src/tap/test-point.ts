import type { TapTest } from "./types.js";
import { readText } from "./unescape.js";

// `not ok:` is a failure, as it is to prove, whereas `ok: true` is only noise: neither doubt ends in a pass.
const STATUS = /^(?:not ok\b|ok(?![^\s#{]))(?:[ \t]+(\d+)(?![^\s#{]))?[ \t]*(?:-(?!\S))?/;
const DIRECTIVE = /^\s*(?:(todo & skip)|(todo)|skip)\S*/i;
const TIMING = /^\s*(?:time=[\d.]+m?s|duration_ms [\d.]+)\s*$/;

/** Reads a line, without its indentation, as a result. `position` numbers a result that has no number. */
export function readTestPoint(body: string, line: number, position: number): TapTest | undefined {
  const status = STATUS.exec(body);
  if (!status) return undefined;
  const actualOk = body[0] === "o";
  const number = status[1] === undefined ? position : Number(status[1]);
  const test: TapTest = { ok: actualOk, actualOk, number, name: "", type: "", reason: "", line };
  describe(test, body.slice(status[0].length));
  return test;
}

/** The name and reason without the `{` that opens a buffered subtest, or nothing if the line has none. */
export function withoutBrace(test: TapTest, body: string): Pick<TapTest, "name" | "reason"> | undefined {
  const written = body.trimEnd();
  if (written.endsWith("{")) {
    const { name, reason } = readTestPoint(written.slice(0, -1), test.line, test.number) as TapTest;
    return { name, reason };
  }
  // The brace may also stand before the directive.
  return test.name.endsWith("{")
    ? { name: test.name.slice(0, -1).trimEnd(), reason: test.reason }
    : undefined;
}

function describe(test: TapTest, description: string): void {
  const hash = findDelimiter(description);
  const tail = hash === -1 ? "" : description.slice(hash + 1);
  const directive = tail === "" ? null : DIRECTIVE.exec(tail);
  if (directive) {
    test.ok = true;
    test.type = directive[1] ? "todo_skip" : directive[2] ? "todo" : "skip";
    test.reason = readText(tail.slice(directive[0].length));
  }
  // A directive that we do not know stays in the name.
  const known = directive !== null || (tail !== "" && TIMING.test(tail));
  test.name = readText(known ? description.slice(0, hash) : description);
}

// The first `#` at the start, after white space or after an escaped backslash. One in a URL is none.
function findDelimiter(description: string): number {
  for (let hash = description.indexOf("#"); hash !== -1; hash = description.indexOf("#", hash + 1)) {
    let backslashes = 0;
    while (description[hash - backslashes - 1] === "\\") backslashes++;
    if (backslashes > 0 ? backslashes % 2 === 0 : /\s/.test(description[hash - 1] ?? " ")) return hash;
  }
  return -1;
}
