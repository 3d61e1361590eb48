import { createRequire } from "node:module";
import type * as Vm from "node:vm";

let real: NodeJS.Process | undefined;

/** Node's own `process`. Jest hands its tests a copy, which Node does not use and on which it emits nothing. */
export function realProcess(): NodeJS.Process {
  real ??= (createRequire(import.meta.url)("node:vm") as typeof Vm).runInThisContext(
    "process",
  ) as NodeJS.Process;
  return real;
}
