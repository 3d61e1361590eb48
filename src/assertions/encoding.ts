import type { Encoding } from "../core/tap-settings.js";
import { currentHub } from "../core/current-hub.js";
import { currentScope } from "../core/scope.js";
import { refuse } from "../text/usage.js";

const ENCODINGS = new Map<string, Encoding>([
  ["utf8", "utf8"],
  ["utf16le", "utf16le"],
  ["latin1", "latin1"],
  ["iso88591", "latin1"],
  ["ascii", "ascii"],
  ["usascii", "ascii"],
]);

/**
 * Sets the encoding in which the current run writes TAP: `"utf8"` (the default), `"utf16le"`, `"latin1"` or
 * `"ascii"`. A character that the encoding lacks is written as `\x{263a}`.
 */
export function setEncoding(name: string): void {
  const encoding =
    typeof name === "string" ? ENCODINGS.get(name.toLowerCase().replaceAll("-", "")) : undefined;
  if (!encoding) refuse("The encoding", '"utf8", "utf16le", "latin1" or "ascii"', name);
  currentHub(currentScope()).settings.encoding = encoding;
}
