import { inspect, types } from "node:util";
import { classNames } from "../../text/class.js";
import { showBrief } from "../../text/show.js";
import type { Form } from "../spec.js";
import { kindOf } from "./kind.js";
import { partsOf, replaceAt } from "./parts.js";

const ARGUMENT_WIDTH = 80;

/** A call as source text. `maker` names a function that the first argument goes through. */
export function showCall({ name, show }: Form, args: readonly unknown[], maker?: string): string {
  const printable = partsOf(args).reduce((edited, { path, value }) => {
    const text = shortTextOf(value);
    return text === undefined ? edited : replaceAt(edited, path, { [inspect.custom]: () => text });
  }, args);
  const shown = printable.map((arg) => showBrief(arg, ARGUMENT_WIDTH));
  if (maker) shown[0] = `${maker}(${String(shown[0])})`;
  return show ? show(shown) : `${name}(${shown.join(", ")})`;
}

/** Writes a call in the style `expect(subject).words(rest)`. A property has no brackets. */
export function showExpect(words: string, isProperty = false): (args: string[]) => string {
  return ([subject = "", ...rest]) => `expect(${subject})${words}${isProperty ? "" : `(${rest.join(", ")})`}`;
}

// Node prints an error's whole stack, and every part of a URL, which would crowd out what differs.
function shortTextOf(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null || kindOf(value) !== "instance") return undefined;
  const [className = "Error"] = classNames(value);
  if (className === "URL") return `new URL(${showBrief((value as URL).href)})`;
  if (!types.isNativeError(value)) return undefined;
  const fields = { ...("cause" in value && { cause: value.cause }), ...(value as object) };
  const details = Object.keys(fields).length > 0 ? `, ${showBrief(fields)}` : "";
  return `new ${className}(${showBrief(value.message)}${details})`;
}
