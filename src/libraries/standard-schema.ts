import type { Issue, Library } from "./library.js";

/** The result of `schema["~standard"].validate`, whose shape valibot's `safeParse` and ArkType's errors have too. */
export const standardSchema: Library = {
  readIssues(value) {
    const issues: unknown = "issues" in value && value.issues;
    const listed = Array.isArray(issues) ? Array.from<Partial<Issue> | undefined>(issues) : [];
    return listed.length > 0 && listed.every((issue) => typeof issue?.message === "string")
      ? (listed as Issue[])
      : undefined;
  },
};
