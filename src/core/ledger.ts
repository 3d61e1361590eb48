import { zlibLibrary } from "../platform/lazy-modules.js";
import { isFailure, type ResultEvent } from "./events.js";

/** What a builder remembers of one result. */
export interface ResultDetails {
  /** Whether it lets the run pass: it held, or it is a TODO. */
  ok: boolean;
  /** Whether the assertion held, whatever its directive. `undefined` for a gap. */
  actualOk: boolean | undefined;
  /** Its name, or `""`. `undefined` for a gap. */
  name: string | undefined;
  /** Its directive. `"unknown"` marks a gap that `currentTest` made. */
  type: "" | "skip" | "todo" | "todo_skip" | "unknown";
  /** Why it is skipped or TODO. */
  reason: string;
}

/** The name of a plain pass, `null` for a gap, or the fields of any other result. */
type Entry =
  string | null | [ok: boolean, pass: boolean, name: string, ResultEvent["directive"], reason: string];

/** The reason of a gap, in Test::Builder's words. */
export const GAP_REASON = "incrementing test number";
// Small enough that a page's names are gone before the garbage collector would have to keep them.
const PAGE = 512;
// By default zlib clears a quarter of a megabyte for each page.
const QUICK = { level: 1, memLevel: 3, windowBits: 11, chunkSize: 4096 };

/** A hub's results, in order. Each full page is compressed, so that a long run stays light. */
export class Ledger {
  #pages: Uint8Array[] | undefined;
  #open: Entry[] = [];

  add(result: ResultEvent): void {
    if (this.#open.push(toEntry(result)) < PAGE) return;
    const packed = zlibLibrary().deflateRawSync(JSON.stringify(this.#open), QUICK);
    // Copied, since zlib returns a view of a far larger buffer.
    (this.#pages ??= []).push(new Uint8Array(packed));
    this.#open = [];
  }

  /** Forgets all but the first `count` results. */
  truncate(count: number): void {
    const [cut] = this.#pages?.splice(Math.floor(count / PAGE)) ?? [];
    this.#open = (cut ? unpack(cut) : this.#open).slice(0, count % PAGE);
  }

  /** Reads every result, with one page unpacked at a time. */
  map<Value>(read: (details: ResultDetails) => Value): Value[] {
    const readPage = (entries: Entry[]): Value[] => entries.map((entry) => read(toDetails(entry)));
    return (this.#pages ?? []).flatMap((page) => readPage(unpack(page))).concat(readPage(this.#open));
  }
}

function unpack(page: Uint8Array): Entry[] {
  return JSON.parse(zlibLibrary().inflateRawSync(page).toString()) as Entry[];
}

function toEntry(result: ResultEvent): Entry {
  const { pass, name = "", directive, reason, gap } = result;
  if (gap) return null;
  return pass && directive === "" ? name : [!isFailure(result), pass, name, directive, reason];
}

function toDetails(entry: Entry): ResultDetails {
  if (entry === null)
    return { ok: true, actualOk: undefined, name: undefined, type: "unknown", reason: GAP_REASON };
  const [ok, actualOk, name, type, reason] =
    typeof entry === "string" ? [true, true, entry, "" as const, ""] : entry;
  return { ok, actualOk, name, type, reason };
}
