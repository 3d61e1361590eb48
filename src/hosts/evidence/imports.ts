import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { ownerOf, toPath } from "../../text/frames.js";
import { entryFile, evaluatedSource } from "./entry.js";

// No parser: the source may be in any dialect that a loader takes.
const SPECIFIER = /\b(?:from|import|require)\s*(?:\(\s*)?(["'])([^"'\n]+)\1/g;
const MOST_FILES = 200;

/** Whether the entry imports Proofmark, itself or through the files that it names. A runner has no need to. */
export function entryImportsProofmark(): boolean {
  const entry = entryFile() ?? join(process.cwd(), "[eval]");
  const files = new Set([entry]);
  for (const file of files) {
    const source = (file === entry ? evaluatedSource() : undefined) ?? read(file);
    for (const [, , specifier = ""] of source.matchAll(SPECIFIER)) {
      if (specifier === "proofmark") return true;
      const imported = files.size < MOST_FILES ? find(toPath(specifier), file) : undefined;
      if (imported === undefined) continue;
      if (ownerOf(imported) === "proofmark") return true;
      files.add(imported);
    }
  }
  return false;
}

function find(specifier: string, importer: string): string | undefined {
  const isPath = specifier.startsWith(".") || isAbsolute(specifier);
  // A package of the user's may wrap Proofmark. The packages of a package would be too many to read.
  if (!isPath && /[\\/]node_modules[\\/]/.test(importer)) return undefined;
  try {
    const file = createRequire(importer).resolve(specifier);
    return isAbsolute(file) ? file : undefined;
  } catch {
    return isPath ? findTypeScript(resolve(dirname(importer), specifier)) : undefined;
  }
}

function findTypeScript(path: string): string | undefined {
  return [path.replace(/js(x?)$/, "ts$1"), `${path}.ts`, join(path, "index.ts")].find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function read(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}
