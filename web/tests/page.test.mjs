// Drives the built page in Chromium. With SCREENSHOTS=1 it leaves pictures of each state in web/screenshots.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, test } from "node:test";
import { deflateSync, gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

const DIST = join(import.meta.dirname, "../dist");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".json": "application/json", ".wasm": "application/wasm" };
const WIDE = { width: 1280, height: 760 };
const PHONE = { width: 375, height: 720 };

const server = createServer(({ url }, response) => {
  const name = url === "/site/" ? "index.html" : url.replace("/site/", "");
  if (!readdirSync(DIST).includes(name)) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": TYPES[extname(name)] }).end(readFileSync(join(DIST, name)));
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const site = `http://127.0.0.1:${server.address().port}/site/`;
const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
after(async () => {
  await browser.close();
  server.close();
});

const link = (program, query = "") => `${site}#1.${deflateSync(JSON.stringify({ program, query, source: "" })).toString("base64url")}`;

/** A visit with storage of its own, in which no script may fail and no other host be asked. */
function visit(name, steps, options = {}) {
  test(name, async () => {
    const context = await browser.newContext({ viewport: WIDE, ...options });
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    context.on("request", (request) => request.url().startsWith(site) || faults.push(request.url()));
    const user = {
      page,
      go: async (url) => (await page.goto(url), page.waitForSelector("body[data-ready]")),
      reload: async () => (await page.reload(), page.waitForSelector("body[data-ready]")),
      click: (label) => page.getByRole("button", { name: label, exact: true }).last().click(),
      sees: (text) => page.locator("#transcript").getByText(text).last().waitFor(),
      told: (text) => page.locator("#notice").getByText(text).waitFor(),
      text: () => page.locator("#program .cm-content").innerText(),
      write: (text, editor = "#program") => page.locator(`${editor} .cm-content`).fill(text),
      async ask(goal) {
        await page.locator("#run").waitFor();
        await page.fill("#query", goal);
        await page.press("#query", "Enter");
      },
      async shot(state) {
        for (const [label, size, colorScheme] of process.env.SCREENSHOTS ? [["phone", PHONE, "dark"], ["wide", WIDE, "light"]] : []) {
          await page.setViewportSize(size);
          await page.emulateMedia({ colorScheme });
          await page.locator("#transcript").evaluate((log) => (log.scrollTop = log.scrollHeight));
          await page.screenshot({ path: join(DIST, `../screenshots/${state}-${label}.png`) });
        }
      },
    };
    await user.go(site);
    await steps(user);
    assert.deepEqual(faults, []);
    await context.close();
  });
}

test("the site is at most 2 MB gzipped", () => {
  const bytes = readdirSync(DIST).reduce((sum, name) => sum + gzipSync(readFileSync(join(DIST, name)), { level: 9 }).length, 0);
  assert.ok(bytes <= 2_000_000, `${bytes} bytes`);
});

visit("it opens on the typing rules, and draws a derivation that folds and leads to its clauses", async ({ page, click, sees, shot }) => {
  assert.ok(await page.locator(".tok-variableName").count());
  await shot("opening");
  await click("Run");
  await sees("Type = ((_A->_B)->_A->_B)");
  await click("Why?");
  const root = page.locator(".derivation > .rule");
  await root.waitFor();
  await shot("derivation");
  await root.locator("> .place").click();
  assert.match(await page.locator("#program .cm-activeLine").innerText(), /^type\(Env, lam/);
  await root.locator("> .conclusion").click();
  assert.equal(await root.locator(".rule").count(), 0);
});

visit("a failure is explained with one click", async ({ page, ask, click, sees, shot }) => {
  await ask("type([], if(true, int(1), false), T)");
  await click("Why not?");
  await sees("Clash: it needs int");
  await shot("why-not");
  await click("program.pl:37");
  assert.match(await page.locator("#program .cm-activeLine").innerText(), /type\(Env, Else, A\)/);
});

visit("the keyboard asks, gets more answers, recalls and leaves the editor", async ({ page, ask, click, sees }) => {
  await ask("member(X, [a, b, c]), write(got(X))");
  await sees("X = a ;");
  await page.keyboard.press(";");
  await sees("X = b ;");
  await click("Why?");
  await page.locator(".derivation").waitFor();
  await click("Next answer");
  await sees("X = c.");
  assert.equal((await page.locator("#transcript").innerText()).match(/got\([abc]\)\n/g).length, 3);
  await ask("true");
  await page.keyboard.press("ArrowUp");
  assert.match(await page.inputValue("#query"), /^member/);
  await page.locator("#program .cm-content").press("Tab");
  assert.equal(await page.locator("#program .cm-focused").count(), 0);
});

visit("errors are marked in place, and the rest loads", async ({ page, write, ask, sees, shot }) => {
  await write("good('😀', Lone).\nbad bad.");
  await ask("good(X, 1)");
  await sees("X = ");
  assert.deepEqual(await page.locator(".cm-lintRange").allInnerTexts(), ["Lone", "bad"]);
  await shot("errors");
});

visit("every example runs", async ({ page, click }) => {
  for (const name of (await page.locator("#menu option").allInnerTexts()).filter((name) => name.endsWith(".pl"))) {
    await page.selectOption("#menu", name);
    await click(name.startsWith("languages/") ? "Check" : "Run");
    await page.locator("#run").waitFor();
    assert.equal(await page.locator("#transcript .error").count(), 0, name);
    assert.equal(await page.locator("#transcript > :last-child.asked").count(), 0, name);
  }
});

visit("a declared language has a pane for its source, and tests its properties", async ({ page, write, click, sees, shot }) => {
  await page.selectOption("#menu", "languages/system_f.pl");
  await write("(λx:Int. x) (Λa. 1)", "#source");
  await click("Check");
  await sees("Expected Int, but found ∀a. Int");
  assert.deepEqual(await page.locator("#source .cm-lintRange").allInnerTexts(), ["Λa. 1"]);
  await click("Test properties");
  await sees("preservation holds");
  await shot("language");
});

visit("nothing that runs away stops the page or loses text", async ({ write, ask, click, sees, text, shot }) => {
  const program = "deep :- deep, true(_).\ngrow(L) :- grow([x|L]).\nfill(N) :- assertz(f(N, \"some text\")), M is N + 1, fill(M).";
  await write(program);
  await ask("writeln(started), repeat, fail");
  await sees(/^started/);
  await shot("running");
  await click("Stop");
  await sees("Stopped.");
  await ask("repeat, catch(writeln(again), _, true), fail");
  await sees("printed more than");
  for (const [index, goal] of ["deep", "grow([])", "fill(0)"].entries()) {
    await ask(goal);
    await ask(`X = after${index}`);
    await sees(`X = after${index}.`);
  }
  await sees(/memory/i);
  await shot("stopped");
  assert.equal(await text(), program);
});

visit("text survives a reload, and a link neither runs nor replaces it", async ({ page, go, reload, write, click, told, text, sees, shot }) => {
  await write("mine.");
  await reload();
  assert.equal(await text(), "mine.");
  await go(link(":- writeln(ran).", "true"));
  await told("came from a link");
  assert.equal(await text(), ":- writeln(ran).");
  assert.equal(await page.locator("#transcript pre").count(), 0);
  await shot("shared");
  await write("edited('λ').");
  await click("Share");
  await told("The link is");
  const shared = page.url();
  await page.selectOption("#menu", "stlc.pl");
  assert.equal(await text(), "mine.");
  await page.goto("about:blank");
  await go(shared);
  await told("came from a link");
  await click("Run");
  await sees("true.");
  assert.equal(await text(), "edited('λ').");
});

visit("version 1 of both formats opens, and other links get a message", async ({ page, go, reload, told, text, shot }) => {
  await page.evaluate(() => localStorage.setItem("ponens-playground/stlc.pl", '{"version":1,"work":{"program":"kept.","query":"","source":""}}'));
  await reload();
  assert.equal(await text(), "kept.");
  for (const [url, message] of [[link("cut.").slice(0, -5), "damaged"], [`${site}#2.abc`, "newer"], [`${site}#%zz`, "damaged"]]) {
    await go(url);
    await told(message);
    assert.equal(await text(), "kept.");
  }
  await shot("damaged");
  await go(`${site}#1.eJyrViooyk8vSsxVslLKz0vVUD-3W11TT0lHqbA0tahSyUpJSUepOL-0KDkVxK4FAHgVDu4`);
  await told("came from a link");
  assert.equal(await text(), "one('λ').");
});

visit("what a program prints or names stays text", async ({ page, write, ask, click, sees }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await write(`'${markup}'(X) :- write(X).\nbad('${markup}'.`);
  await ask(`X = '${markup}', call(X, X)`);
  await click("Why?");
  await page.locator(".derivation").waitFor();
  await ask(`throw('${markup}')`);
  await sees("Unhandled");
  assert.equal(await page.locator("img:not(.cm-widgetBuffer)").count(), 0);
});

visit("it fits a phone, and follows a dark setting", async ({ page, click }) => {
  await click("Run");
  await click("Why?");
  await page.locator(".derivation").waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(22, 24, 28)");
}, { viewport: PHONE, colorScheme: "dark" });
