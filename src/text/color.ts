import { envText } from "../platform/env.js";
import { stripAnsiLibrary } from "../platform/lazy-modules.js";

const CODES = { red: 31, green: 32, yellow: 33, onRed: 41, onGreen: 42 };

/** A colour of text, or of its background. */
export type Color = keyof typeof CODES;

/** Text without its colour codes. */
export function stripColor(text: string): string {
  return text.includes("\x1b") || text.includes("\x9b") ? stripAnsiLibrary()(text) : text;
}

/** Colours each line apart, so that a prefix put before it later stays plain. */
export function paint(color: Color, text: string): string {
  return text.replace(/[^\n]+/g, (line) => `\x1b[${CODES[color]}m${line}\x1b[0m`);
}

/** Whether to use colour: FORCE_COLOR decides first, then NO_COLOR, then what the caller wanted. */
export function useColor(wanted: boolean): boolean {
  const [FORCE_COLOR, NO_COLOR] = ["FORCE_COLOR", "NO_COLOR"].map(envText);
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return NO_COLOR ? false : wanted;
}
