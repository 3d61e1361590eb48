import type { Library } from "./library.js";

/** Perl's `prove`, whose variables our own command sets too. */
export const prove: Library = {
  variables: /^HARNESS_(ACTIVE|VERSION|IS_VERBOSE)$/,
};

/** What the `prove` that our command follows tells a test, as HARNESS_VERSION and TAP_VERSION. */
export const PROVE_VERSIONS = { harness: "3.44", tap: "13" };

/** Its long options. It takes any start of one that no other shares. */
export const PROVE_OPTIONS = `archive blib color colour comments count directives dry exec ext failures formatter harness
help ignore-exit jobs lib man merge no-color no-colour no-count nocolor nocolour nocount normalize parse quiet QUIET
recurse reverse rules shuffle source state statefile tapversion timer trap verbose version`;
