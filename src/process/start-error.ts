import { existsSync, statSync } from "node:fs";

/** Says why a program did not start. The system gives one code, ENOENT, for three different causes. */
export function explainStartError(error: unknown, program: string, cwd: string | undefined): string {
  return `Cannot run "${program}": ${cause(error as NodeJS.ErrnoException, program, cwd)}.`;
}

function cause({ code, message }: NodeJS.ErrnoException, program: string, cwd: string | undefined): string {
  if (cwd !== undefined && !(existsSync(cwd) && statSync(cwd).isDirectory())) {
    return `its working directory, ${cwd}, is not a folder`;
  }
  if (code === "EACCES") return "it is not executable (EACCES)";
  if (code !== "ENOENT") return code ?? message;
  if (!/[\\/]/.test(program)) return "it was not found on the PATH (ENOENT)";
  return existsSync(program)
    ? "the interpreter on its #! line was not found (ENOENT)"
    : "there is no such file (ENOENT)";
}
