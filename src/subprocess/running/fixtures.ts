import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, win32 } from "node:path";
import { types } from "node:util";
import { tagOf } from "../../text/kind.js";
import { UsageError, refuse } from "../../text/usage.js";

/** Refuses anything but contents by names that stay inside their folder, on every system alike. */
export function checkFixtures(subject: string, files: unknown): void {
  if (tagOf(files) !== "Object") refuse(subject, "an object", files);
  for (const [name, content] of Object.entries(files as object)) {
    if (!staysInside(name)) refuse(`Each name in ${subject}`, "a file inside the temporary folder", name);
    if (typeof content !== "string" && !types.isUint8Array(content)) {
      refuse(`The fixture "${name}"`, "a string or a Uint8Array", content);
    }
  }
}

/** Writes each file, and the folders above it. None replaces another. */
export function writeFixtures(folder: string, files: Iterable<[string, string | Uint8Array]>): void {
  for (const [name, content] of files) {
    const path = join(folder, name);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { flag: "wx" });
    } catch (error) {
      if (!["EEXIST", "ENOTDIR"].includes((error as { code: string }).code)) throw error;
      throw new UsageError(`The fixture "${name}" clashes with the script or with another fixture.`);
    }
  }
}

function staysInside(name: string): boolean {
  if (win32.parse(name).root !== "" || name.includes("\0")) return false;
  const parts = name.split(/[\\/]/);
  return !parts.includes("..") && !["", "."].includes(parts.at(-1) as string);
}
