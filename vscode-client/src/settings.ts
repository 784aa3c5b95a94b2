// The user's `paronym.*` settings.

import { homedir } from "node:os";
import { basename, isAbsolute, join } from "node:path";
import { l10n, workspace } from "vscode";
import { isProgram, placesOnPath, withSuffix } from "./programs";

/** Each setting that the server reads, and its key in paronym.toml. */
const SERVER_KEYS = {
  language: "language",
  threshold: "threshold",
  rules: "rules",
  accept: "accept",
  ignorePairs: "ignore-pairs",
  stringLiterals: "string-literals",
};

/** Only what the user has set: the defaults are for the server to choose. */
export function serverSettings(): Record<string, unknown> {
  const configuration = workspace.getConfiguration("paronym");
  const settings: Record<string, unknown> = {};
  for (const [name, key] of Object.entries(SERVER_KEYS)) {
    const levels = configuration.inspect(name);
    const [user, project] = [levels?.globalValue, levels?.workspaceValue];
    // `get` would fill in the defaults of the rules that are not named.
    const value = name === "rules" && user && project ? { ...user, ...project } : (project ?? user);
    if (value !== undefined && value !== "auto") settings[key] = value;
  }
  return settings;
}

export function fileTypes(): string[] {
  return workspace.getConfiguration("paronym").get<string[]>("fileTypes") ?? [];
}

/** The program that `paronym.path` names, if it is set. Throws if there is no such program. */
export function configuredExecutable(): string | undefined {
  // VS Code itself hides the value of an untrusted workspace: see `restrictedConfigurations`.
  const path = workspace.getConfiguration("paronym").get<string>("path")?.trim();
  if (!path) return undefined;
  const program = placesOf(path)
    .flatMap((place) => [withSuffix(place), place])
    .find(isProgram);
  if (program) return program;
  throw new Error(l10n.t("paronym.path is “{0}”, but there is no such program.", path));
}

function placesOf(path: string): string[] {
  if (isAbsolute(path)) return [path];
  if (/^~[\\/]/.test(path)) return [join(homedir(), path.slice(2))];
  if (basename(path) === path) return placesOnPath(path);
  const folders = workspace.isTrusted ? (workspace.workspaceFolders ?? []) : [];
  return folders.map((folder) => join(folder.uri.fsPath, path));
}
