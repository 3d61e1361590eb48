import { readdirSync } from "node:fs";
import { aliasOf } from "./load.js";

const files = readdirSync(new URL("../bugs", import.meta.url)).sort();

/** Every entry of bugs/, with its file's name as `id`. */
export const bugs = await Promise.all(
  files.map(async (file) => ({
    id: file.replace(/\.js$/, ""),
    ...(await import(`../bugs/${file}`)).default,
  })),
);

/** The entry's assertion in its "faulty" or "mended" release. It holds until the next one is loaded. */
export function formsOf(entry, release) {
  return entry.forms(aliasOf(entry.library, entry[release]));
}
