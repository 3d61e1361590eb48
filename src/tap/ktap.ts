// KTAP is the TAP of the Linux kernel's tests. A suite may be indented by any amount, and need have no plan.
import type { TapLine } from "./events.js";
import { readBody } from "./grammar.js";
import type { Nesting } from "./nesting.js";

const VERSION = /^KTAP version (\d+)\s*$/;
const TAB_WIDTH = 8;

/** The same line as KTAP reads it, if it starts a KTAP suite or stands in one. It may open that suite. */
export function readAsKtap(line: TapLine, nesting: Nesting): TapLine {
  if (!nesting.inKtap && !(line.kind === "unknown" && line.text.includes("KTAP"))) return line;
  const body = line.text.replace(/^[ \t]+/, "");
  const version = VERSION.exec(body)?.[1];
  if (!nesting.inKtap && version === undefined) return line;

  const indent = widthOf(line.text.slice(0, line.text.length - body.length));
  const base = { line: line.line, depth: nesting.depthAt(indent), raw: line.raw, text: line.text };
  const read: TapLine =
    version === undefined
      ? readBody(body, base, nesting.nextNumber)
      : { ...base, kind: "version", version: Number(version) };
  if (read.kind !== "version" && read.kind !== "plan" && read.kind !== "test") {
    return { ...read, depth: Math.min(read.depth, nesting.depth) };
  }
  nesting.enterKtap(read, indent);
  return read;
}

/** Whether this line says `KTAP version N`. */
export function startsKtap(line: TapLine): boolean {
  return line.kind === "version" && VERSION.test(line.text.trimStart());
}

function widthOf(indentation: string): number {
  return indentation.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}
