/** The two editors. */

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Diagnostic } from "../api/src/index.js";

export type Mark = Pick<Diagnostic, "severity" | "message" | "line" | "column" | "marked">;

const TOKENS: [RegExp, string | null][] = [
  [/^%.*/, "comment"],
  [/^(0'(\\.|''|.)|\d[\w']*(\.\d+)?)/, "number"],
  [/^("(\\.|[^"\\])*"?|'(\\.|[^'\\])*'?|`(\\.|[^`\\])*`?)/, "string"],
  [/^[\p{Lu}_][\p{L}\p{N}_]*/u, "variableName"],
  [/^\p{L}[\p{L}\p{N}_]*/u, null],
  [/^(:-|-->|=>|::=|\\\+|!)/, "keyword"],
];

function token(stream: StringStream, state: { isInComment: boolean }): string | null {
  if (state.isInComment || stream.match("/*")) {
    state.isInComment = !stream.match(/^.*?\*\//);
    if (state.isInComment) stream.skipToEnd();
    return "comment";
  }
  if (stream.sol() && stream.match(/^\p{Ll}[\p{L}\p{N}_]*/u)) return "heading";
  const found = TOKENS.find(([pattern]) => stream.match(pattern));
  if (!found) stream.next();
  return found?.[1] ?? null;
}

export const prolog: Extension = [
  StreamLanguage.define({ token, startState: () => ({ isInComment: false }), languageData: { commentTokens: { line: "%" } } }),
  syntaxHighlighting(classHighlighter),
];

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, label: string, on: { change(): void; run(): void }, language: Extension = []) {
    this.#extensions = [
      lineNumbers(),
      history(),
      highlightActiveLine(),
      bracketMatching(),
      // Tab is left alone, so that the keyboard can leave the editor.
      keymap.of([{ key: "Mod-Enter", run: () => (on.run(), true) }, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => update.docChanged && on.change()),
      language,
    ];
    this.#view = new EditorView({ parent });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts on another text, with nothing to undo. */
  open(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
  }

  mark(marks: Mark[]): void {
    const { doc } = this.#view.state;
    const placed = marks.flatMap(({ severity, message, line, column, marked }) => {
      if (line === null || line > doc.lines) return [];
      const { from: start, to: end, text } = doc.line(line);
      const from = start + [...text].slice(0, (column ?? 1) - 1).join("").length;
      return [{ severity, message, from, to: marked === null ? end : Math.min(from + marked.length, doc.length) }];
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, placed));
  }

  goTo(line: number): void {
    const { doc } = this.#view.state;
    const anchor = doc.line(Math.max(1, Math.min(line, doc.lines))).from;
    this.#view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    this.#view.focus();
  }
}
