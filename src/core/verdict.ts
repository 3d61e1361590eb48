import { chomp } from "../text/pattern.js";
import { asText } from "../text/show.js";
import { refuse, UsageError } from "../text/usage.js";
import { isThenable } from "./attempt.js";

/** The explanation of a failure: a text, a list of lines, or a function that is only called on failure. */
export type Diag = string | readonly unknown[] | (() => string | readonly unknown[]);

/** An object that stands for a verdict, and is truthy whatever that is, holds the verdict under this key. */
export const VERDICT = Symbol.for("proofmark.v1.verdict");

/** Whether a value counts as a pass. A promise is refused: it is truthy, whatever it will come to. */
export function toVerdict(value: unknown): boolean {
  if (typeof value === "boolean") return value;
  if (isThenable(value)) {
    throw new UsageError(
      "ok() was given a promise, which is always truthy. Await it first: ok(await value).",
    );
  }
  try {
    return (value as { [VERDICT]?: unknown })[VERDICT] !== false && Boolean(value);
  } catch {
    return Boolean(value);
  }
}

/** What a value that did not pass has to say of it. The only such object is one that stands for a verdict. */
export function diagOfVerdict(value: unknown): string {
  return typeof value === "object" && value !== null ? asText((value as { diag?: unknown }).diag) : "";
}

/** A test's name. Anything but a string or a number means that the arguments are out of order. */
export function toName(name: unknown): string | undefined {
  if (name === undefined || typeof name === "string") return name;
  return typeof name === "number" ? String(name) : refuse("A test's name", "a string", name);
}

/** The text of a {@link Diag}, without a final newline. */
export function toDiagText(diag: Diag | undefined): string {
  const given = typeof diag === "function" ? diag() : diag;
  if (given === undefined) return "";
  return (Array.isArray(given) ? given : [given]).map((line) => chomp(asText(line))).join("\n");
}
