import { createRequire } from "node:module";
import { join } from "node:path";
import type { Chai } from "../recording/chai-members.js";

/** The hooks' time limit: the longest that a timer takes. The audit limits each call itself. */
export const NO_TIME_LIMIT = 2 ** 31 - 1;

/** `require`, as a file of the project under test has it. */
export function projectRequire(file = join(process.cwd(), "package.json")): NodeJS.Require {
  return createRequire(file);
}

/** The project's chai, if it has one that can be loaded here. */
export function projectChai(file?: string): Chai | undefined {
  try {
    return projectRequire(file)("chai") as Chai;
  } catch {
    return undefined;
  }
}
