import { envText } from "../platform/env.js";
import { refuse } from "../text/usage.js";

/** Where TAP can be written: a stream, or anything else with its `write`. */
export interface Output {
  /** It is given whole lines: text, or bytes once `setEncoding` has chosen anything but UTF-8. */
  write(chunk: string | Uint8Array): unknown;
}

/** The results, the diagnostics, or the diagnostics of a TODO. */
export type Channel = "out" | "err" | "todo";
export type Encoding = "utf8" | "utf16le" | "latin1" | "ascii";

/** How a run is written as TAP. A run shares these with its subtests, and a capture has its own. */
export interface TapSettings {
  numbers: boolean;
  /** Whether the plan is printed. */
  header: boolean;
  version: 12 | 14;
  encoding: Encoding;
  /** The outputs that stand in for stdout and stderr. */
  outputs: Partial<Record<Channel, Output>>;
  /** Whether a line has been written, after which the version cannot be stated. */
  begun: boolean;
}

export function defaultSettings(version: TapSettings["version"] = 12): TapSettings {
  return { numbers: true, header: true, version, encoding: "utf8", outputs: {}, begun: false };
}

/** The version that PROOFMARK_TAP asks for. */
export function versionFromEnvironment(): TapSettings["version"] {
  const wanted = envText("PROOFMARK_TAP") ?? "";
  if (!["", "12", "14"].includes(wanted)) refuse("PROOFMARK_TAP", "12 or 14", wanted);
  return wanted === "14" ? 14 : 12;
}
