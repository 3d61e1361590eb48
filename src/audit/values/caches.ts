import { chainFrom } from "../../text/class.js";
import { escapeRegex } from "../../text/pattern.js";

const LONGEST_CHAIN = 20;

/**
 * Whether a class fills this field itself when it is read: it has left the field `null`, or has a getter that the field
 * hides, or one that assigns it. No getter is run, since one may use something up.
 */
export function isCache(
  prototype: object | null,
  key: string | symbol,
  was: PropertyDescriptor | undefined,
): boolean {
  if (was?.value === null) return true;
  if (typeof key !== "string" || was?.value !== undefined) return false;
  const assignment = new RegExp(String.raw`\bthis\.${escapeRegex(key)}\s*(\?\?|\|\|)?=(?!=)`);
  return gettersOf(prototype).some(([name, source]) => name === key || assignment.test(source));
}

function gettersOf(prototype: object | null): [name: string, source: string][] {
  return chainFrom(prototype, LONGEST_CHAIN)
    .flatMap((link) => Object.entries(Object.getOwnPropertyDescriptors(link)))
    .flatMap(([name, field]): [string, string][] => {
      const get: unknown = Reflect.get(field, "get");
      return get ? [[name, Function.prototype.toString.call(get)]] : [];
    });
}
