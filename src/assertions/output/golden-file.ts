import { isUtf8 } from "node:buffer";
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname, sep } from "node:path";
import { Decoder } from "../../tap/decoder.js";
import { writeAtomically } from "../../platform/atomic-write.js";
import { envText } from "../../platform/env.js";
import { showPath } from "../../text/frames.js";
import { withForwardSlashes } from "../../text/scrub/path-style.js";
import { UsageError } from "../../text/usage.js";

// A golden file is the text itself, with no header and no escapes. Users keep these files, so that must stay so.

/** How to record, as the end of a sentence. */
export const UPDATE = "run again with PROOFMARK_UPDATE=1.";

/** Whether files are to be written. Only "1" counts: "false" must not turn every comparison into a pass. */
export function isUpdating(): boolean {
  return envText("PROOFMARK_UPDATE") === "1";
}

/** What a golden file holds. */
interface Golden {
  /** In the form that {@link asStored} gives. */
  text: string;
  /** Whether its bytes are in no encoding that it marks, so that `text` is a guess. */
  garbled: boolean;
}

/** A text as it is stored and compared: well-formed, without a byte-order mark, and with LF for CRLF. */
export function asStored(text: string): string {
  return Buffer.from(text)
    .toString()
    .replace(/^\uFEFF+/, "")
    .replace(/(?<!\r)\r+\n/g, "\n");
}

/** Reads a golden file, if there is one. `text` is what it is expected to hold. */
export function readGolden(path: string, text: string): Golden | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) throw new UsageError(`The golden file ${showPath(path) || "."} is not a plain file.`);
  const bytes = readFileSync(path);
  const utf8 = bytes.toString();
  // Before any sniffing, since UTF-8 with a NUL in it can look like UTF-16.
  if (isUtf8(bytes) && asStored(utf8) === text) return { text, garbled: false };
  const decoder = new Decoder();
  const decoded = decoder.write(bytes) + decoder.flush();
  const stored = asStored(decoded);
  return {
    text: matchesWithSlashes(stored, text) ? text : stored,
    garbled: decoded === utf8 && !isUtf8(bytes),
  };
}

// The scrub of release 0.1.0 left the backslashes of Windows in paths, and the files written from it must match.
function matchesWithSlashes(stored: string, text: string): boolean {
  const fromWindows = sep === "\\" || /<(?:cwd|tmp)>\\/.test(stored);
  return fromWindows && withForwardSlashes(stored) === text;
}

/** Writes a golden file in one step, and the folders above it. */
export function writeGolden(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeAtomically(path, text);
}
