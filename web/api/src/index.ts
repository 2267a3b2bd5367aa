/** Ponens for JavaScript. Calls run to their end, so a page makes them from a worker. */

import { Engine, type OutputHandler } from "./engine.js";

export { PonensError, type FailureKind, type OutputHandler, type Stream } from "./engine.js";

export interface Options {
  /** The compiled `ponens.wasm`. By default, that is read from beside this file. */
  module?: WebAssembly.Module;
  iso?: boolean;
  /** In bytes. The default is 256 MiB. */
  memoryLimit?: number;
  /** Gets what programs write, a line at a time. Without it, that is dropped. */
  onOutput?: OutputHandler;
}

export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  file: string | null;
  /** Both count from 1, and the column counts characters. */
  line: number | null;
  column: number | null;
  /** The source text that is meant. */
  marked: string | null;
  /** All of it, as the command prints it. */
  text: string;
}

export interface Answer {
  /** As the prompt writes it, without the full stop. */
  text: string;
  /** The text of each bound variable's value. */
  bindings: Record<string, string>;
  /** Whether no choice is left. */
  isLast: boolean;
}

export interface Derivation {
  goal: string;
  /** The line of the clause that proves the goal, if one of the program's does. */
  line: number | null;
  premises: Derivation[];
}

type Outline = [text: string, label: string, kind: string, children: Outline[]];

/** A machine, with no access to files. It runs one query at a time: any other call ends the query. */
export class Ponens {
  readonly #engine: Engine;
  #turn = 0;

  private constructor(engine: Engine) {
    this.#engine = engine;
  }

  static async load(options: Options = {}): Promise<Ponens> {
    const { iso = false, memoryLimit = 256 << 20, onOutput = () => undefined } = options;
    const engine = await Engine.start(options.module ?? (await compile()), onOutput);
    engine.request({ do: "start", iso, memoryLimit });
    return new Ponens(engine);
  }

  /** Loads a program in place of what had this name. Its good clauses load even if it has errors. */
  consult(text: string, name = "program.pl"): Diagnostic[] {
    this.#turn += 1;
    return (this.#engine.request({ do: "consult", name, text }) as { diagnostics: Diagnostic[] }).diagnostics;
  }

  /** Finds each answer when it is asked for. An uncaught error is thrown as a `PonensError`. */
  *query(goal: string): Generator<Answer, undefined> {
    type Values = { Text: string; IsLast: string; Pairs: [string, string][] };
    for (const { Text, IsLast, Pairs } of this.#solve<Values>("'$answer'(Input, Text, IsLast, Pairs)", goal)) {
      yield { text: Text, bindings: Object.fromEntries(Pairs), isLast: IsLast === "true" };
    }
  }

  /** Runs the goal again, and gives the derivation of its answer with this number. */
  why(goal: string, answer = 1): Derivation | undefined {
    const [found] = this.#solve<{ Outline: Outline }>(`'$outline'(Input, ${Math.trunc(answer)}, Outline)`, goal);
    return found && derivation(found.Outline);
  }

  /** Runs the goal again, and says which premise is to blame if it fails. */
  whyNot(goal: string): string {
    const [found] = this.#solve<{ Text: string }>("'$why_not_text'(Input, Text)", goal);
    return found.Text;
  }

  /** Prints what the command of a declared language would for this source, and tells whether it is sound. */
  checkSource(source: string): boolean {
    const goal = "once(language:checker(_M, _Sort, _Goal)), language:check_text(_Sort, _M:_Goal, Input)";
    const [found] = this.#solve(`\\+ \\+ (${goal})`, source);
    return found !== undefined;
  }

  *#solve<Values>(goal: string, input: string): Generator<Values, undefined> {
    const turn = (this.#turn += 1);
    this.#engine.request({ do: "query", goal, input });
    try {
      while (turn === this.#turn) {
        const { values } = this.#engine.request({ do: "next" }) as { values: Values | null };
        if (!values) return;
        yield values;
      }
      throw new Error("A later call has ended this query");
    } finally {
      if (turn === this.#turn) this.#engine.request({ do: "end" });
    }
  }
}

function derivation([goal, label, , children]: Outline): Derivation {
  const line = /(?:^|:)(\d+)$/.exec(label);
  return { goal, line: line && Number(line[1]), premises: children.map(derivation) };
}

async function compile(): Promise<WebAssembly.Module> {
  const url = new URL("ponens.wasm", import.meta.url);
  if (url.protocol !== "file:") return WebAssembly.compile(await (await fetch(url)).arrayBuffer());
  // A bundler for browsers must not see this name.
  const files = "node:fs/promises";
  const { readFile } = (await import(files)) as { readFile(url: URL): Promise<BufferSource> };
  return WebAssembly.compile(await readFile(url));
}
