/** Running queries, and explaining their outcomes. */

import type { Answer } from "../api/src/index.js";
import { button, element } from "./dom.js";
import type { Editor, Mark } from "./editor.js";
import { Runner } from "./runner.js";
import type { Transcript } from "./transcript.js";

interface Query {
  goal: string;
  /** The text that it was asked of. */
  program: string;
  answers: number;
}

export class Session {
  readonly #runner = new Runner((text, stream) => this.transcript.print(text, stream));
  #isBusy = false;
  /** The query that the worker can go on with. */
  #open: Query | undefined;
  #nextButton: HTMLButtonElement | undefined;

  constructor(
    private readonly program: Editor,
    private readonly transcript: Transcript,
    private readonly showBusy: (isBusy: boolean) => void,
  ) {}

  ask(goal: string): void {
    const query = { goal, program: this.program.text, answers: 0 };
    void this.#perform(`?- ${goal}`, query.program, () => this.#advance(query));
  }

  /** Whether there was another answer to look for. */
  next(): boolean {
    const pending = this.#nextButton;
    pending?.click();
    return pending !== undefined;
  }

  checkSource(source: Editor): void {
    void this.#perform("Check", this.program.text, async () => {
      const isSound = await this.#runner.call("checkSource", source.text);
      const printed = this.transcript.finishPrinting();
      source.mark(isSound ? [] : caretMarks(printed));
    });
  }

  stop(): void {
    if (this.#isBusy) this.#runner.stop();
  }

  async #perform(title: string | undefined, program: string, work: () => Promise<void>): Promise<void> {
    if (this.#isBusy) return;
    this.showBusy((this.#isBusy = true));
    if (title !== undefined) {
      this.#dropNext();
      this.#open = undefined;
      this.transcript.add(element("pre", "asked", title));
    }
    try {
      await this.#load(program);
      await work();
    } catch (error) {
      this.#open = undefined;
      this.transcript.finishPrinting();
      this.transcript.add(this.transcript.text((error as Error).message, "error"));
    }
    this.showBusy((this.#isBusy = false));
  }

  /** A changed program gets a new machine, so that nothing of the old one is left. */
  async #load(program: string): Promise<void> {
    if (this.#runner.program === program) return;
    this.#runner.stop();
    this.#open = undefined;
    const diagnostics = await this.#runner.call("consult", program);
    this.#runner.program = program;
    this.transcript.finishPrinting();
    if (program === this.program.text) this.program.mark(diagnostics.filter(({ file }) => file === "program.pl"));
    for (const { text, severity } of diagnostics.slice(0, 20)) {
      this.transcript.add(this.transcript.text(text, severity === "error" ? "drawing error" : "drawing remark"));
    }
  }

  async #advance(query: Query): Promise<void> {
    const answer = await (this.#open === query ? this.#runner.call("next") : this.#runner.call("ask", query.goal, query.answers));
    this.#open = query;
    this.transcript.finishPrinting();
    if (answer) return this.#show(query, answer);
    const row = element("div", "answer", element("pre", "", "false."));
    if (query.answers === 0) {
      row.append(this.#explainer("Why not?", query, async () => {
        this.transcript.add(this.transcript.text(await this.#runner.call("whyNot", query.goal), "drawing"), row);
      }));
    }
    this.transcript.add(row);
  }

  #show(query: Query, { text, isLast }: Answer): void {
    const number = (query.answers += 1);
    const row = element("div", "answer", element("pre", "", isLast ? `${text}.` : `${text} ;`));
    row.append(this.#explainer("Why?", query, async () => {
      const derivation = await this.#runner.call("why", query.goal, number);
      if (!derivation) throw new Error("The query has no such answer when it is run again.");
      this.transcript.derivation(derivation, row);
    }));
    if (!isLast) {
      this.#nextButton = button("Next answer", () => {
        if (this.#isBusy) return;
        this.#dropNext();
        void this.#perform(undefined, query.program, () => this.#advance(query));
      });
      row.append(this.#nextButton);
    }
    this.transcript.add(row);
  }

  #explainer(label: string, query: Query, explain: () => Promise<void>): HTMLButtonElement {
    const made = button(label, () => void this.#perform(undefined, query.program, async () => {
      this.#open = undefined;
      await explain();
      made.remove();
    }));
    return made;
  }

  #dropNext(): void {
    this.#nextButton?.remove();
    this.#nextButton = undefined;
  }
}

/** The place and the carets of the error that a language's checker has printed. */
function caretMarks(printed: string): Mark[] {
  const found = /^Line (\d+), column (\d+): (.*)\n.*\n *(\^+)/m.exec(printed);
  if (!found) return [];
  return [{ severity: "error", line: Number(found[1]), column: Number(found[2]), message: found[3], marked: found[4] }];
}
