import { readFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, testscriptOk } from "proofmark";

const source = readFileSync(join(import.meta.dirname, "small.js"), "utf8");

if (process.argv[3] === "second") await testscriptOk(source, 2);
await globalThis.timed(() => testscriptOk(source, 2), true);
doneTesting();
