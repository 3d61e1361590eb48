import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { showPlace } from "../text/frames.js";
import type { LinePattern } from "../text/pattern.js";

const OLD_HEADER = /^( *)# {5}(Failed (?:\(TODO\) )?test) \((.+) at line (\d+)\)$/;

/** The failure that a line such as `#     Failed test (FILE at line N)` stands for, as old Perl tests declare it. */
export function readOldHeader(pattern: LinePattern): { failureAt: string; headerStart: string } | undefined {
  const [, margin = "", failed = "", file, line] =
    (typeof pattern === "string" && OLD_HEADER.exec(pattern)) || [];
  if (file === undefined) return undefined;
  const path = file.startsWith("file:") ? fileURLToPath(file) : resolve(file);
  return { failureAt: showPlace({ file: path, line: Number(line) }), headerStart: `${margin}#   ${failed} ` };
}
