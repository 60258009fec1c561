export type { Tolerance } from './tolerance.ts';

/** The result of checking one picture. It is plain data, so that it can cross between processes. */
export interface Verdict {
  readonly name: string;
  readonly status: 'passed' | 'failed' | 'missing' | 'damaged' | 'written';
  readonly message: string;
  /** Absent when there were not two pictures of one size to compare. */
  readonly pixels?: { readonly different: number; readonly compared: number };
  /** The golden's path, and those of the images that a failure left. */
  readonly paths: { readonly expected: string; readonly actual?: string; readonly diff?: string };
  /** The command that accepts the change, as unquoted words. */
  readonly accept?: readonly string[];
}
