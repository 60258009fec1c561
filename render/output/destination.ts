import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, KinoraError } from '../../src/errors/errors.ts';

/** Why a write failed for want of space, and the fix. */
export const FULL_DISK = 'the disk is full (free some space, or write to another disk)';
/** Why a write failed at a limit on the size of files, and the fix. */
export const TOO_LARGE = 'the file is larger than the system allows (write to another disk, or raise `ulimit -f`)';
const NO_PERMISSION = 'permission is denied (choose another folder, or change its permissions)';

const REASONS: Record<string, string> = {
  ENOSPC: FULL_DISK,
  EDQUOT: 'the disk quota is used up (free some space, or write to another disk)',
  EFBIG: TOO_LARGE,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: 'the disk is read-only (choose another folder)',
  ENAMETOOLONG: 'the name is too long (choose a shorter one)',
  EISDIR: 'it is a folder (name a file)',
};

/** Turns a system error met while writing `path` into one that says what to do. Other errors pass through. */
export function explainWriteError(path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new KinoraError(`cannot write ${path}: ${REASONS[code] ?? message}`, { cause: error });
}

/** The nearest thing above `path` that exists. */
export function existingAncestor(path: string): string {
  const parent = dirname(resolve(path));
  return existsSync(parent) || parent === dirname(parent) ? parent : existingAncestor(parent);
}

/** Throws unless a file can be put at `path`, making folders as needed. It changes nothing. */
export function checkWritable(path: string): void {
  const folder = existingAncestor(path);
  try {
    if (!statSync(folder).isDirectory()) {
      throw new InputError(`cannot write ${path}: ${folder} is a file, expected a folder`);
    }
    accessSync(folder, constants.W_OK | constants.X_OK);
    if (/[/\\]$/.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new InputError(`cannot write ${path}: ${REASONS.EISDIR}`);
    }
  } catch (error) {
    throw explainWriteError(path, error);
  }
}
