// Finding and running other programs. The open folder never has a say in which one runs.

import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

export const IS_WINDOWS = process.platform === "win32";

export function programFile(folder: string, name: string): string {
  return join(folder, IS_WINDOWS && !name.endsWith(".exe") ? `${name}.exe` : name);
}

export function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Every file that a name may mean on PATH. Relative entries are left out. */
export function placesOnPath(name: string): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
  return folders.map((folder) => programFile(folder, name));
}

export interface RunOptions {
  cwd: string;
  signal: AbortSignal;
  onOutput?: (text: string) => void;
}

/** Rejects unless the program ends with status 0. */
export function run(program: string, args: string[], options: RunOptions): Promise<void> {
  const { cwd, signal, onOutput } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, signal, stdio: ["ignore", "pipe", "pipe"] });
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => onOutput?.(text));
    }
    child.on("error", reject);
    child.on("close", (status) =>
      status === 0 ? resolve() : reject(new Error(`${program} ended with status ${status}`)),
    );
  });
}
