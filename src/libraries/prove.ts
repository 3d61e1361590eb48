import type { Library } from "./library.js";

/** Perl's `prove`, whose variables our own command sets too. */
export const prove: Library = {
  variables: /^HARNESS_(ACTIVE|VERSION|IS_VERBOSE)$/,
};
