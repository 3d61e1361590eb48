import type { FailsWith } from "../outcome/thrown.js";
import { checkKeys, refuse } from "../text/usage.js";

/** Options of `adapt`. */
export interface AdaptOptions {
  /** Replaces the usual rule for telling a failure from a crash. Whatever else is thrown is a crash. */
  failsWith?: FailsWith | undefined;
  /** `"data"` says that what it returns is no verdict, as with a parser. Then only a throw says no. */
  returns?: "data" | undefined;
  /** The name of each result that has none of its own. */
  name?: string | undefined;
}

/** Refuses unknown options, and values of the wrong type. `texts` are the options that take a string. */
export function checkOptions(tool: string, options: AdaptOptions, texts: readonly string[]): void {
  checkKeys(`The options of ${tool}`, options, ["failsWith", ...texts, "returns"]);
  for (const [key, value] of Object.entries(options)) {
    if (key === "returns" && value !== undefined && value !== "data")
      refuse("The option returns", '"data"', value);
    const [type, rule] =
      key === "failsWith" ? ["function", "a class or a predicate"] : ["string", "a string"];
    if (value !== undefined && typeof value !== type) refuse(`The option ${key}`, rule, value);
  }
}
