import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// Not known inside a user's bundle, where none of our files is at hand.
const location = import.meta.url as string | undefined;
const ownPath = location?.startsWith("file:") ? fileURLToPath(location) : location;
let ownLoader: NodeJS.Require | undefined;

/** The folder that holds the builds, unless this code has been bundled into a program. */
export const distFolder = ownPath && dirname(dirname(ownPath));

/** The path of a file of the build, such as `cjs/script-preload.cjs`. */
export function ownFile(name: string): string {
  if (distFolder) return join(distFolder, name);
  throw new Error(`Proofmark needs its file ${name} for this, which a bundle lacks. Mark it as external.`);
}

/** `require`, as seen from our own files. Under Jest it is Jest's. */
export function ownRequire(): NodeJS.Require {
  return (ownLoader ??= createRequire(ownPath ?? process.execPath));
}
