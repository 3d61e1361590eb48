// The table of a small TAP reporter.
import { testPrograms } from "proofmark";

export function table(bug) {
  return testPrograms(new URL("tap", import.meta.url), {
    command: [process.execPath, `${import.meta.dirname}/reporter-command.js`],
    env: { BUG: bug },
    color: true,
  });
}
