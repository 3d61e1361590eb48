// Audits six libraries that are in wide use.
import { auditAssertion } from "proofmark";
import chai from "./chai.js";
import jestExtended from "./jest-extended.js";
import nodeAssert from "./node-assert.js";
import { expect, should, unexpected } from "./others.js";

/** For each library, the spec of each of its assertions. */
export const libraries = {
  "jest-extended": jestExtended,
  "node:assert": nodeAssert,
  chai,
  expect,
  should,
  unexpected,
};

/** Resolves to one `{ name, findings, notes }` for each assertion. */
export async function auditAll(specs) {
  const audits = [];
  for (const [name, spec] of Object.entries(specs)) audits.push({ name, ...(await auditAssertion(spec)) });
  return audits;
}
