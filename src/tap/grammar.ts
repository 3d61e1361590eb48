import type { TapLine, TapLineBase } from "./events.js";
import { readPlainPass, readTestPoint } from "./test-point.js";
import { readText } from "./unescape.js";

/** The number of spaces by which each level of subtests is indented. */
export const LEVEL = 4;

// Not `stripColor`: to a terminal `ESC [ \` is one code, so it would take the backslash from an escaped
// `\# SKIP`, and a name could turn its failure into a skip. These codes never hold `\`, `#` or a space.
// eslint-disable-next-line no-control-regex
const COLOR = /\x1b(?:\[[\d;:?]*[A-Za-z]|\(B)/g;
const PLAN = /^1\.\.(\d+)\s*(?:#\s*(.*))?$/s;
const SKIP_WORD = /^skip\S*/i;
const VERSION = /^TAP version (\d+)\s*$/i;
const PRAGMA = /^pragma ([+-])([\w-]+)\s*$/;
const BAIL_OUT = /^bail out!/i;
const BRACE = /^[{}]\s*$/;
const FIRST_STATED_VERSION = 13;

/** What a line looks like by itself. Whether it may stand where it does is for the reader to say. */
export function readLine(raw: string, line: number, nextNumber: (depth: number) => number): TapLine {
  const pass = readPlainPass(raw, line);
  if (pass) return { kind: "test", line, depth: 0, raw, text: raw, test: pass };

  const text = raw.includes("\x1b") ? raw.replace(COLOR, "") : raw;
  let spaces = 0;
  while (text[spaces] === " ") spaces++;
  const base = { line, depth: Math.floor(spaces / LEVEL), raw, text };
  const body = text.slice(spaces);
  return spaces % LEVEL === 0 ? readBody(body, base, nextNumber) : readRemark(body, base);
}

/** Reads what follows the indentation of a line that stands at one of the levels. */
export function readBody(body: string, base: TapLineBase, nextNumber: (depth: number) => number): TapLine {
  const { line, depth, raw, text } = base;
  const test = readTestPoint(body, line, nextNumber(depth));
  if (test) return { kind: "test", line, depth, raw, text, test };
  const remark = readRemark(body, base);
  return remark.kind === "unknown" ? readKeyword(body, remark) : remark;
}

/** Comments and blank lines may have any indentation. */
function readRemark(body: string, { line, depth, raw, text }: TapLineBase): TapLine {
  const content = body.trimStart();
  if (content === "") return { kind: "blank", line, depth, raw, text };
  if (content[0] !== "#") return { kind: "unknown", line, depth, raw, text };
  return { kind: "comment", line, depth, raw, text, comment: content.slice(content[1] === " " ? 2 : 1) };
}

/** Whether this is the comment that announces a subtest. */
export function announcesSubtest(line: TapLine): boolean {
  return line.kind === "comment" && /^Subtest(?::|$)/.test(line.comment);
}

/** The same line, read as another kind or at another depth. */
export function recast({ line, raw, text }: TapLine, kind: "yaml" | "unknown", depth: number): TapLine {
  return { kind, line, depth, raw, text };
}

function readKeyword(body: string, unknown: TapLine): TapLine {
  const { line } = unknown;
  const plan = PLAN.exec(body);
  if (plan) {
    const count = Number(plan[1]);
    const comment = plan[2] ?? "";
    const reason = readText(count === 0 ? comment.replace(SKIP_WORD, "") : comment);
    return { ...unknown, kind: "plan", plan: { count, skipAll: count === 0, reason, line } };
  }
  const bailOut = BAIL_OUT.exec(body);
  if (bailOut) {
    return {
      ...unknown,
      kind: "bailout",
      bailOut: { reason: readText(body.slice(bailOut[0].length)), line },
    };
  }
  const version = Number(VERSION.exec(body)?.[1]);
  if (version >= FIRST_STATED_VERSION) return { ...unknown, kind: "version", version };
  const pragma = PRAGMA.exec(body);
  if (pragma) return { ...unknown, kind: "pragma", key: pragma[2] as string, on: pragma[1] === "+" };
  return BRACE.test(body) ? { ...unknown, kind: "brace" } : unknown;
}
