/** An environment variable. One that Deno has not been allowed to read counts as unset. */
export function envText(name: string): string | undefined {
  const { Deno } = globalThis as { Deno?: { permissions: { querySync(query: object): { state: string } } } };
  // To try would stop the run at a prompt.
  if (Deno && Deno.permissions.querySync({ name: "env", variable: name }).state !== "granted")
    return undefined;
  return process.env[name];
}

/** Whether an environment variable is switched on: set, and neither empty nor `0`. */
export function envFlag(name: string): boolean {
  const value = envText(name);
  return value !== undefined && value !== "" && value !== "0";
}
