import type { Library } from "./library.js";

/** superstruct. Its error is a TypeError, which `validate` returns first in a pair. */
export const superstruct: Library = {
  packages: ["superstruct"],
  failures: [{ name: "StructError" }],
  readIssues(value) {
    const [error] =
      Array.isArray(value) && value.length === 2 ? (value as (Partial<Error> | undefined)[]) : [];
    return error?.name === "StructError" ? [{ message: String(error.message) }] : undefined;
  },
};
