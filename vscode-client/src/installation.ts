// The bundled wheel, installed into a Python environment that belongs to the extension.

import { existsSync } from "node:fs";
import { mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type ExtensionContext, l10n, type OutputChannel, ProgressLocation, window } from "vscode";
import { IS_WINDOWS, placesOnPath, programFile, type RunOptions, run } from "./programs";

const PYTHONS = ["python3", "python", "py", "python3.13", "python3.12", "python3.11"];
const VERSION_TEST = "import sys; sys.exit(sys.version_info < (3, 11))";

export class Installation {
  private readonly storage: string;
  private readonly environment: string;
  private readonly bundled: string;
  /** Written last, and named for the version: an interrupted or older install does not count. */
  private readonly receipt: string;

  constructor(
    context: ExtensionContext,
    private readonly log: OutputChannel,
  ) {
    this.storage = context.globalStorageUri.fsPath;
    this.environment = join(this.storage, "server");
    this.bundled = context.asAbsolutePath("bundled");
    this.receipt = join(this.environment, `installed-${context.extension.packageJSON.version}`);
  }

  get executable(): string | undefined {
    return existsSync(this.receipt) ? this.program("paronym") : undefined;
  }

  /** Resolves without an executable if the user cancels; rejects with what to do if it fails. */
  async install(): Promise<void> {
    const title = l10n.t("Installing the Paronym server");
    await window.withProgress(
      { location: ProgressLocation.Notification, title, cancellable: true },
      async (progress, token) => {
        const abort = new AbortController();
        token.onCancellationRequested(() => abort.abort());
        try {
          await this.runSteps(abort.signal, (message) => progress.report({ message }));
        } catch (error) {
          if (!token.isCancellationRequested) throw error;
        }
      },
    );
  }

  private async runSteps(signal: AbortSignal, report: (step: string) => void): Promise<void> {
    await mkdir(this.storage, { recursive: true });
    const onOutput = (text: string) => this.log.append(text);
    const options = { cwd: this.storage, signal, onOutput };
    const python = await findPython(options);

    report(l10n.t("creating a Python environment"));
    await rm(this.environment, { recursive: true, force: true });
    await this.orAdvise(
      run(python, ["-m", "venv", this.environment], options),
      l10n.t("Could not create a Python environment. On Debian and Ubuntu, install python3-venv."),
    );

    report(l10n.t("downloading its dependencies"));
    const wheels = (await readdir(this.bundled)).filter((name) => name.endsWith(".whl"));
    const pip = ["-m", "pip", "install", "--disable-pip-version-check", "--no-input"];
    const files = wheels.map((name) => join(this.bundled, name));
    await this.orAdvise(
      run(this.program("python"), [...pip, ...files], options),
      l10n.t(
        "pip could not install the server. Check your connection to the package index, or install paronym yourself and set paronym.path.",
      ),
    );
    await writeFile(this.receipt, "");
  }

  private async orAdvise(step: Promise<void>, advice: string): Promise<void> {
    try {
      await step;
    } catch (error) {
      this.log.appendLine(String(error));
      throw new Error(advice);
    }
  }

  private program(name: string): string {
    return programFile(join(this.environment, IS_WINDOWS ? "Scripts" : "bin"), name);
  }
}

async function findPython(options: RunOptions): Promise<string> {
  for (const python of PYTHONS.flatMap(placesOnPath)) {
    try {
      await run(python, ["-c", VERSION_TEST], options);
      return python;
    } catch {
      // Not there, or too old.
    }
  }
  throw new Error(
    l10n.t("Python 3.11 or newer is not on PATH. Install it, then restart the editor."),
  );
}
