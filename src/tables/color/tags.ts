import { stripColor } from "../../text/color.js";

/** The colours in force: of the text, and of its background. */
type Colors = [text: string, background: string];

const NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
// eslint-disable-next-line no-control-regex
const STYLE = /\x1b\[([\d;]*)m/;

/**
 * Writes colour codes as tags, such as `<red>5</red>`, and drops every other code. Equal looks give equal tags,
 * however a library spells them. No tag spans lines, so that each line of a diff can be read alone.
 */
export function tagColors(text: string): string {
  const runs: { tag: string; text: string }[] = [];
  let colors: Colors = ["", ""];
  for (const [index, part] of text.split(STYLE).entries()) {
    if (index % 2 === 1) colors = apply(part.split(";").map(Number), colors);
    if (index % 2 === 1 || part === "") continue;
    const tag = [colors[0], colors[1] && `on ${colors[1]}`].filter(Boolean).join(" ");
    const last = runs.at(-1);
    if (last?.tag === tag) last.text += stripColor(part);
    else runs.push({ tag, text: stripColor(part) });
  }
  return runs
    .map(({ tag, text }) => (tag ? text.replace(/[^\r\n]+/g, (line) => `<${tag}>${line}</${tag}>`) : text))
    .join("");
}

function apply(codes: number[], before: Colors): Colors {
  let colors: Colors = [...before];
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    const [decade, digit] = [Math.floor(code / 10), code % 10];
    if (code === 0) colors = ["", ""];
    if (![3, 4, 9, 10].includes(decade)) continue;
    const name =
      digit === 8 ? `color ${codes.splice(0, codes.shift() === 5 ? 1 : 3).join(",")}` : NAMES[digit];
    colors[decade === 3 || decade === 9 ? 0 : 1] = name ? (decade > 4 ? `bright ${name}` : name) : "";
  }
  return colors;
}
