// What VS Code calls: the commands, and the reaction to changed settings.

import { commands, type ExtensionContext, window, workspace } from "vscode";
import { Server } from "./server";
import { StatusItem } from "./status";

const READ_AT_START = ["paronym.path", "paronym.fileTypes"];

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("Paronym", { log: true });
  const status = new StatusItem();
  const server = new Server(context, status, log);
  context.subscriptions.push(
    log,
    status,
    commands.registerCommand("paronym.restart", () => server.restart()),
    commands.registerCommand("paronym.reinstall", () => server.reinstall()),
    commands.registerCommand("paronym.openProjectDictionary", () => server.openProjectDictionary()),
    workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    workspace.onDidChangeConfiguration(async (change) => {
      if (READ_AT_START.some((name) => change.affectsConfiguration(name))) await server.restart();
      else if (change.affectsConfiguration("paronym")) await server.sendSettings();
    }),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
