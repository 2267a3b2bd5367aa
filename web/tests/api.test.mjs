import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { Ponens } from "../api/dist/index.js";

const RULES = "nat(z).\nnat(s(N)) :- nat(N).\n";

test("answers come one at a time, with derivations and blame", async () => {
  const ponens = await Ponens.load();
  assert.deepEqual(ponens.consult(RULES), []);
  const [first, second] = ponens.query("nat(N)");
  assert.deepEqual([first.text, second.bindings, second.isLast], ["N = z", { N: "s(z)" }, false]);
  assert.deepEqual(ponens.why("nat(N)", 2), { goal: "nat(s(z))", line: 2, premises: [{ goal: "nat(z)", line: 1, premises: [] }] });
  assert.match(ponens.whyNot("nat(s(a))"), /✗ nat\(a\)/);
  assert.deepEqual([...ponens.query("X = f(X)")], []);
});

test("mistakes have places, and errors leave the machine usable", async () => {
  const ponens = await Ponens.load({ memoryLimit: 16 << 20 });
  const [{ severity, line, column, marked }] = ponens.consult("a.\nb(Lone).\nloop :- loop, a.");
  assert.deepEqual([severity, line, column, marked], ["warning", 2, 3, "Lone"]);
  for (const [goal, kind] of [["loop", "exception"], ["a(", "exception"], ["open(f, read, _)", "exception"], ["halt", "halted"]]) {
    assert.throws(() => [...ponens.query(goal)], { name: "PonensError", kind });
  }
  assert.equal([...ponens.query("X is 2 ** 100")][0].text, "X = 1267650600228229401496703205376");
});

test("a later call ends a query", async () => {
  const ponens = await Ponens.load();
  const answers = ponens.query("member(X, [a, b])");
  answers.next();
  ponens.consult("a.");
  assert.throws(() => answers.next(), /ended/);
});

test("the packed package works in Node", () => {
  const cwd = mkdtempSync(join(tmpdir(), "ponens-"));
  const run = (command, ...given) => execFileSync(command, given, { cwd, encoding: "utf8" }).trim();
  run("npm", "install", "--offline", "--prefix", cwd, `./${run("npm", "pack", "--silent", join(import.meta.dirname, "../api"))}`);
  const script = `import { Ponens } from "ponens"; console.log([...(await Ponens.load()).query("succ(1, X)")][0].text)`;
  assert.equal(run("node", "--input-type=module", "--eval", script), "X = 2");
  rmSync(cwd, { recursive: true });
});
