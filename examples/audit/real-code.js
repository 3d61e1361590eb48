// Prints what the audit finds in the libraries of libraries.js, and then the counts.
// Name some assertions to audit only those: node examples/audit/real-code.js toContainAllKeys toBeInteger
import { auditAll, libraries } from "./libraries.js";

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.values(libraries).some((specs) => Object.hasOwn(specs, name)));
if (unknown !== undefined) {
  console.error(
    `None of ${Object.keys(libraries).join(", ")} has an assertion "${unknown}" in this example.`,
  );
  process.exit(2);
}

const counts = [];
for (const [library, specs] of Object.entries(libraries)) {
  const chosen = Object.entries(specs).filter(([name]) => wanted.length === 0 || wanted.includes(name));
  if (chosen.length === 0) continue;
  const faulty = (await auditAll(Object.fromEntries(chosen))).filter(({ ok }) => !ok);
  for (const { name, findings } of faulty) {
    for (const { rule, severity, message } of findings)
      console.log(`${library} ${name}, ${severity}\n[${rule}] ${message.replaceAll("\n", "\n  ")}\n`);
  }
  const all = faulty.flatMap(({ findings }) => findings);
  const serious = all.filter(({ severity }) => severity === "serious").length;
  counts.push(`${library}: ${chosen.length} audited, ${serious} serious, ${all.length - serious} minor`);
}
console.log(counts.join("\n"));
