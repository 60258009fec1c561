// A large message is copied several times, and keeps both garbage collectors busy. So a worker leaves each frame in a
// tray, a nameless temporary file that both processes have open, and the message says only how long it is.
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KinoraError } from '../../src/errors/errors.ts';

/** The descriptor of a new tray, or nothing if the temporary folder cannot have one. It goes when all have closed it. */
export function openTray(): number | undefined {
  const path = join(tmpdir(), `kinora-tray-${randomUUID()}`);
  let tray: number | undefined;
  try {
    tray = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    return tray;
  } catch {
    if (tray !== undefined) closeSync(tray);
    return undefined;
  }
}

/** Returns false if there is no room for `bytes`, which then have to go in the message. */
export function fillTray(tray: number, bytes: Uint8Array): boolean {
  try {
    return writeSync(tray, bytes, 0, bytes.length, 0) === bytes.length;
  } catch {
    return false;
  }
}

/** Fills all of `into` from a tray. */
export function readTray(tray: number, into: Uint8Array): Uint8Array {
  if (readSync(tray, into, 0, into.length, 0) === into.length) return into;
  throw new KinoraError(`a frame was cut short in ${tmpdir()} (check its disk, or set TMPDIR to another folder)`);
}
