import type { Library } from "./library.js";

interface Binding {
  _mockedBinding?: unknown;
}

const cwd: unknown = Reflect.get(process, "cwd");

/** mock-fs, which takes over below the functions of `fs`, and so also from those that were put aside. */
export const mockFs: Library = {
  suspendFsMock() {
    // It replaces `process.cwd` while it is in force, and asking for the binding is deprecated.
    if (Reflect.get(process, "cwd") === cwd) return undefined;
    const binding = fsBinding();
    const mocked = binding?._mockedBinding;
    if (!binding || !mocked) return undefined;
    delete binding._mockedBinding;
    return () => void (binding._mockedBinding = mocked);
  },
};

function fsBinding(): Binding | undefined {
  try {
    return (process as unknown as { binding(name: string): Binding }).binding("fs");
  } catch {
    return undefined;
  }
}
