import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The real path of a new temporary folder, which is removed when this process exits. */
export function scratchFolder(name) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `proofmark-${name}-`)));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
