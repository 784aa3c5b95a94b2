// Finding and running other programs. The open folder never has a say in which one runs.

import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

export const IS_WINDOWS = process.platform === "win32";

export function withSuffix(file: string, isWindows = IS_WINDOWS): string {
  return isWindows && !/\.exe$/i.test(file) ? `${file}.exe` : file;
}

export function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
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
  // Windows allows quotes around an entry.
  const folders = (process.env.PATH ?? "").split(delimiter).map((it) => it.replace(/^"|"$/g, ""));
  return folders.filter(isAbsolute).map((folder) => withSuffix(join(folder, name)));
}

export interface RunOptions {
  cwd: string;
  signal: AbortSignal;
  onOutput?: (text: string) => void;
}

/** Resolves with the standard output. Rejects unless the program ends with status 0. */
export function run(program: string, args: string[], options: RunOptions): Promise<string> {
  const { cwd, signal, onOutput } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd,
      signal,
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
    });
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => onOutput?.(text));
    }
    let output = "";
    child.stdout.on("data", (text: string) => {
      output += text;
    });
    child.on("error", reject);
    child.on("close", (status) =>
      status === 0 ? resolve(output) : reject(new Error(`${program} ended with status ${status}`)),
    );
  });
}
