/** The bugs that each small tool can be given. */
export const BUGS = [
  "a wrong verdict",
  "negating twice",
  "a throw in place of a failure",
  "a reworded message",
  "swapped colours",
  "a wrong actual",
];

/** What the small tools have in common: how each bug changes a verdict, a message or a value. */
export function seed(bug) {
  if (bug !== undefined && !BUGS.includes(bug)) throw new Error(`There is no bug "${bug}".`);
  const pick = (name, faulty, sound) => (bug === name ? faulty : sound);
  return {
    verdict: (sound, faulty) => pick("a wrong verdict", faulty, sound),
    negation: (pass, negated) => pick("negating twice", pass !== negated, pass),
    throws: (fails) => bug === "a throw in place of a failure" && fails,
    words: (sound, faulty) => pick("a reworded message", faulty, sound),
    colors: (red, green) => pick("swapped colours", [green, red], [red, green]),
    actual: (sound, faulty) => pick("a wrong actual", faulty, sound),
  };
}
