import type { Library } from "./library.js";

/** What AVA records of an assertion that did not pass. */
export interface AvaFailure extends Error {
  assertion?: string;
  assertionStack?: string;
  formattedDetails?: { label: string; formatted: string }[];
  improperUsage?: unknown;
}

/** AVA. Its assertions report to their test, so its host hands those verdicts to a capture. */
export const ava: Library = {
  packages: ["ava"],
};

/** What such a record says. */
interface Reading {
  /** What AVA would print. */
  text: string;
  /** Whether it is about the arguments, rather than a verdict on them. */
  refused: boolean;
  /** Set when no assertion made it: the callback of `t.try` threw. */
  thrown: { error: unknown } | undefined;
}

/** Reads AVA's record of a failure. */
export function readAvaFailure(failure: AvaFailure): Reading {
  const { message, assertion = "", formattedDetails = [], improperUsage } = failure;
  const details = formattedDetails.map(({ label, formatted }) => `${label}\n${formatted}`);
  return {
    text: [message, ...details].filter(Boolean).join("\n") || `${assertion} failed`,
    refused: Boolean(improperUsage) || formattedDetails.some(({ label }) => label === "Called with:"),
    thrown: assertion === "" && failure.cause !== undefined ? { error: failure.cause } : undefined,
  };
}
