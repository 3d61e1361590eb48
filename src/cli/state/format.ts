import { decodeText } from "../decode.js";
import { yamlLibrary } from "../../platform/lazy-modules.js";
import { withQuietYaml } from "../../tap/quiet-yaml.js";
import { showBrief } from "../../text/show.js";

const FILE_NUMBERS = ["generation", "last_run_time"] as const;
const TEST_NUMBERS = [
  "elapsed",
  "gen",
  "last_fail_time",
  "last_pass_time",
  "last_result",
  "last_run_time",
  "last_todo",
  "mtime",
  "seq",
  "total_failures",
  "total_passes",
] as const;

/** What is remembered of one test file. docs/reference/command.md describes each field. */
export type TestState = Partial<Record<(typeof TEST_NUMBERS)[number], number>>;

/** The content of a state file. Keys that are not named here are carried along. */
export interface State extends Partial<Record<(typeof FILE_NUMBERS)[number], number>> {
  tests: Map<string, TestState>;
}

/** Reads prove's state format, and throws the reason if the bytes are not that. */
export function parseState(bytes: Uint8Array): State {
  const text = decodeText(bytes).replace(/\r\n?/g, "\n").trimEnd();
  // Most prefixes of a state file are valid YAML: only its last line shows that it is whole.
  if (!text.endsWith("\n...")) throw new Error('it does not end with the line "..."');
  // A name in another encoding would match no file, and its failure would be forgotten.
  if (text.includes("\ufffd")) throw new Error("it is not UTF-8");

  // With the failsafe schema every scalar is a string, as it is to prove: a test may be named 010 or null.
  const options = { schema: "failsafe", uniqueKeys: false, logLevel: "error", prettyErrors: false } as const;
  const data = withQuietYaml((): unknown => yamlLibrary().parse(requoteNames(text), options));
  const top = mapping("the file", data);
  if ((top.version ?? "1") !== "1") throw new Error(`its version is ${showBrief(top.version)}, not 1`);

  const tests = Object.entries(mapping("tests", top.tests)).map(
    ([name, test]) => [name, withNumbers(mapping(name, test), TEST_NUMBERS)] as const,
  );
  return { ...withNumbers(top, FILE_NUMBERS), tests: new Map(tests) };
}

/** Writes the subset of YAML that prove reads. */
export function formatState(state: State): string {
  const { Scalar, stringify } = yamlLibrary();
  // prove reads a name with a space, or one that starts with a dot, only between double quotes.
  const tests = [...state.tests].map(([name, test]) => {
    const key = Object.assign(new Scalar(name), /^\w[\w./-]*$/.test(name) ? {} : { type: "QUOTE_DOUBLE" });
    return [key, test] as const;
  });
  const content = { ...state, tests: new Map(tests), version: 1 };
  return `---\n${stringify(content, { sortMapEntries: true, lineWidth: 0, aliasDuplicateObjects: false })}...\n`;
}

/** prove leaves names such as `t/a:` bare and doubles only the first quote in `'it's Al's.t'`, which is not YAML. */
function requoteNames(text: string): string {
  return text.replace(/^ {2}(?:'(.*)'|(\w\S*)):$/gm, (_line, quoted: string | undefined, bare: string) => {
    return `  ${JSON.stringify(quoted?.replace("''", "'") ?? bare)}:`;
  });
}

function mapping(subject: string, value: unknown): Record<string, unknown> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return { ...value };
  throw new Error(`${subject} should hold keys and values, but holds ${showBrief(value)}`);
}

function withNumbers(record: Record<string, unknown>, keys: readonly string[]): object {
  for (const key of keys) {
    const text = record[key];
    if (text === undefined || text === "~") record[key] = undefined;
    else if (typeof text === "string" && text !== "" && Number.isFinite(Number(text)))
      record[key] = Number(text);
    else throw new Error(`${key} should be a number, but is ${showBrief(text)}`);
  }
  return record;
}
