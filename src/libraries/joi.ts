import type { Library } from "./library.js";

interface JoiError {
  isJoi?: unknown;
  details?: { message: string; context?: { error?: unknown } }[];
}

const detailsOf = (error: unknown): JoiError["details"] => {
  const { isJoi, details } = Object(error) as JoiError;
  return isJoi === true ? details : undefined;
};

/** Joi. It catches what a custom rule throws, and reports that as an issue. */
export const joi: Library = {
  // Its messages name the path themselves.
  readIssues: (value) =>
    detailsOf("error" in value && value.error)?.map(({ message, context }) => ({
      message,
      cause: context?.error,
    })),
  readCauses: (error) => detailsOf(error)?.map(({ context }) => context?.error),
};
