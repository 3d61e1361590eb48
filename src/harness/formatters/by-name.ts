import { refuse } from "../../text/usage.js";
import type { FormatterClass, FormatterName } from "../types.js";
import { ConsoleFormatter } from "./console.js";
import { JsonFormatter } from "./json.js";
import { JunitFormatter } from "./junit/formatter.js";
import { ProgressFormatter } from "./progress.js";
import { TapFormatter } from "./tap.js";

/** The built-in formatters. */
export const FORMATTERS: Record<FormatterName, FormatterClass> = {
  console: ConsoleFormatter,
  progress: ProgressFormatter,
  junit: JunitFormatter,
  json: JsonFormatter,
  tap: TapFormatter,
};

/** The class that a name stands for, or the class itself. */
export function formatterClass(formatter: unknown): FormatterClass {
  if (typeof formatter === "function") return formatter as FormatterClass;
  if (typeof formatter === "string" && Object.hasOwn(FORMATTERS, formatter)) {
    return FORMATTERS[formatter as FormatterName];
  }
  return refuse("A formatter", `a class or one of ${Object.keys(FORMATTERS).join(", ")}`, formatter);
}
