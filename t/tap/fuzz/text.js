import fc from "fast-check";

const PIECES = [
  ..."# \\ \\\\ \\# { } - --- ... 1..0 1..9 7 a é 😀 ok SKIP TODO time=1ms Subtest: [ ] : &a *a ' \"".split(
    " ",
  ),
  ...[" ", "  ", "    ", " # SKIP", " # TODO", "& SKIP", "not ok", "Bail out!", "pragma +strict"],
  ...[
    "\n",
    "\nok 1",
    "\r",
    "\r\n",
    "\u2028",
    "\x85",
    "\t",
    "\0",
    "\uFEFF",
    "\x1b",
    "\x1b[",
    "\x1b[31m",
    "\x9b",
  ],
];

/** Text made mostly of what means something in TAP, in YAML or to a terminal. */
export const hostileText = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...PIECES), weight: 8 },
      fc.string({ unit: "binary", maxLength: 2 }),
    ),
    {
      maxLength: 6,
    },
  )
  .map((pieces) => pieces.join(""));
