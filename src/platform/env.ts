/** Whether an environment variable is switched on: set, and neither empty nor `0`. */
export function envFlag(name: string): boolean {
  const value = process.env[name];
  return value !== undefined && value !== "" && value !== "0";
}
