// How a call ended, told without Proofmark.
import { stripVTControlCharacters } from "node:util";
import { require } from "./load.js";

export const passes = (call) => thrownBy(call) === undefined;
export const crashes = (call) => [TypeError, RangeError].some((kind) => thrownBy(call) instanceof kind);
export const fails = (call) => !passes(call) && !crashes(call);
export const messageOf = (call) => stripVTControlCharacters(thrownBy(call)?.message ?? "");

/** How much a call adds to the number that `expect.assertions` checks. */
export function assertionsIn(call) {
  const { expect } = require("expect");
  const before = expect.getState().assertionCalls;
  call();
  return expect.getState().assertionCalls - before;
}

function thrownBy(call) {
  try {
    call();
    return undefined;
  } catch (error) {
    return error;
  }
}
