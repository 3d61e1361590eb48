import type { Run } from "./call.js";
import type { AuditFinding, AuditRule } from "./finding.js";

/** One call that shows a fault. */
export interface Symptom {
  run: Run;
  /** Symptoms with the same cause become one finding. */
  cause: string;
  /** One sentence on what is wrong. */
  problem: string;
  /** What the assertion said or threw. */
  quote?: string | undefined;
  /** One line on how to mend it. */
  mend: string;
  /** Given where it is not that of the rule's other findings. */
  severity?: AuditFinding["severity"] | undefined;
}

/** What a note can be about, the most telling first, each with the rule that it belongs to. */
export const DOUBTS = {
  "cut short": "verdict",
  "agreesWith crashes": "verdict",
  endless: "crash",
  "both forms pass": "negation",
  "nothing expected": "verdict",
  "empty expectation": "verdict",
  "not a number": "verdict",
  "part taken away": "verdict",
  "any subject": "verdict",
  "false addition": "verdict",
  bigint: "verdict",
  "wrong side": "message",
  "swapped values": "message",
  "both forms fail": "negation",
  "taken for equal": "blind",
  "taken for different": "blind",
  "special characters": "verdict",
  "inherited key": "verdict",
  "falsy field": "verdict",
  "text twice": "verdict",
  "padded text": "verdict",
  "other case": "verdict",
  "odd key": "verdict",
  "other type": "verdict",
  "other realm": "verdict",
  "hidden value": "message",
  "wrong name": "message",
  "undefined in message": "message",
  "silent on expectation": "message",
  "comparison crashes": "crash",
  "swapped arguments": "verdict",
  "later argument": "crash",
} satisfies Record<string, AuditRule>;

/** One call that shows something which may be by design. Those of one kind become one note. */
export interface Doubt {
  kind: keyof typeof DOUBTS;
  run: Run;
  /** One sentence on what happened. */
  problem: string;
  quote?: string | undefined;
}

/** "a, b or c". */
export function anyOf(names: readonly string[]): string {
  const [last = "", ...others] = [...new Set(names)].reverse();
  return others.length === 0
    ? last
    : `${others.reverse().join(", ")}${others.length > 1 ? "," : ""} or ${last}`;
}

/** The items in groups with one key each, in the order in which the keys first occur. */
export function groups<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const byKey = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const group = byKey.get(keyOf(item));
    if (group) group.push(item);
    else byKey.set(keyOf(item), [item]);
  }
  return [...byKey.values()];
}
