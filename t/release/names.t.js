// What release 0.1.0 exported and accepted. The lists can only grow: never write the fixture anew.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { doneTesting, is, like } from "proofmark";
import { command, project } from "../support/project.js";

const released = JSON.parse(readFileSync(new URL("fixtures/names-0.1.0.json", import.meta.url), "utf8"));
const require = createRequire(import.meta.url);

for (const [entry, names] of Object.entries(released.exports)) {
  const missingFrom = (exports) => names.filter((name) => exports[name] === undefined);
  is(missingFrom(await import(entry)), [], `${entry} has its names, imported`);
  is(missingFrom(require(entry)), [], `${entry} has its names, required`);
}

// --help ends the command once the flags are read, so a value only has to be there.
project();
const complaintAbout = async (flag) => (await command(`${flag} --help`)).stderr;
like(await complaintAbout("--no-such-flag"), /--no-such-flag/, "a flag that is gone would be seen");
for (const flag of released.flags) is(await complaintAbout(flag), "", flag);

doneTesting();
