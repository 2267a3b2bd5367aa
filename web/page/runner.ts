/** The page's end of the worker. */

import type { Stream } from "../api/src/index.js";
import type { Calls, Event } from "./worker.js";

export class Runner {
  /** The program that the worker has loaded. */
  program: string | undefined;

  readonly #onOutput: (text: string, stream: Stream) => void;
  #module = compile();
  #worker: Worker | undefined;
  #pending: { resolve(result: unknown): void; reject(reason: Error): void } | undefined;

  constructor(onOutput: (text: string, stream: Stream) => void) {
    this.#onOutput = onOutput;
    // A failure is reported at the first call.
    this.#module.catch(() => undefined);
  }

  call<Name extends keyof Calls>(name: Name, ...given: Parameters<Calls[Name]>): Promise<Awaited<ReturnType<Calls[Name]>>> {
    return new Promise((resolve, reject) => {
      const pending = (this.#pending = { resolve: resolve as (result: unknown) => void, reject });
      this.#module.then(
        (module) => pending === this.#pending && (this.#worker ??= this.#start(module)).postMessage([name, given]),
        (cause: unknown) => {
          this.#module = compile();
          this.stop(`The engine could not be loaded (${String(cause)}).`);
        },
      );
    });
  }

  /** Ends the call in progress, and gives back all the memory of the machine. */
  stop(reason = "Stopped."): void {
    this.#worker?.terminate();
    this.#pending?.reject(new Error(reason));
    this.#worker = this.#pending = this.program = undefined;
  }

  #start(module: WebAssembly.Module): Worker {
    const worker = new Worker("worker.js", { type: "module" });
    worker.addEventListener("error", () => this.stop("The engine could not be started."));
    worker.addEventListener("message", ({ data }: MessageEvent<Event>) => {
      if (worker !== this.#worker) return;
      if ("output" in data) this.#onOutput(data.output, data.stream);
      else if ("result" in data) this.#pending?.resolve(data.result);
      else if (data.isFatal) this.stop(data.failure);
      else this.#pending?.reject(new Error(data.failure));
    });
    worker.postMessage(["start", [module]]);
    return worker;
  }
}

async function compile(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await (await fetch("ponens.wasm")).arrayBuffer());
}
