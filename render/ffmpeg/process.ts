import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { statSync } from 'node:fs';
import { KinoraError } from '../../src/errors/errors.ts';
import { FULL_DISK, TOO_LARGE } from '../output/destination.ts';
import { guardExit } from '../output/exit-guard.ts';
import { locateFfmpeg, unusableFfmpeg, type FfmpegLocation } from './find.ts';
import { takeInput, type InputPipe } from './input-pipe.ts';
import { spawnFfmpeg, type FfmpegCommandLine } from './spawn.ts';

/** What an ffmpeg process is to make. */
export interface FfmpegJob extends FfmpegCommandLine {
  /** The output, as messages name it. */
  readonly name: string;
  readonly signal?: AbortSignal;
  /** How long ffmpeg may keep us waiting while its file stays as it is. */
  readonly stallMs?: number;
}

const STALL_MS = 120_000;
const STALL_CHECKS = 10;
const STDERR_KEPT = 4000;

/** A running ffmpeg that reads from a pipe. If this process is killed outright, the pipe closes and ffmpeg ends too. */
export class FfmpegProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #input: InputPipe;
  readonly #job: FfmpegJob;
  readonly #location: FfmpegLocation;
  readonly #ended: Promise<void>;
  #stderr = '';
  #isInputComplete = false;
  /** The first thing that went wrong. */
  #failure?: { readonly error: unknown };

  static async start(job: FfmpegJob): Promise<FfmpegProcess> {
    job.signal?.throwIfAborted();
    const location = locateFfmpeg();
    return spawnFfmpeg(location.path, job, (child) => new FfmpegProcess(child, job, location));
  }

  private constructor(child: ChildProcessWithoutNullStreams, job: FfmpegJob, location: FfmpegLocation) {
    this.#child = child;
    this.#input = takeInput(child);
    this.#job = job;
    this.#location = location;
    const unguard = guardExit(() => this.#stop());
    const onAbort = (): void => this.#fail(job.signal?.reason);
    job.signal?.addEventListener('abort', onAbort);
    if (job.signal?.aborted) onAbort();

    child.stderr.on('data', (text: string) => (this.#stderr = (this.#stderr + text).slice(-STDERR_KEPT)));
    child.on('error', (error) => this.#fail(unusableFfmpeg(location, `does not run: ${error.message}`)));
    this.#ended = new Promise((resolve) => {
      child.on('close', (status, signal) => {
        unguard();
        job.signal?.removeEventListener('abort', onAbort);
        this.#judgeExit(status, signal);
        resolve();
      });
    });
  }

  /** Resolves once the pipe has taken all of `bytes`, so a slow encoder holds the caller back. */
  async write(bytes: Uint8Array): Promise<void> {
    await this.#waitFor(
      this.#input.write(bytes).then(
        () => this.#failure && this.#ended,
        () => this.#ended,
      ),
    );
  }

  /** Ends the input, and resolves once the file is complete. */
  async finish(): Promise<void> {
    this.#isInputComplete = true;
    this.#input.end();
    await this.#waitFor(this.#ended);
  }

  /** Resolves once the process is gone. */
  async kill(): Promise<void> {
    this.#fail(new KinoraError(`writing ${this.#job.name} was cancelled`));
    await this.#ended;
  }

  /** Counts checks rather than reading a clock, so that time spent suspended is not held against ffmpeg. */
  async #waitFor(step: Promise<void>): Promise<void> {
    const { file, stallMs = STALL_MS } = this.#job;
    let lastSeen: string | undefined;
    let idleChecks = 0;
    const watchdog = setInterval(() => {
      const seen = fingerprint(file);
      idleChecks = seen === lastSeen ? idleChecks + 1 : 0;
      lastSeen = seen;
      if (idleChecks >= STALL_CHECKS)
        this.#fail(this.#error(`made no progress for ${stallMs / 1000} s, and was ended`));
    }, stallMs / STALL_CHECKS);
    await step;
    clearInterval(watchdog);
    this.#job.signal?.throwIfAborted();
    if (this.#failure) throw this.#failure.error;
  }

  #judgeExit(status: number | null, signal: NodeJS.Signals | null): void {
    const missingEncoder = /Unknown encoder '(.+?)'/.exec(this.#stderr)?.[1];
    // Older ffmpegs report some write errors, and exit with 0 all the same.
    if (this.#stderr.includes('No space left on device')) {
      this.#fail(new KinoraError(`cannot write ${this.#job.name}: ${FULL_DISK}`));
    } else if (missingEncoder) this.#fail(unusableFfmpeg(this.#location, `has no ${missingEncoder} encoder`));
    else if (signal === 'SIGXFSZ') this.#fail(new KinoraError(`cannot write ${this.#job.name}: ${TOO_LARGE}`));
    else if (signal) this.#fail(this.#error(`was killed by ${signal}`));
    else if (status !== 0) this.#fail(this.#error(`exited with status ${status}`));
    else if (!this.#isInputComplete) this.#fail(this.#error('exited before the last frame'));
    else if (this.#stderr.includes('Error writing trailer')) this.#fail(this.#error('could not complete the file'));
    else if (!fingerprint(this.#job.file)) this.#fail(this.#error('wrote no file'));
  }

  #error(what: string): KinoraError {
    const said = this.#stderr.trim() && `. It said:\n${this.#stderr.trim().replace(/^/gm, '  ')}`;
    return new KinoraError(`cannot write ${this.#job.name}: ffmpeg (${this.#location.path}) ${what}${said}`);
  }

  #fail(error: unknown): void {
    this.#failure ??= { error };
    this.#stop();
  }

  #stop(): void {
    this.#child.kill('SIGKILL');
    // If the program is a wrapper script, its children would otherwise hold these open.
    for (const pipe of [this.#input, this.#child.stdout, this.#child.stderr]) pipe.destroy();
  }
}

/** Changes whenever the file does. Empty when there is no file. */
function fingerprint(file: string): string {
  try {
    const { size, mtimeMs } = statSync(file);
    return `${size} ${mtimeMs}`;
  } catch {
    return '';
  }
}
