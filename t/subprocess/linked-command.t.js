// A command that is reached through a link, as every one is under pnpm.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { doneTesting, testscriptOk } from "proofmark";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "proofmark-link-")));
process.on("exit", () => rmSync(folder, { recursive: true }));
mkdirSync(`${folder}/real`);
symlinkSync(`${folder}/real`, `${folder}/link`);
writeFileSync(
  `${folder}/real/run.cjs`,
  "console.log(`1..1\\nok 1 - ${__filename.split(/[\\\\/]/).at(-2)}`);",
);

await testscriptOk("// The command prints.", 1, "is loaded from its real path, as without the preload", {
  command: [process.execPath, `${folder}/link/run.cjs`],
  want: [["pass", "real"]],
});

doneTesting();
