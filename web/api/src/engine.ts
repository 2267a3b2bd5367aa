/** The WebAssembly instance, and its requests and replies. */

export type Stream = "output" | "error";

/** Returning `"stop"` interrupts the query. */
export type OutputHandler = (text: string, stream: Stream) => "stop" | undefined;

/** After `crashed`, the machine cannot be used again. After any other, it can. */
export type FailureKind = "exception" | "halted" | "interrupted" | "crashed";

export class PonensError extends Error {
  override readonly name = "PonensError";

  constructor(
    message: string,
    readonly kind: FailureKind,
    /** What `halt/1` was given. */
    readonly status: number | null = null,
  ) {
    super(message);
  }
}

interface Exports {
  memory: WebAssembly.Memory;
  buffer(length: number): number;
  serve(): void;
}

interface Failure {
  error?: { kind: FailureKind; message: string; status: number | null };
}

export class Engine {
  #exports!: Exports;
  #reply = "";
  #hasCrashed = false;

  static async start(module: WebAssembly.Module, onOutput: OutputHandler): Promise<Engine> {
    const engine = new Engine();
    // A character may be split between two writes, so each channel keeps its decoder.
    const decoders = [0, 1, 2].map(() => new TextDecoder("utf-8", { ignoreBOM: true }));
    const emit = (channel: number, start: number, length: number): boolean => {
      const bytes = new Uint8Array(engine.#exports.memory.buffer, start, length);
      const text = decoders[channel].decode(bytes, { stream: true });
      if (channel === 0) engine.#reply = text;
      return channel > 0 && onOutput(text, channel === 1 ? "output" : "error") === "stop";
    };
    const now = (): number => performance.timeOrigin + performance.now();
    const instance = await WebAssembly.instantiate(module, { ponens: { emit, now } });
    engine.#exports = instance.exports as unknown as Exports;
    return engine;
  }

  request(message: object): unknown {
    if (this.#hasCrashed) throw new PonensError("This machine has crashed", "crashed");
    // The engine takes no lone surrogate.
    const bytes = new TextEncoder().encode(JSON.stringify(message, (_, value: unknown) =>
      typeof value === "string" ? value.toWellFormed() : value));
    try {
      const start = this.#exports.buffer(bytes.length);
      new Uint8Array(this.#exports.memory.buffer).set(bytes, start);
      this.#exports.serve();
    } catch (cause) {
      this.#hasCrashed = true;
      throw new PonensError(`The engine has stopped, most likely for lack of memory (${String(cause)})`, "crashed");
    }
    const reply = JSON.parse(this.#reply) as Failure;
    if (reply.error) throw new PonensError(reply.error.message, reply.error.kind, reply.error.status);
    return reply;
  }
}
