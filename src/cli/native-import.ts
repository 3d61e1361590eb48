/** `import()`, in a file of its own: everywhere else the CommonJS build turns it into `require`. */
export function nativeImport(specifier: string): Promise<Record<string, unknown>> {
  return import(specifier) as Promise<Record<string, unknown>>;
}
