// npm run compare:workers [-- PATH...]: runs each file in a process and in a worker, and shows where the two differ.
import { Writable } from "node:stream";
import { doneTesting, is, scrub, skip } from "proofmark";
import { findTests, runtests } from "proofmark/harness";
import { importSource } from "../support/source.js";

const { ProcessNeeds } = await importSource("harness/workers/needs-process.ts");
const needs = new ProcessNeeds();
const files = findTests(process.argv.length > 2 ? process.argv.slice(2) : ["t"], { recurse: true });

for (const file of files) {
  if (needs.foundIn(file)) skip(`${file} gets a process either way`);
  else is(await outcomeOf(file, true), await outcomeOf(file, false), file);
}
doneTesting();

/** The verdict, exit code, results, stdout and stderr of a file, without times and temporary paths. */
async function outcomeOf(file, workers) {
  let report = "";
  const stdout = new Writable({ write: (chunk, _encoding, done) => done(null, (report += chunk)) });
  await runtests([file], { workers, formatter: "json", stdout });
  const steady = (key, value) =>
    key === "durationMs" ? 0 : typeof value === "string" ? scrub(value) : value;
  return JSON.parse(report, steady).files[0];
}
