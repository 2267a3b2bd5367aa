/** The engine, away from the page, so that a query can be ended by ending the worker. */

import { Ponens, PonensError, type Answer, type Stream } from "../api/src/index.js";

/** How much one call may print, in characters. */
const MOST_OUTPUT = 100_000;

/** So many writes are sent at once. Later ones are gathered, lest they flood the page. */
const PROMPT_WRITES = 300;

let module: WebAssembly.Module;
let ponens: Ponens;
let answers: Iterator<Answer, undefined> | undefined;
let printed = { characters: 0, writes: 0, isMuted: false, unsent: "", sentAt: 0 };

const calls = {
  start(compiled: WebAssembly.Module): void {
    module = compiled;
  },
  async consult(program: string) {
    ponens = await Ponens.load({ module, onOutput });
    return ponens.consult(program);
  },
  /** The answers that are skipped have been shown before. */
  ask(goal: string, skipped: number): Answer | undefined {
    answers = ponens.query(goal);
    printed.isMuted = true;
    for (let count = 0; count < skipped; count += 1) answers.next();
    printed.isMuted = false;
    return calls.next();
  },
  next: (): Answer | undefined => answers?.next().value,
  why: (goal: string, answer: number) => ponens.why(goal, answer),
  whyNot: (goal: string) => ponens.whyNot(goal),
  checkSource: (source: string) => ponens.checkSource(source),
};

export type Calls = typeof calls;

export type Event =
  | { output: string; stream: Stream }
  | { result: unknown }
  | { failure: string; isFatal: boolean };

function send(event: Event): void {
  postMessage(event);
}

function flush(stream: Stream): void {
  if (printed.unsent) send({ output: printed.unsent, stream });
  printed.unsent = "";
  printed.sentAt = performance.now();
}

function onOutput(text: string, stream: Stream): "stop" | undefined {
  if (printed.isMuted) return undefined;
  if (stream === "error") flush("output");
  printed.unsent += text.slice(0, Math.max(0, MOST_OUTPUT - printed.characters));
  printed.characters += text.length;
  printed.writes += 1;
  if (stream === "error" || printed.writes < PROMPT_WRITES || performance.now() > printed.sentAt + 50) flush(stream);
  return printed.characters > MOST_OUTPUT ? "stop" : undefined;
}

function failure(error: unknown): Event {
  const kind = error instanceof PonensError ? error.kind : "crashed";
  if (kind !== "crashed" && printed.characters > MOST_OUTPUT) {
    return { failure: `Stopped: it has printed more than ${MOST_OUTPUT.toLocaleString("en")} characters.`, isFatal: false };
  }
  const message = error instanceof Error ? error.message : String(error);
  return { failure: message.charAt(0).toUpperCase() + message.slice(1), isFatal: kind === "crashed" };
}

addEventListener("message", async ({ data: [name, given] }: MessageEvent<[keyof Calls, never[]]>) => {
  printed = { characters: 0, writes: 0, isMuted: false, unsent: "", sentAt: 0 };
  const call = calls[name] as (...given: never[]) => unknown;
  const outcome = await (async () => ({ result: await call(...given) }))().catch(failure);
  flush("output");
  if (name !== "start") send(outcome);
});
