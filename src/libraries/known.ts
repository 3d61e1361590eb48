import * as libraries from "./all.js";
import type { Library } from "./library.js";

type Item<Value> = Value extends readonly (infer Each)[] ? Each : Value;

const lists: Partial<Record<keyof Library, unknown[]>> = {};

/** What all the libraries have under one key, as one list. */
export function known<Key extends keyof Library>(key: Key): readonly Item<NonNullable<Library[Key]>>[] {
  lists[key] ??= Object.values(libraries).flatMap((library: Library): unknown => library[key] ?? []);
  return lists[key] as never;
}

/** Matches the path of any file in these packages, from npm or from JSR. */
export function packagePattern(packages: readonly string[] = []): RegExp {
  const names = packages.map((name) => name.replaceAll(".", "\\.").replace("/", "[\\\\/]"));
  return new RegExp(`[\\\\/](?:node_modules|jsr\\.io)[\\\\/](${names.join("|")})[\\\\/]`);
}
