import type { TapTest } from "./types.js";
import { readText } from "./unescape.js";

// `not ok:` is a failure, as it is to prove, whereas `ok: true` is only noise: neither doubt ends in a pass.
const STATUS = /^(?:not ok\b|ok(?![^\s#{]))(?:[ \t]+(\d+)(?![^\s#{]))?[ \t]*(?:-(?!\S))?/;
const DIRECTIVE = /^\s*(?:(todo & skip)|(todo)|skip)\S*/i;
// tape and others leave a name's `#` unescaped, so `#todoList`, `#skip-link` and `# todos` must stay names.
const WHOLE_WORD = /^\s*(?:todo|skip)[!-/:-@[-^`{-~]*(?:\s|$)|^\s+(?:todo|skip)[:(]/i;
// `ok # Skipped: why` is how older producers skip. It is read only where it can excuse nothing.
const LONGER_SKIP = /^\s+skip[a-z]+:?(?:\s|$)/i;
// TAP 14 lets TODO run on into more letters. That is followed only where it is in capitals and ends the line.
const LONGER_TODO = /^\s+TODO[A-Z]+\s*$/;
// A skip has no reason to fail, so on a failure this is the id of an element.
const SKIP_AS_ID = /^[Ss]kip/;
const TIMING = /^\s*(?:time=[\d.]+m?s|duration_ms [\d.]+)\s*(?:\{\s*)?$/;

// `ok 1 - name`, where the name needs no trimming and holds no directive, escape, brace or colour code.
// eslint-disable-next-line no-control-regex
const PLAIN = /^ok \d{1,9} (?:- )?[^\s#\\{\x1b-][^#\\{\x1b]*$(?<!\s)/;
const ZERO = 48;
const SPACE = 32;

/** Reads the commonest line of all, as {@link readTestPoint} would but in far fewer steps. */
export function readPlainPass(raw: string, line: number): TapTest | undefined {
  if (!PLAIN.test(raw)) return undefined;
  let number = 0;
  let at = "ok ".length;
  for (let code; (code = raw.charCodeAt(at++)) !== SPACE;) number = number * 10 + code - ZERO;
  const name = raw.slice(raw[at] === "-" ? at + 2 : at);
  return { ok: true, actualOk: true, number, name, type: "", reason: "", line };
}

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

/** Whether the line of a result has a directive that would excuse a failure. */
export function excusesFailure(text: string): boolean {
  const body = text.trimStart().replace(/^ok/, "not ok");
  return readTestPoint(body, 0, 0)?.ok === true;
}

/** The name and reason without the `{` that opens a buffered subtest, or nothing if the line has none. */
export function withoutBrace(test: TapTest, text: string): Pick<TapTest, "name" | "reason"> | undefined {
  if (!text.includes("{")) return undefined;
  const written = text.trim();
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
  const hash = findDelimiter(description, test.actualOk);
  if (hash === -1) {
    test.name = readText(description);
    return;
  }
  const tail = description.slice(hash + 1);
  const directive = isDirective(tail, test.actualOk) ? DIRECTIVE.exec(tail) : null;
  if (directive) {
    test.ok = true;
    test.type = directive[1] ? "todo_skip" : directive[2] ? "todo" : "skip";
    test.reason = readText(tail.slice(directive[0].length));
  }
  // A directive that we do not know stays in the name.
  test.name = readText(directive || TIMING.test(tail) ? description.slice(0, hash) : description);
}

function isDirective(tail: string, passed: boolean): boolean {
  if (LONGER_TODO.test(tail)) return true;
  return passed
    ? WHOLE_WORD.test(tail) || LONGER_SKIP.test(tail)
    : WHOLE_WORD.test(tail) && !SKIP_AS_ID.test(tail);
}

// The first `#` that starts a word, or follows an escaped backslash, and has white space or a directive after
// it. One in a URL is none, and neither is that of "bug #12".
function findDelimiter(description: string, passed: boolean): number {
  for (let hash = description.indexOf("#"); hash !== -1; hash = description.indexOf("#", hash + 1)) {
    let backslashes = 0;
    while (description[hash - backslashes - 1] === "\\") backslashes++;
    const free = backslashes > 0 ? backslashes % 2 === 0 : /\s/.test(description[hash - 1] ?? " ");
    const tail = description.slice(hash + 1);
    if (free && (/^\s/.test(tail) || isDirective(tail, passed))) return hash;
  }
  return -1;
}
