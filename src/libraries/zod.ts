import type { Issue, Library } from "./library.js";

/** The result of zod's `safeParse`. */
export const zod: Library = {
  readIssues(value) {
    if (!("success" in value && "error" in value) || value.success !== false) return undefined;
    const { name, issues } = Object(value.error) as { name?: unknown; issues?: Issue[] };
    return name === "ZodError" || name === "$ZodError" ? issues : undefined;
  },
  crashes: [
    { name: "$ZodAsyncError" },
    { message: /^Async refinement encountered during synchronous parse/ },
  ],
};
