// The item in the status bar: whether the server runs, and what it found in the current file.

import { Disposable, l10n, languages, StatusBarAlignment, ThemeColor, window } from "vscode";

export type ServerState = "starting" | "running" | "stopped";

export class StatusItem implements Disposable {
  private readonly item = window.createStatusBarItem("paronym", StatusBarAlignment.Right);
  private readonly subscriptions = Disposable.from(
    this.item,
    languages.onDidChangeDiagnostics(() => this.draw()),
    window.onDidChangeActiveTextEditor(() => this.draw()),
  );
  private state: ServerState = "starting";

  show(state: ServerState): void {
    this.state = state;
    this.draw();
    this.item.name = "Paronym";
    this.item.show();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private draw(): void {
    const { item, state } = this;
    const isStopped = state === "stopped";
    item.backgroundColor = isStopped
      ? new ThemeColor("statusBarItem.warningBackground")
      : undefined;
    item.command = isStopped ? "paronym.restart" : "workbench.actions.view.problems";
    if (isStopped) {
      item.text = "$(warning) Paronym";
      item.tooltip = l10n.t("The server is not running. Click to start it.");
    } else if (state === "starting") {
      item.text = "$(loading~spin) Paronym";
      item.tooltip = l10n.t("The server is starting.");
    } else {
      const count = findingsInView();
      item.text = count ? `$(edit) Paronym: ${count}` : "$(check) Paronym";
      item.tooltip = l10n.t("Findings in this file: {0}", count);
    }
  }
}

function findingsInView(): number {
  const uri = window.activeTextEditor?.document.uri;
  return uri
    ? languages.getDiagnostics(uri).filter(({ source }) => source === "paronym").length
    : 0;
}
