import type { Library } from "./library.js";

/** Playwright Test. Its `expect` descends from Jest's, and fails and refuses as that does. */
export const playwright: Library = {
  packages: ["@playwright", "playwright", "playwright-core"],
  matcherPackages: ["playwright"],
};

/** What `expect.poll` and `toPass` add to the message of their last attempt, when their time is up. */
export const AFTER_LAST_ATTEMPT = /\n\nCall Log:\n- [^\n]*$/;
