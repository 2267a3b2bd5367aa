#!/usr/bin/env node
// As much of the `ponens` command as the case files and the benchmark use, on the engine for the web.

import { readFileSync, writeSync } from "node:fs";
import { parseArgs } from "node:util";
import { Ponens } from "../api/dist/index.js";

const options = { g: { type: "string", multiple: true }, t: { type: "string" }, q: { type: "boolean" }, iso: { type: "boolean" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const onOutput = (text, stream) => void writeSync(stream === "output" ? 1 : 2, text);
const ponens = await Ponens.load({ iso: values.iso, memoryLimit: 1 << 30, onOutput });
const read = (file) => readFileSync(file, "utf8");

// The engine has no files. So the runner's are handed to it as text, and a file that a directive loads is loaded before.
function withoutFiles(text) {
  const index = /case_runner_main\('\w+', '(.*)'\)/.exec(values.g.join())?.[1];
  if (index && text.includes("case_runner_main(System")) {
    const files = [index, ...[...read(index).matchAll(/'(.*?)'/g)].map((match) => match[1])];
    const facts = files.map((file) => `case_runner_file('${file}', [${[...read(file)].map((c) => c.codePointAt(0))}]).\n`);
    return text.replaceAll("open(File, read, In)", "case_runner_file(File, Codes), open_string(Codes, In)") + facts.join("");
  }
  return text.replace(/^:- (?:ensure_loaded|consult|use_module)\('((?:examples|tests)\/[^']*)'\)\./gm, (_, file) => {
    consult(file.endsWith(".pl") ? file : `${file}.pl`);
    return "";
  });
}

function consult(file) {
  for (const { text, severity } of ponens.consult(withoutFiles(read(file)), file)) {
    writeSync(2, `${text}\n`);
    if (severity === "error") process.exitCode = 1;
  }
}

try {
  positionals.forEach(consult);
  for (const goal of values.g) {
    const [answer] = ponens.query(`\\+ \\+ (${goal})`);
    if (!answer) process.exit(1);
  }
} catch (error) {
  if (error.kind !== "halted") console.error(error.message);
  process.exit(error.status ?? 2);
}
