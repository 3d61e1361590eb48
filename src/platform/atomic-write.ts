import { chmodSync, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";

/**
 * Replaces a file in one step, so that a reader, or a crash, finds the old bytes or the new and never a part.
 * A symbolic link stays a link, and the file keeps its permissions. The folder must exist.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // Renaming over a device or a pipe would replace it with a plain file.
  if (old && !old.isFile()) return writeFileSync(path, content);

  const target = old ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  try {
    writeFileSync(draft, content, { flush: true });
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}
