/** What has been asked and answered. */

import type { Derivation, Stream } from "../api/src/index.js";
import { button, element } from "./dom.js";

const MOST_ENTRIES = 500;

/** A derivation starts out folded below this depth. */
const OPEN_DEPTH = 6;

export class Transcript {
  readonly #list: HTMLElement;
  readonly #goTo: (line: number) => void;

  constructor(list: HTMLElement, goTo: (line: number) => void) {
    this.#list = list;
    this.#goTo = goTo;
  }

  /** At the end, or else after `previous`. */
  add(entry: HTMLElement, previous?: HTMLElement): HTMLElement {
    if (previous) previous.after(entry);
    else this.#list.append(entry);
    if (this.#list.childElementCount > MOST_ENTRIES) this.#list.firstElementChild?.remove();
    entry.scrollIntoView({ block: "nearest" });
    return entry;
  }

  /** In which each `program.pl:12` leads to that line. */
  text(text: string, className: string): HTMLElement {
    const parts = text.trimEnd().split(/(program\.pl:\d+)/, 2000);
    const linked = parts.map((part, index) => (index % 2 ? this.#place(part, Number(part.split(":")[1])) : part));
    return element("pre", className, ...linked);
  }

  print(text: string, stream: Stream): void {
    const className = stream === "error" ? "printed error" : "printed";
    const last = this.#list.lastElementChild;
    if (last?.className === className) last.append(text);
    else this.add(element("pre", className, text));
    this.#list.scrollTop = this.#list.scrollHeight;
  }

  /** Links the places in what has just been printed, and gives its text. */
  finishPrinting(): string {
    const last = this.#list.lastElementChild;
    if (!last?.classList.contains("printed")) return "";
    const text = last.textContent ?? "";
    last.replaceWith(this.text(text, last.className.replace("printed", "output")));
    return text;
  }

  derivation(root: Derivation, previous: HTMLElement): void {
    const drawing = this.add(element("div", "derivation", this.#rule(root, 0)), previous);
    drawing.scrollLeft = (drawing.scrollWidth - drawing.clientWidth) / 2;
  }

  #rule({ goal, line, premises }: Derivation, depth: number): HTMLElement {
    const above = element("div", "premises");
    const conclusion = element(premises.length ? "button" : "span", "conclusion", goal);
    const unfold = (isOpen: boolean): void => {
      conclusion.setAttribute("aria-expanded", String(isOpen));
      above.replaceChildren(...(isOpen ? premises.map((premise) => this.#rule(premise, (depth + 1) % OPEN_DEPTH)) : []));
    };
    if (premises.length) {
      unfold(depth < OPEN_DEPTH - 1);
      conclusion.addEventListener("click", () => unfold(!above.firstChild));
    }
    const label = line === null ? [] : [this.#place(String(line), line)];
    return element("div", line === null && !premises.length ? "rule" : "rule proved", above, conclusion, ...label);
  }

  #place(label: string, line: number): HTMLElement {
    const link = button(label, () => this.#goTo(line), "place");
    link.title = `Go to line ${line}`;
    return link;
  }
}
