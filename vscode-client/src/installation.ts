// The bundled wheel, installed into a Python environment that belongs to the extension.

import { readdirSync, statSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { type ExtensionContext, l10n, type OutputChannel, ProgressLocation, window } from "vscode";
import { Environments, programIn } from "./environments";
import { isProgram, placesOnPath, type RunOptions, run } from "./programs";

const PYTHONS = ["python3", "python", "py", "python3.14", "python3.13", "python3.12", "python3.11"];
/** Prints what tells one Python from another, and fails in one that is too old. */
const PROBE =
  "import sys; print(ascii((sys.base_prefix, sys.version))); sys.exit(sys.version_info < (3, 11))";

export class Installation {
  private readonly environments: Environments;
  private readonly wheels: string[];

  constructor(
    context: ExtensionContext,
    private readonly log: OutputChannel,
  ) {
    const bundled = context.asAbsolutePath("bundled");
    const names = readdirSync(bundled).filter((name) => name.endsWith(".whl"));
    this.wheels = names.map((name) => join(bundled, name));
    // The size tells two builds of one version apart.
    const sizes = this.wheels.map((wheel) => statSync(wheel).size);
    const build = [context.extension.packageJSON.version, ...sizes].join("-");
    this.environments = new Environments(context.globalStorageUri.fsPath, build);
  }

  get isComplete(): boolean {
    return this.environments.current() !== undefined;
  }

  /** The program to start, if it is installed. No other window will remove it. */
  claim(): string | undefined {
    const environment = this.environments.current();
    if (!environment) return undefined;
    this.environments.use(environment).catch((error) => this.log.appendLine(String(error)));
    return programIn(environment, "paronym");
  }

  /** Resolves with nothing installed if the user cancels; rejects with what to do if it fails. */
  async install(): Promise<void> {
    const title = l10n.t("Installing the Paronym server");
    await window.withProgress(
      { location: ProgressLocation.Notification, title, cancellable: true },
      async (progress, token) => {
        const abort = new AbortController();
        token.onCancellationRequested(() => abort.abort());
        try {
          await this.tryEachPython(abort.signal, (message) => progress.report({ message }));
        } catch (error) {
          if (!token.isCancellationRequested) throw error;
        }
      },
    );
  }

  /** One may lack `venv`, and another may be too new to have wheels of our dependencies. */
  private async tryEachPython(signal: AbortSignal, report: (step: string) => void): Promise<void> {
    const cwd = this.environments.storage;
    await mkdir(cwd, { recursive: true });
    const options = { cwd, signal, onOutput: (text: string) => this.log.append(text) };
    let hasPython = false;
    let hasPip = false;
    for await (const python of suitablePythons(options)) {
      hasPython = true;
      try {
        return await this.environments.create(async (folder) => {
          report(l10n.t("creating a Python environment"));
          await run(python, ["-m", "venv", folder], options);
          hasPip = true;
          report(l10n.t("downloading its dependencies"));
          const pip = ["-m", "pip", "install", "--disable-pip-version-check", "--no-input"];
          await run(programIn(folder, "python"), [...pip, ...this.wheels], options);
        });
      } catch (error) {
        this.log.appendLine(`Could not install with ${python}: ${error}`);
        signal.throwIfAborted();
      }
    }
    throw new Error(advice(hasPython, hasPip));
  }
}

async function* suitablePythons(options: RunOptions): AsyncGenerator<string> {
  const seen = new Set<string>();
  for (const python of PYTHONS.flatMap(placesOnPath).filter(isProgram)) {
    const identity = await run(python, ["-c", PROBE], options).catch(() => undefined);
    if (identity === undefined || seen.has(identity)) continue;
    seen.add(identity);
    yield python;
  }
}

function advice(hasPython: boolean, hasPip: boolean): string {
  if (hasPip) {
    return l10n.t(
      "pip could not install the server. Check your connection to the package index, or install paronym yourself and set paronym.path.",
    );
  }
  return hasPython
    ? l10n.t("Could not create a Python environment. On Debian and Ubuntu, install python3-venv.")
    : l10n.t("Python 3.11 or newer is not on PATH. Install it, then restart the editor.");
}
