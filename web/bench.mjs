// Times the classic programs under Node, on the engine for the web and on swipl-wasm.
//
//     web/build && cd web && npm install --no-save swipl-wasm && node bench.mjs
//
// It needs the Debian package gprolog-doc, which has the programs. Loading is not timed.

import { readFileSync } from "node:fs";
import SWIPL from "swipl-wasm";
import { Ponens } from "./api/dist/index.js";

const FOLDER = "/usr/share/doc/gprolog-doc/examples/ExamplesPl";
const ROUNDS = 3;

const read = (file) => readFileSync(file, "utf8");
const counts = /const ITERATIONS[^;]*/.exec(read("../benches/compare/groups.rs"))[0];
const shared = read(`${FOLDER}/common.pl`).replace(":- include(hook).", () => read("../benches/compare/hook.pl"));

function seconds(run) {
  const start = performance.now();
  if (!run()) throw new Error("The program fails");
  return (performance.now() - start) / 1000;
}

const ratios = [];
console.log("| program | N | Ponens | swipl-wasm | ratio |\n|---|--:|--:|--:|--:|");
for (const [, name, digits] of counts.matchAll(/\("(\w+)", ([\d_]+)\)/g)) {
  const count = Math.ceil(Number(digits.replaceAll("_", "")) / 5);
  // As in the native benchmark, chat_parser must not be taken to call string/1, and reducer needs lists of '.'/2.
  const text = read(`${FOLDER}/${name}.pl`).replace(/:- *include\(common\)\./, () => shared).replaceAll("string(", "input_words(");
  const ponens = await Ponens.load();
  ponens.consult(text);
  const peer = await SWIPL({ arguments: ["-q", "-O", ...(name === "reducer" ? ["--traditional"] : [])], print() {}, printErr() {} });
  peer.FS.writeFile("/program.pl", text);
  peer.prolog.call("consult('/program.pl')");
  const goal = `do_bench(${count})`;
  const best = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round += 1) {
    best[0] = Math.min(best[0], seconds(() => ponens.query(goal).next().value));
    best[1] = Math.min(best[1], seconds(() => peer.prolog.call(goal)));
  }
  ratios.push(best[1] / best[0]);
  console.log(`| ${name} | ${count} | ${best[0].toFixed(3)} | ${best[1].toFixed(3)} | ${ratios.at(-1).toFixed(2)} |`);
}
console.log(`| geometric mean | | | | ${Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length).toFixed(2)} |`);
