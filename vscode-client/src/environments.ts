// The Python environments in the extension's storage, which all windows share.
//
// Each installation gets a new folder, and a folder is removed only when no window uses it. So two
// windows may install at once, or one may reinstall while the other's server runs.

import { readdirSync, statSync, writeFileSync } from "node:fs";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import { IS_WINDOWS, isProgram, isRunning, withSuffix } from "./programs";

const PREFIX = "server";
/** In the name of a folder that a window made, or of a file in one that it uses. */
const WINDOW_MARK = /window-(\d+)/;
const OWN_MARK = `window-${process.pid}`;

export function programIn(environment: string, name: string): string {
  return withSuffix(join(environment, IS_WINDOWS ? "Scripts" : "bin", name));
}

export class Environments {
  /** Written last, and named for the build: an interrupted or older install does not count. */
  private readonly receipt: string;

  constructor(
    readonly storage: string,
    build: string,
  ) {
    this.receipt = `installed-${build}`;
  }

  /** The newest that is complete, and whose Python has not been removed since. */
  current(): string | undefined {
    const finished = (folder: string) =>
      statSync(join(folder, this.receipt), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return this.all()
      .filter((folder) => finished(folder) && isProgram(programIn(folder, "python")))
      .sort((one, other) => finished(other) - finished(one))[0];
  }

  /** Rejects, and leaves nothing behind, if `fill` does. */
  async create(fill: (folder: string) => Promise<void>): Promise<void> {
    await mkdir(this.storage, { recursive: true });
    const folder = await mkdtemp(join(this.storage, `${PREFIX}-${OWN_MARK}-`));
    try {
      await fill(folder);
      writeFileSync(join(folder, this.receipt), "");
    } catch (error) {
      await remove(folder);
      throw error;
    }
  }

  /** Keeps this one for as long as the window is open, and removes those that nobody uses. */
  async use(environment: string): Promise<void> {
    writeFileSync(join(environment, OWN_MARK), "");
    const kept = [environment, this.current()];
    const unused = this.all().filter((it) => !kept.includes(it) && !this.isUsedElsewhere(it));
    await Promise.all(unused.map(remove));
  }

  private all(): string[] {
    const names = namesIn(this.storage).filter((name) => name.startsWith(PREFIX));
    return names.map((name) => join(this.storage, name));
  }

  private isUsedElsewhere(folder: string): boolean {
    return [folder.slice(this.storage.length), ...namesIn(folder)]
      .map((name) => Number(WINDOW_MARK.exec(name)?.[1]))
      .some((id) => id && id !== process.pid && isRunning(id));
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // Not made yet, or another window has just removed it.
    return [];
  }
}

/** What Windows will not let go of now is removed at a later start. */
function remove(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true }).catch(() => undefined);
}
