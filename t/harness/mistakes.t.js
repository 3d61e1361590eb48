import { doneTesting, is, like } from "proofmark";
import { runtests } from "proofmark/harness";
import { collector, PASSES, project } from "../support/project.js";
import { messageOf } from "../support/throwing.js";

project({ "pass.t": PASSES });
const run = (files, options) => runtests(files, { stdout: collector(), ...options });
const refuses = async (options, message) => is(await messageOf(run(["pass.t"], options)), message, message);

like(
  await messageOf(run([], { job: 2 })),
  /^The harness's options has the unknown key "job"\. Known keys: jobs, /,
);
is(await messageOf(runtests("pass.t")), "The files to run must be an array of strings, but got 'pass.t'.");
await refuses({ jobs: 0 }, "The option jobs must be a whole number of at least 1, but got 0.");
await refuses({ timeoutMs: "5" }, "The option timeoutMs must be a number above 0, but got '5'.");
await refuses({ exec: "sh" }, "The option exec must be an array of strings, but got 'sh'.");
await refuses({ merge: 1 }, "The option merge must be true or false, but got 1.");
await refuses({ env: [] }, "The option env must be an object, but got [].");
await refuses({ stderr: 2 }, "The option stderr must be a writable stream, but got 2.");
await refuses(
  { verbosity: 1 },
  "The option verbosity must be one of verbose, normal, quiet, summary, but got 1.",
);
await refuses(
  { plugins: [{}] },
  "The option plugins must be an array of objects with a load function, but got [ {} ].",
);
await refuses(
  { formatter: "xml" },
  "A formatter must be a class or one of console, progress, junit, json, tap, but got 'xml'.",
);
await refuses({ formatter: class Mute {} }, "The formatter Mute must have the methods openTest and summary.");
await refuses(
  { sourceHandlers: [() => "sh"] },
  "A source must be an object with command, tap or error, but got 'sh'.",
);
await refuses(
  { sourceHandlers: [() => ({ command: "sh" })] },
  "A source's command must be an array of strings, but got 'sh'.",
);
await refuses(
  {
    scheduler: class {
      next = () => 0;
    },
  },
  "What a scheduler's next returns must be a file or undefined, but got 0.",
);
const names = "beforeRuntests, parserArgs, madeParser, afterTest, afterRuntests";
await refuses(
  { callbacks: { after_test() {} } },
  `A callback's name must be one of ${names}, but got 'after_test'.`,
);
await refuses(
  { callbacks: { beforeRuntests: (view) => view.useFormatter("tap") } },
  "The report has begun: call useFormatter in a plugin's load.",
);

doneTesting();
