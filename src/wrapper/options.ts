import type { FailsWith } from "../outcome/thrown.js";
import { checkKeys, refuse } from "../text/usage.js";

/** Options of `adapt`. */
export interface AdaptOptions {
  /** Replaces the usual rule for telling a failure from a crash. Whatever else is thrown is a crash. */
  failsWith?: FailsWith | undefined;
  /**
   * `"data"` says that what it returns is no verdict, as with a parser. Then only a throw says no. A failed
   * result that it reports still counts.
   *
   * Without this option, a returned object passes only if nothing in it looks like a no. These do:
   * - an error, or an instance of a class such as `Err` or `ValidationFailure`;
   * - a falsy `ok`, `success`, `valid` or `passed`, a `status` such as `"failed"`, or anything in `error`,
   *   `errors` or `failures`. Other spellings count, such as `is_valid`, and so do getters and methods such
   *   as `isErr()`;
   * - a list, Set or Map that holds one of those, a list of booleans with a `false`, or a pair such as
   *   `[false, "why"]`;
   * - a record that holds, at any depth, an error or a failed verdict that Proofmark can read.
   *
   * An argument that is handed back, or an equal copy of a record, is data whatever its fields say.
   */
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
