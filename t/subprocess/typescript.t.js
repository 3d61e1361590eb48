// Each name that a TypeScript file may have.
import { doneTesting, is, runScript } from "proofmark";

const SOURCE = `const word: string = "typed"; console.log(word);`;
for (const file of ["a.ts", "a.cts", "a.tsx"]) {
  const { stdout } = await runScript({ file }, { files: { [file]: SOURCE } });
  is(stdout, "typed\n", file);
}

doneTesting();
