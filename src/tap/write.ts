import { stripColor } from "../text/color.js";
import { chomp, indent } from "../text/pattern.js";

/** What a result line says. */
export interface TestPoint {
  pass: boolean;
  name?: string | undefined;
  directive: "" | "skip" | "todo" | "todo_skip";
  reason: string;
}

const DIRECTIVES = { skip: " # skip", todo: " # TODO", todo_skip: " # TODO & SKIP" };
/** Printable ASCII with nothing to escape. */
const PLAIN = /^[ -"$-[\]-~]*$/;

/** `ok 1 - name # directive`. Further lines of the name or reason become comments, so they forge nothing. */
export function resultLine({ pass, name, directive, reason }: TestPoint, number?: number): string {
  let line = (pass ? "ok" : "not ok") + (number === undefined ? "" : ` ${number}`);
  let rest = "";
  if (name !== undefined && PLAIN.test(name)) line += ` - ${name}`;
  else if (name !== undefined) {
    const [first, more] = firstLine(name);
    line += ` - ${first.replace(/[\\#]/g, "\\$&")}`;
    rest = more;
  }
  return (directive === "" ? `${line}\n` : withReason(`${line}${DIRECTIVES[directive]}`, " ", reason)) + rest;
}

/** `1..3`, or `1..0 # SKIP why`. */
export function planLine(count: number, skipAll?: string): string {
  return skipAll === undefined ? `1..${count}\n` : withReason("1..0 # SKIP", " ", skipAll);
}

/** `Bail out!  why`. */
export function bailLine(reason: string): string {
  return withReason("Bail out!", "  ", reason);
}

/** Any text as `# ` lines. */
export function commentLines(text: string): string {
  return `${indent(chomp(withPlainNewlines(text)), "# ")}\n`;
}

function withReason(start: string, gap: string, reason: string): string {
  const [first, more] = firstLine(reason);
  // Only a backslash that a reader would take for an escape needs one.
  const escaped = first.replace(/\\(?=[\\#])/g, "\\\\");
  // One more space keeps a TODO whose reason starts with "& SKIP" from being read as a skip.
  const guard = /^& skip/i.test(first) ? " " : "";
  return `${start}${first === "" ? "" : gap}${guard}${escaped}\n${more}`;
}

/** The first line, and the other lines as comments. */
function firstLine(text: string): [first: string, comments: string] {
  if (PLAIN.test(text)) return [text, ""];
  // A reader strips colour codes, and half of one could swallow the backslash before a `#`.
  const plain = withPlainNewlines(stripColor(text)).replaceAll("\x1b", "").replaceAll("\x9b", "");
  const end = plain.indexOf("\n");
  return end === -1 ? [plain, ""] : [plain.slice(0, end), commentLines(`${plain.slice(end + 1)}\n`)];
}

// Some readers end a line at each of these.
function withPlainNewlines(text: string): string {
  return text.replace(/\r\n?|[\u2028\u2029]/g, "\n");
}
