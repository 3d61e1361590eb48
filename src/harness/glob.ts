import { UsageError } from "../text/usage.js";

const TOKEN = /\*\*|\\.|[^]/gu;
const WILDCARDS: Record<string, string> = { "**": ".*", "*": "[^/]*", "?": "[^/]" };

/**
 * A test for whole paths. It follows prove, not a shell: `**` crosses folders wherever it stands, `*` and `?` do
 * not, `{a,b}` is either, `\` quotes the next character, and brackets are ordinary characters.
 */
export function globPattern(glob: string, flags = ""): RegExp {
  let open = 0;
  const source = glob.replace(TOKEN, (token) => {
    if (token === "{") open++;
    else if (token === "}" && open > 0) return (open--, ")");
    else if (token === "," && open > 0) return "|";
    return token === "{" ? "(?:" : (WILDCARDS[token] ?? literal(token.replace(/^\\(?=.)/, "")));
  });
  if (open > 0) throw new UsageError(`A { is never closed in the pattern ${glob}.`);
  return new RegExp(`^${source}$`, `s${flags}`);
}

function literal(character: string): string {
  return character.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
}
