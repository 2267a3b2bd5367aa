/** The page. Each example and each link is a text of its own, so opening one never replaces another. */

import { byId } from "./dom.js";
import { Editor, prolog } from "./editor.js";
import { fromFragment, stored, toFragment, type Work } from "./formats.js";
import { Session } from "./session.js";
import { Transcript } from "./transcript.js";

const OWN = "Your own program";
const SHARED = "Shared ";

const menu = byId<HTMLSelectElement>("menu");
const query = byId<HTMLTextAreaElement>("query");
const program = new Editor(byId("program"), "Program", { change: save, run }, prolog);
const source = new Editor(byId("source"), "Source", { change: save, run: () => session.checkSource(source) });
const session = new Session(program, new Transcript(byId("transcript"), (line) => program.goTo(line)), showBusy);

const examples = await fetch("examples.json").then((reply) => reply.json() as Promise<(Work & { name: string })[]>).catch(() => []);
const originals = new Map<string, Work>(examples.map((example) => [example.name, example]));
originals.set(OWN, { program: "", query: "", source: "" });

const { history: asked, current: latest } = stored.session();
let current = "";
let recalled = { index: asked.length, draft: "" };

function notify(text: string): void {
  byId("notice").textContent = text;
}

function work(): Work {
  return { program: program.text, query: query.value, source: source.text };
}

function open(name: string): void {
  const opened = stored.work(name) ?? originals.get(name);
  if (!opened) return open([...originals.keys()][0]);
  current = name;
  menu.replaceChildren(...[...new Set([...originals.keys(), ...stored.names()])].map((each) => new Option(each)));
  menu.value = name;
  program.open(opened.program);
  source.open(opened.source);
  query.value = opened.query;
  stored.setSession(current, asked);
  showControls();
}

function showControls(): void {
  const original = originals.get(current);
  byId("restore").hidden = !original || current === OWN || (original.program === program.text && original.source === source.text);
  byId("language").hidden = !/^:- *command\(/m.test(program.text);
  byId("test").hidden = !/^property\(/m.test(program.text);
}

function save(): void {
  if (!stored.setWork(current, work())) notify("This browser does not keep the text. Use Share to get a link to it.");
  // The address no longer shows what is in the editors.
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  showControls();
}

function showBusy(isBusy: boolean): void {
  const hadFocus = document.activeElement === byId(isBusy ? "run" : "stop") || document.activeElement === document.body;
  byId("run").hidden = isBusy;
  byId("stop").hidden = !isBusy;
  if (hadFocus) byId(isBusy ? "stop" : "query").focus();
}

function run(): void {
  const goal = query.value.trim();
  if (goal === "" || goal === ";") return void session.next();
  if (asked.at(-1) !== goal) asked.push(goal);
  recalled = { index: asked.length - 1, draft: "" };
  stored.setSession(current, asked);
  session.ask(goal);
  // It stays to be changed, and typing replaces it.
  query.select();
}

function recall(step: number): boolean {
  const index = recalled.index + step;
  if (index < 0 || index > asked.length) return false;
  recalled = { index, draft: recalled.index === asked.length ? query.value : recalled.draft };
  query.value = asked[index] ?? recalled.draft;
  return true;
}

function isTaken({ key, shiftKey, isComposing }: KeyboardEvent): boolean {
  const { value, selectionStart, selectionEnd } = query;
  if (isComposing) return false;
  if (key === "Enter" && !shiftKey) return run(), true;
  if (key === ";") return selectionEnd - selectionStart === value.length && session.next();
  if (key === "ArrowUp") return !value.slice(0, selectionStart).includes("\n") && recall(-1);
  return key === "ArrowDown" && !value.slice(selectionEnd).includes("\n") && recall(1);
}

async function openLink(): Promise<void> {
  const fragment = location.hash.slice(1);
  if (!fragment) return;
  try {
    const shared = await fromFragment(fragment);
    // The end of a fragment is its checksum.
    const name = SHARED + fragment.slice(-8);
    originals.set(name, shared);
    open(name);
    notify("This program came from a link, and nothing of it has run. Your own texts are in the menu.");
  } catch (error) {
    notify((error as Error).message);
  }
}

async function share(): Promise<void> {
  history.replaceState(null, "", `#${await toFragment(work())}`);
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied. It holds the text itself, and nothing has been sent anywhere.");
  } catch {
    notify("The link is in the address bar. It holds the text itself, and nothing has been sent anywhere.");
  }
}

menu.addEventListener("change", () => {
  history.replaceState(null, "", location.pathname + location.search);
  notify("");
  open(menu.value);
});
byId("restore").addEventListener("click", () => {
  if (!confirm("Drop your changes to this text?")) return;
  stored.setWork(current, undefined);
  open(current);
});
byId("share").addEventListener("click", share);
byId("check").addEventListener("click", () => session.checkSource(source));
byId("test").addEventListener("click", () => session.ask("test_properties"));
byId("stop").addEventListener("click", () => session.stop());
byId("prompt").addEventListener("submit", (event) => (event.preventDefault(), run()));
query.addEventListener("keydown", (event) => isTaken(event) && event.preventDefault());
query.addEventListener("input", () => {
  recalled.index = asked.length;
  save();
});
addEventListener("keydown", ({ key }) => key === "Escape" && session.stop());
addEventListener("hashchange", openLink);

open(latest);
await openLink();
document.body.dataset.ready = "";
