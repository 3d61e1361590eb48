// The margin, which may hold TAP's "#"; the call; and what opens the error's properties or leads to the next error.
const FRAME_LINE = /^((?:\s*#)?\s+)(at )?(\S.*?)( \{|,)?(\r?)$/;
// node:test and node-tap write the frames of such a YAML block without "at".
const STACK_BLOCK = /^((?:\s*#)?\s*)stack: [|>][-+]?\r?$/;
const FUNCTION_NAME = /^(?:async |new )?(?:(?:\S*\.)?[gs]et |bound )?[^\s:]+(?: \[as [^\]]+\])?$/;
const METHOD_NAME = /^(?:new \S|(?:async )?[^\s.]+\.\S)/;
const NODE_CALL = /^(?:([^\s(][^(]*) \(node:[^()]+:\d+\)|(?:async )?node:\S+:\d+)$/;
const ENGINE_LINE =
  /^(?:async Promise\.\w+ \(index \d+\)|\.\.\. \d+ lines? matching cause stack trace \.\.\.)$/;
const BUILT_IN_CALL = /^(.+) \(<anonymous>\)$/;
const FILELESS_CALL = /^(?:.+ \()?(?:eval at .+|wasm:\S+|<anonymous>:\w+:\w+|native|unknown location)\)?$/;
// An absolute path may hold spaces and brackets. A relative one is known by a separator or an extension.
const PATH = String.raw`(?:file:|[\\/]|[A-Za-z]:[\\/]).*?|[^\s()]*(?:[\\/]|\.[A-Za-z])[^\s()]*?`;
const FILE_CALL = new RegExp(
  String.raw`^(?:(?:async )?(${PATH}):\d+(?::\d+)?|(?:(?!: ).)+? \((${PATH}):\d+(?::\d+)?\))$`,
);

/** Where the code of a printed stack frame is. With no `file` and not `inNode`, it was made by `eval` or the like. */
export interface FrameSource {
  /** Whether it is Node's own, or the engine's. */
  inNode: boolean;
  /** A path or a `file:` URL, as it is printed. */
  file?: string | undefined;
}

/** The text without the stack frames that `unwanted` picks. A line that only looks a little like one stays. */
export function dropFrames(text: string, unwanted: (source: FrameSource) => boolean): string {
  const kept: string[] = [];
  let blockMargin = Infinity;
  for (const line of text.split("\n")) {
    const [, margin = "", at, call = "", tail, cr = ""] = FRAME_LINE.exec(line) ?? [];
    if (margin.length <= blockMargin && call !== "") blockMargin = Infinity;
    const source = sourceOf(call, at !== undefined || margin.length > blockMargin);
    if (!source || !unwanted(source)) kept.push(line);
    else if (tail) kept.push((kept.pop() ?? "").replace(/\r$/, "") + tail + cr);
    blockMargin = STACK_BLOCK.exec(line)?.[1]?.length ?? (/^[^\s#]/.test(line) ? Infinity : blockMargin);
  }
  return kept.join("\n");
}

// Where nothing says that a stack is being printed, the function's name has to say so.
function sourceOf(call: string, inStack: boolean): FrameSource | undefined {
  if (ENGINE_LINE.test(call)) return { inNode: true };
  const inNode = NODE_CALL.exec(call);
  if (inNode) return inStack || FUNCTION_NAME.test(inNode[1] ?? "anonymous") ? { inNode: true } : undefined;
  const builtIn = BUILT_IN_CALL.exec(call)?.[1];
  if (builtIn !== undefined) {
    return FUNCTION_NAME.test(builtIn) && (inStack || METHOD_NAME.test(builtIn))
      ? { inNode: true }
      : undefined;
  }
  if (!inStack) return undefined;
  if (FILELESS_CALL.test(call)) return { inNode: false };
  const [, bare, named] = FILE_CALL.exec(call) ?? [];
  const file = bare ?? named;
  return file === undefined ? undefined : { inNode: false, file };
}
