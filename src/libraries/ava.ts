import type { Library } from "./library.js";

/** What AVA records of an assertion that did not pass. */
export interface AvaFailure extends Error {
  assertion?: string;
  assertionStack?: string;
  formattedDetails?: { label: string; formatted: string }[];
  improperUsage?: unknown;
}

const ENDED_BY_ERROR = /^(Error thrown in test|Rejected promise returned by test)$/;

/** AVA. Its assertions report to their test, so its host hands those verdicts to a capture. */
export const ava: Library = {
  packages: ["ava"],
  readTapEnding({ name, message, details }) {
    if (name === "Error" && message === "Test timeout exceeded") return { error: undefined };
    if (name !== "AssertionError" || !ENDED_BY_ERROR.test(String(message))) return undefined;
    const [printed] = Object.values(Object(details) as object).map(String);
    const field = (key: string): string | undefined =>
      new RegExp(`^  ${key}: ['\`]?(.*?)['\`]?,?$`, "m").exec(printed ?? "")?.[1]?.replaceAll("\\'", "'");
    const [, className] = /^(\w+)(?: \(\w+\))? \{/.exec(printed ?? "") ?? [];
    if (className === undefined) return { error: undefined };
    return {
      error: { name: className, message: field("message"), code: field("code"), errno: field("errno") },
    };
  },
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
