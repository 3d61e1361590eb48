import { refuse } from "./usage.js";

/** Refuses a value that does not suit an option. */
export type OptionCheck = (subject: string, value: unknown) => void;

/** The check that refuses a value unless `holds` says yes. `text` ends the sentence "It must be ...". */
export function rule(text: string, holds: (value: unknown) => boolean): OptionCheck {
  return (subject, value) => (holds(value) ? undefined : refuse(subject, text, value));
}

/** Refuses anything but `true` and `false`. */
export const checkBoolean = rule("true or false", (value) => typeof value === "boolean");

/** Refuses anything but a number above 0, which may be `Infinity`. */
export const checkAboveZero = rule("a number above 0", (value) => typeof value === "number" && value > 0);
