// Lets a test file be run in part. A step is a top-level statement, or one turn of a top-level loop.
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { digest } from "./settings.js";

/**
 * Puts each step of a file behind a guard, on the same line. Returns the digest of the file as it was, and for
 * each statement the statements that declare the names that it uses.
 */
export function guardSteps(file) {
  const text = readFileSync(file, "utf8");
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const edits = statements.flatMap(guardsOf).reverse();
  const guarded = edits.reduce(
    (code, [at, cut, put]) => code.slice(0, at) + put + code.slice(at + cut),
    text,
  );
  writeFileSync(file, `const __step = (${stepper.toString().replace(/\n\s*/g, " ")})(); ${guarded}`);

  return { digest: digest(text), uses: dependencies(statements) };
}

function dependencies(statements) {
  const [declared, used] = [statements.map(namesDeclared), statements.map(namesIn)];
  const variables = statements.filter((node) => node.getText().startsWith("let ")).flatMap(namesDeclared);
  const isCall = (index, name) => statements[index].getText().startsWith(`${name}(`);
  return statements.map((_, index) =>
    [...statements.keys()].filter(
      (other) =>
        used[index].some((name) => declared[other].includes(name)) ||
        // An earlier statement may have set the variable.
        (other < index &&
          variables.some((name) => used[index].includes(name) && used[other].includes(name))) ||
        (other === index + 1 && isCall(index, "testOut")) ||
        (other === index - 1 && isCall(index, "testTest")),
    ),
  );
}

function guardsOf(node, index) {
  if (ts.isImportDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node))
    return [];
  const guard = `if (__step(${index})) `;
  if (ts.isVariableStatement(node)) return [[node.getStart(), node.getText().search(/\s/), `${guard}var`]];
  const inner = ts.isForOfStatement(node) ? [[node.statement.getStart(), 0, guard]] : [];
  return [[node.getStart(), 0, guard], ...inner];
}

function namesDeclared(node) {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap(({ name }) => namesIn(name));
  return node.name ? [node.name.text] : [];
}

function namesIn(node) {
  if (ts.isIdentifier(node)) return [node.text];
  return ts.isPropertyAccessExpression(node) ? namesIn(node.expression) : node.getChildren().flatMap(namesIn);
}

// This runs inside the test file. In a survey it marks the log with the time, and the CPU used so far.
function stepper() {
  const { MUTATION_SKIP: skip, MUTATION_LOG: log } = process.env;
  delete process.env.MUTATION_SKIP;
  const { appendFileSync, readFileSync } = process.getBuiltinModule("fs");
  const skipped = new Set(skip?.split(" "));
  const turns = {};
  return (statement) => {
    const id = `${statement}.${(turns[statement] = (turns[statement] ?? -1) + 1)}`;
    if (log && skip !== undefined) {
      const stat = readFileSync("/proc/self/stat", "utf8").replace(/.*\) /, "").split(" ").map(Number);
      const { user, system } = process.cpuUsage();
      const cpu = (user + system) / 1000 + (stat[13] + stat[14]) * 10;
      appendFileSync(log, `@ ${id} ${cpu} ${process.uptime() * 1000} ${stat[8]}\n`);
      globalThis.__reached?.clear();
    }
    return !skipped.has(id) && !globalThis.__failed;
  };
}
