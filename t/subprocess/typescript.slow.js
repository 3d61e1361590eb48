// What Node's type stripping alone cannot run, in the subprocess layer and in the harness.
import { doneTesting, is, runScript } from "proofmark";
import { command, project } from "../support/project.js";
import { CASES } from "./fixtures/typescript-cases.js";

for (const [name, file, files, wanted] of CASES) {
  const { stdout, stderr } = await runScript({ file }, { files });
  is([stdout, stderr], [`${wanted}\n`, ""], name);
}

const imported = await runScript(`import { Unit } from "./lib.mts"; console.log(Unit.Metre);`, {
  files: { "lib.mts": `export enum Unit { Metre = "m" }` },
});
is([imported.stdout, imported.stderr], ["m\n", ""], "JavaScript that imports a fixture in TypeScript");

for (const [name, file, files, wanted] of CASES) {
  project({ ...files, [file]: `${files[file]}\nconsole.log("1..1\\nok");` }, ["tsx"]);
  const { exitCode, stdout, stderr } = await command(["-v", file]);
  is([exitCode, stdout.split("\n").includes(wanted), stderr], [0, true, ""], `the harness: ${name}`);
}

doneTesting();
