import test from "tape";

const size = Number(process.argv[2]);
test("many", (t) => {
  for (let n = 0; n < size; n++) t.is(n, n, "same");
  t.end();
});
