import { checkTest, doneTesting, pass, testPass, testTest } from "proofmark";

const declares = (declared, name) => () => [testPass(declared), pass(name), testTest()];

checkTest(declares("a\nok 5", "a\nok 5"), { ok: true }, "a name's later lines are declared too");
checkTest(declares("a\nok", "a\nok 5"), { ok: false }, "and only the result's own number is free");

doneTesting();
