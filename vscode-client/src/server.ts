// The life of the language server: finding it, starting it, and saying why it did not start.

import { homedir } from "node:os";
import { type ExtensionContext, type LogOutputChannel, l10n, window } from "vscode";
import {
  DidChangeConfigurationNotification,
  type DocumentFilter,
  ExecuteCommandRequest,
  LanguageClient,
  State,
} from "vscode-languageclient/node";
import { Installation } from "./installation";
import { isProgram, placesOnPath, run } from "./programs";
import { configuredExecutable, fileTypes, serverSettings } from "./settings";
import type { StatusItem } from "./status";

const PROBE_MILLISECONDS = 30_000;

export class Server {
  private client: LanguageClient | undefined;
  private readonly installation: Installation;
  /** Starts and stops run one after another, so that there is never a second server. */
  private queue = Promise.resolve();

  constructor(
    context: ExtensionContext,
    private readonly status: StatusItem,
    private readonly log: LogOutputChannel,
  ) {
    this.installation = new Installation(context, log);
  }

  restart(): Promise<void> {
    return this.enqueue(async () => {
      await this.stop();
      await this.start();
    });
  }

  reinstall(): Promise<void> {
    return this.enqueue(async () => {
      // The old server works on meanwhile, and stays if this fails.
      await this.installation.install();
      await this.stop();
      await this.start();
    });
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // A server that has crashed or hangs cannot stop politely; the client then ends it.
    await client?.dispose().catch((error) => this.log.warn(String(error)));
  }

  async sendSettings(): Promise<void> {
    if (!this.client?.isRunning()) return;
    const settings = { paronym: serverSettings() };
    await this.client.sendNotification(DidChangeConfigurationNotification.type, { settings });
  }

  async openProjectDictionary(): Promise<void> {
    if (!this.client?.isRunning()) throw new Error(l10n.t("The Paronym server is not running."));
    const uri = window.activeTextEditor?.document.uri;
    await this.client.sendRequest(ExecuteCommandRequest.type, {
      command: "paronym.openDictionary",
      arguments: [{ uri: uri && this.client.code2ProtocolConverter.asUri(uri) }],
    });
  }

  private enqueue(action: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(action).catch((error) => {
      this.status.show(this.client?.isRunning() ? "running" : "stopped");
      void this.explain(error instanceof Error ? error.message : String(error));
    });
    return this.queue;
  }

  private async start(): Promise<void> {
    const command = configuredExecutable() ?? (await this.onPath()) ?? this.installation.claim();
    if (!command) {
      this.status.show("stopped");
      void this.offerToInstall();
      return;
    }
    this.log.info(`Starting ${command}`);
    this.status.show("starting");
    this.client = this.makeClient(command);
    try {
      await this.client.start();
    } catch (error) {
      this.log.error(String(error));
      throw new Error(
        l10n.t("{0} did not start. Reinstall it, or set paronym.path to another.", command),
      );
    }
  }

  /** A broken program on PATH must not hide our own copy, or reinstalling would be of no use. */
  private async onPath(): Promise<string | undefined> {
    const program = placesOnPath("paronym").find(isProgram);
    if (!program || !this.installation.isComplete) return program;
    const options = { cwd: homedir(), signal: AbortSignal.timeout(PROBE_MILLISECONDS) };
    return run(program, ["--version"], options).then(
      () => program,
      () => undefined,
    );
  }

  private makeClient(command: string): LanguageClient {
    const client = new LanguageClient(
      "paronym",
      "Paronym",
      // Not in the open folder, where Python might find a module to import.
      { command, args: ["serve"], options: { cwd: homedir() } },
      {
        documentSelector: documentSelector(),
        notebookDocumentOptions: {
          filterCells: (_, cells) =>
            cells.filter((it) => fileTypes().includes(it.document.languageId)),
        },
        outputChannel: this.log,
        diagnosticPullOptions: { onChange: true, onFocus: true },
        middleware: { workspace: { configuration: ({ items }) => items.map(serverSettings) } },
      },
    );
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Starting) this.status.show("starting");
      else this.status.show(newState === State.Running ? "running" : "stopped");
    });
    return client;
  }

  private async offerToInstall(): Promise<void> {
    const question = l10n.t(
      "Paronym needs its server. Install it into an environment of its own? This takes Python 3.11 or newer and a connection to the package index.",
    );
    if (!(await window.showInformationMessage(question, l10n.t("Install")))) return;
    await this.enqueue(async () => {
      if (this.client) return;
      this.status.show("starting");
      // Another window may have done it while the question waited.
      if (!this.installation.isComplete) await this.installation.install();
      if (this.installation.isComplete) await this.start();
      else this.status.show("stopped");
    });
  }

  private async explain(problem: string): Promise<void> {
    const retry = l10n.t("Try Again");
    const reinstall = l10n.t("Reinstall");
    const choices = [retry, reinstall, l10n.t("Show Log")];
    const choice = await window.showErrorMessage(`Paronym: ${problem}`, ...choices);
    if (choice === retry) await this.restart();
    else if (choice === reinstall) await this.reinstall();
    else if (choice) this.log.show();
  }
}

function documentSelector(): DocumentFilter[] {
  // Named schemes, or the old side of every diff would be checked too.
  const schemes = ["file", "untitled", "vscode-notebook-cell"];
  return [
    ...schemes.flatMap((scheme) => fileTypes().map((language) => ({ scheme, language }))),
    { scheme: "file", pattern: "**/*.toml" },
  ];
}
