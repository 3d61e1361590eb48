import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { shared } from "../../platform/shared.js";
import type { Place } from "../../text/frames.js";

/** The text that a check wants a golden file to hold. */
interface Claim {
  text: string;
  place: Place;
}

const claims = shared("goldenClaims", () => new Map<string, Claim>());

/**
 * Notes that a check wants its text in a file that holds `held`. If an earlier check wants another text there, it
 * returns that one's claim instead. A claim lapses when somebody else changes the file.
 */
export function claimGolden(path: string, held: string | undefined, claim: Claim): Claim | undefined {
  const file = realPath(path);
  const earlier = claims.get(file);
  if (earlier && earlier.text === held && earlier.text !== claim.text) return earlier;
  claims.set(file, claim);
  return undefined;
}

function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
}
