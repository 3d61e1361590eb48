// `node scripts/mutation/survivors.js [PATTERN]` lists the mutants that are alive in the files that match.
import { printScores, verdicts } from "./scores.js";

const pattern = new RegExp(process.argv[2] ?? "");
const brief = (code) => code.replace(/\s+/g, " ").replace(/(?<=^.{50}).{4,}(?=.{20}$)/, "...");

let shown;
for (const { file, line, original, replacement, verdict, tries } of verdicts()) {
  if (!pattern.test(file) || verdict === "killed" || verdict === "hung") continue;
  if (shown !== file) console.log((shown = file));
  console.log(`  ${line}: ${brief(original)}  =>  ${brief(replacement)}${tries ? "" : "  (untried)"}`);
}
printScores();
