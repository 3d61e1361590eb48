/** The environment in which `sh`, `cat` and `mkfifo` are found, whatever a test has done to the PATH. */
export function toolEnvironment(): { PATH: string } {
  return { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` };
}

/** A text as one word of a shell command. */
export function quote(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
