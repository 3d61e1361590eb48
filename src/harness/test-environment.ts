import { delimiter, resolve } from "node:path";
import { PROVE_VERSIONS } from "../libraries/prove.js";
import type { Environment } from "../process/environment.js";
import type { Run } from "./types.js";

/** Those that a child does not inherit unless it is given them. */
const COLOR_VARIABLES = ["NO_COLOR", "FORCE_COLOR", "CLICOLOR_FORCE", "TESTTESTERCOLOR", "TESTTESTERCOLOUR"];

/** The variables that a test gets beside those that it inherits. */
export function testEnvironment(
  { verbosity, include = [], env }: Run["options"],
  forNode: boolean,
): Environment {
  const searchPath = (name: string): string =>
    [...include.map((folder) => resolve(folder)), env?.[name] ?? process.env[name]]
      .filter(Boolean)
      .join(delimiter);
  return {
    HARNESS_ACTIVE: "1",
    HARNESS_VERSION: PROVE_VERSIONS.harness,
    // node-tap takes TAP_VERSION for one of its options, and Node colours what a test compares.
    ...(!forNode && {
      TAP_VERSION: PROVE_VERSIONS.tap,
      ...Object.fromEntries(COLOR_VARIABLES.map((name) => [name, process.env[name]])),
    }),
    ...(verbosity === "verbose" && { TEST_VERBOSE: "1", HARNESS_IS_VERBOSE: "1" }),
    ...env,
    ...(include.length > 0 && { PERL5LIB: searchPath("PERL5LIB"), NODE_PATH: searchPath("NODE_PATH") }),
  };
}
