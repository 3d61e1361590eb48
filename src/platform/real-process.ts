let real: NodeJS.Process | undefined;

/** Node's own `process`. Jest hands its tests a copy, which Node does not use and on which it emits nothing. */
export function realProcess(): NodeJS.Process {
  real ??= process.getBuiltinModule("node:vm").runInThisContext("process") as NodeJS.Process;
  return real;
}
