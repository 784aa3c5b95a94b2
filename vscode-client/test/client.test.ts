// What a real editor on Linux cannot show: Windows names, and the storage as other windows leave it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type TestContext, test } from "node:test";
import { Environments, programIn } from "../src/environments";
import { withSuffix } from "../src/programs";

function storageFor(context: TestContext): string {
  const storage = mkdtempSync(join(tmpdir(), "paronym-"));
  context.after(() => rmSync(storage, { recursive: true }));
  return storage;
}

async function addPython(folder: string): Promise<void> {
  const python = programIn(folder, "python");
  mkdirSync(dirname(python), { recursive: true });
  writeFileSync(python, "", { mode: 0o755 });
}

test("a program's name gets .exe on Windows alone, and only once", () => {
  assert.equal(withSuffix("C:\\venv\\Scripts\\paronym", true), "C:\\venv\\Scripts\\paronym.exe");
  assert.equal(withSuffix("python3.13", true), "python3.13.exe");
  assert.equal(withSuffix("PARONYM.EXE", true), "PARONYM.EXE");
  assert.equal(withSuffix("paronym", false), "paronym");
});

test("an installation counts when it is complete, of this build, and has its Python", async (t) => {
  const storage = storageFor(t);
  const environments = new Environments(storage, "2");
  await assert.rejects(environments.create(() => Promise.reject(new Error("no pip"))));
  assert.deepEqual(readdirSync(storage), []);
  await environments.create(async (folder) => {
    await addPython(folder);
    assert.equal(environments.current(), undefined);
  });
  const current = environments.current();
  assert.ok(current);
  assert.equal(new Environments(storage, "3").current(), undefined);
  rmSync(programIn(current, "python"));
  assert.equal(environments.current(), undefined);
});

test("only what no open window makes or uses is removed", async (t) => {
  const storage = storageFor(t);
  const [open, closed] = [process.ppid, spawnSync(process.execPath, ["--version"]).pid];
  const beingMade = join(storage, `server-window-${open}-a`);
  const inUse = join(storage, `server-window-${closed}-b`);
  const abandoned = join(storage, `server-window-${closed}-c`);
  for (const folder of [beingMade, inUse, abandoned]) mkdirSync(folder);
  writeFileSync(join(inUse, `window-${open}`), "");

  const environments = new Environments(storage, "1");
  await environments.create(addPython);
  const own = environments.current() ?? assert.fail();
  await environments.use(own);
  assert.deepEqual([own, beingMade, inUse, abandoned].map(existsSync), [true, true, true, false]);
});
