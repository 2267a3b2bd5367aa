import { workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(): Promise<void> {
  const command = workspace.getConfiguration("ponens").get<string>("path", "ponens");
  client = new LanguageClient("ponens", "Ponens", { command, args: ["--lsp"] }, { documentSelector: [{ language: "prolog" }] });
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
