// What a `.proverc` or a CI script written for prove calls the parts of a run.
import type { FormatterName } from "../../harness/types.js";

/** Perl's formatters that are built in here. */
export const PERL_FORMATTERS = new Map<string, FormatterName>([
  ["TAP::Formatter::Console", "console"],
  ["TAP::Formatter::File", "console"],
  ["TAP::Formatter::JUnit", "junit"],
]);

/** Whether this is written as the name of a Perl module. */
export function isPerlModule(name: string): boolean {
  return /^\w+(::\w+)+$/.test(name);
}

/** Whether `-P` names a plugin of prove's. Its short names have a capital, which no npm package's has. */
export function isPerlPlugin(name: string): boolean {
  // `-Pretty` loads a plugin named retty. A start of our own plugin's name is a slip.
  if (name === "retty") return true;
  return isPerlModule(name) || (/^[A-Z]\w*$/.test(name) && !"progressbar".startsWith(name.toLowerCase()));
}
