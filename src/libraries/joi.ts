import type { Issue, Library } from "./library.js";

/** The result of Joi's `validate`. */
export const joi: Library = {
  readIssues(value) {
    const { isJoi, details } = Object("error" in value && value.error) as {
      isJoi?: unknown;
      details?: Issue[];
    };
    // Its messages name the path themselves.
    return isJoi === true ? details?.map(({ message }) => ({ message })) : undefined;
  },
};
