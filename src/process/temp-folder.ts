import { chmodSync, existsSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tmpLibrary } from "../platform/lazy-modules.js";
import { onParentExit } from "./parent-exit.js";
import { quote } from "./system-tools.js";

/** Lends a new private folder, and removes it afterwards, also if this process exits or is interrupted. */
export async function withTempFolder<Value>(
  use: (folder: string) => Value | Promise<Value>,
  tmpdir?: string,
): Promise<Value> {
  const { dirSync } = tmpLibrary();
  // Its own clean-up at exit misses signals, and is a switch for everyone in the process who uses it.
  const { name, removeCallback } = dirSync({ prefix: "proofmark", tmpdir, keep: true, unsafeCleanup: true });
  const remove = (): void => {
    try {
      removeCallback();
    } catch {
      // A script may have removed the folder, or left a part of it read-only.
      if (existsSync(name)) unlock(name);
      rmSync(name, { recursive: true, force: true, maxRetries: 5 });
    }
  };
  const forget = onParentExit(remove, `chmod -R u+rwx ${quote(name)}; rm -rf ${quote(name)}`);
  try {
    // Node knows a module by its real path.
    return await use(realpathSync(name));
  } finally {
    forget();
    remove();
  }
}

function unlock(folder: string): void {
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(join(folder, entry.name));
  }
}
