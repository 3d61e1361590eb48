import { isThenable } from "../../../core/attempt.js";
import type { Caller, Forms } from "./recorder.js";

/** One link of chai's chain. */
export interface Chain {
  __flags: Record<string, unknown>;
}

/** What a method or a property of the chain runs. */
export type Body = (this: Chain, ...args: unknown[]) => unknown;

/** What we use of the `chai` module. */
export interface Chai {
  Assertion: { prototype: { __methods?: Record<string, { method: Body }> } };
  expect: (subject: unknown) => Chain;
}

/** A word of chai's chain. A `chainable` one is a method that can also stand in the middle of a chain. */
export interface Member {
  name: string;
  kind: "method" | "property" | "chainable";
  body: Body;
}

/** Every word that chai's chain has at present. */
export function membersOf({ Assertion: { prototype } }: Chai): Member[] {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([name, field]): Member[] => {
    const { get, value } = field as { get?: Body; value?: unknown };
    const chainable = Object.hasOwn(prototype.__methods ?? {}, name) && prototype.__methods?.[name];
    // A word that only sets a flag may have no method.
    if (chainable && typeof chainable.method !== "function") return [];
    if (get)
      return [
        chainable
          ? { name, kind: "chainable", body: chainable.method }
          : { name, kind: "property", body: get },
      ];
    return typeof value === "function" ? [{ name, kind: "method", body: value as Body }] : [];
  });
}

/** Makes a word run this body. */
export function installMember({ Assertion: { prototype } }: Chai, { name, kind, body }: Member): void {
  if (kind === "chainable") Object.assign(prototype.__methods?.[name] ?? {}, { method: body });
  else Object.defineProperty(prototype, name, kind === "method" ? { value: body } : { get: body });
}

/** Calls a word as a test would, with these flags set. */
export function formsByName(chai: Chai, { name, kind }: Member, flags: object): Forms {
  return formsOf(chai, flags, (chain, args) => {
    const found: unknown = Reflect.get(chain, name);
    return kind === "property" ? found : Reflect.apply(found as Caller, chain, args);
  });
}

/** Calls a body that its word may no longer lead to. */
export function formsByBody(chai: Chai, { body }: Member, flags: object): Forms {
  return formsOf(chai, flags, (chain, args) => body.apply(chain, args));
}

function formsOf(chai: Chai, flags: object, finish: (chain: Chain, args: unknown[]) => unknown): Forms {
  const form =
    (negation: object): Caller =>
    (subject, ...rest) => {
      const chain = chai.expect(subject);
      Object.assign(chain.__flags, flags, negation);
      const returned = finish(chain, rest);
      // chai says no by throwing. The chain that it returns would read as an unfinished `expect(x)`.
      return isThenable(returned) ? returned : undefined;
    };
  return { assert: form({}), negated: form({ negate: true }) };
}
