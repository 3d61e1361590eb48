import { chmodSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { onParentExit } from "./parent-exit.js";

/** tmp-promise takes the type of this function from a package that it does not depend on. */
interface Tmp {
  dirSync: (options: { prefix: string; keep: boolean; tmpdir?: string }) => { name: string };
}

/** Lends a new private folder, and removes it afterwards, also if this process exits or is interrupted. */
export async function withTempFolder<Value>(
  use: (folder: string) => Promise<Value>,
  parent?: string,
): Promise<Value> {
  const { dirSync } = (await import("tmp-promise")) as Tmp;
  const created = dirSync({
    prefix: "proofmark",
    keep: true,
    ...(parent !== undefined && { tmpdir: parent }),
  });
  // Node knows a module by its real path.
  const folder = realpathSync(created.name);
  const forget = onParentExit(() => remove(folder));
  try {
    return await use(folder);
  } finally {
    forget();
    remove(folder);
  }
}

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    unlock(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A script may have left a folder read-only. */
function unlock(folder: string): void {
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(join(folder, entry.name));
  }
}
