// XML 1.0 has no way to write these, not even as references. With the u flag, only lone surrogates match.
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Any text as XML content. A character that XML forbids is spelt out, as in `\u0000`. */
export function xmlText(text: string): string {
  return escape(text, /[&<>\r]/g);
}

/** A start tag without its `>`. */
export function openTag(name: string, attributes: Record<string, string | number>): string {
  // A reader turns a literal tab or newline in an attribute into a space.
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escape(String(value), /[&<>"\t\n\r]/g)}"`,
  );
  return `<${name}${pairs.join("")}`;
}

/** A whole element that holds only text. */
export function element(name: string, attributes: Record<string, string>, text = ""): string {
  return `${openTag(name, attributes)}${text === "" ? "/>" : `>${xmlText(text)}</${name}>`}`;
}

/** Spells out each character that XML forbids. */
export function spellForbidden(text: string): string {
  return text.replace(
    FORBIDDEN,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function escape(text: string, special: RegExp): string {
  return spellForbidden(text).replace(
    special,
    (character) => NAMED[character] ?? `&#${character.charCodeAt(0)};`,
  );
}
