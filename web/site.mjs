// Puts the page, its worker, the engine and the project's examples into dist/.

import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const FIRST = { name: "stlc.pl", query: "type([], lam(f, lam(x, app(var(f), var(x)))), Type)" };

const read = (name) => readFileSync(`../${name}`, "utf8");

// An example's first comment has the command that runs it, and so its query or its source file.
function example(name) {
  const program = read(`examples/${name}`);
  const command = /^%\s+ponens \S+ (.*)/m.exec(program)?.[1] ?? "";
  const goal = /^-[eg] (?:"(.*)"|'(.*)'|(\S+))/.exec(command)?.slice(1).find(Boolean);
  const source = /^-- .*?(examples\/\S+)$/.exec(command)?.[1];
  if (!goal && !(source && existsSync(`../${source}`))) return [];
  return [{ name, program, query: name === FIRST.name ? FIRST.query : (goal ?? ""), source: source ? read(source) : "" }];
}

const names = readdirSync("../examples", { recursive: true }).map((name) => name.replaceAll("\\", "/"));
const rank = (name) => `${Number(name !== FIRST.name)}${Number(name.includes("/"))}${name}`;
const examples = names.filter((name) => name.endsWith(".pl")).sort((a, b) => (rank(a) < rank(b) ? -1 : 1)).flatMap(example);

await build({
  entryPoints: ["page/main.ts", "page/worker.ts", "page/style.css"],
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
});
writeFileSync("dist/examples.json", JSON.stringify(examples));
cpSync("page/index.html", "dist/index.html");
cpSync("api/dist/ponens.wasm", "dist/ponens.wasm");
