import type { ChildProcess } from 'node:child_process';
import { write } from 'node:fs';
import type { Writable } from 'node:stream';
import { promisify } from 'node:util';

const writeSome = promisify(write);

/** The way into a child process. One write at a time. */
export interface InputPipe {
  /** Resolves once the pipe has taken all of `bytes`, and rejects if it is broken. */
  write(bytes: Uint8Array): Promise<void>;
  /** Tells the child that there is no more. */
  end(): void;
  /** Closes the pipe, which fails a write that is under way. */
  destroy(): void;
}

/** What Node keeps under a pipe's stream. It is not documented, so nothing depends on finding it. */
interface Handle {
  readonly fd?: number;
  setBlocking?(blocking: boolean): number;
}

/**
 * Takes over a child's standard input. A pipe holds a small part of a frame, and a stream refills it only when the
 * event loop turns, so the child would starve during each draw. Where the pipe has a file descriptor (not on Windows),
 * a thread of Node's pool writes to it instead.
 */
export function takeInput(child: ChildProcess): InputPipe {
  const stream = child.stdin!;
  // A broken pipe means that the child is ending, and how it ends says more.
  stream.on('error', () => {});
  const handle = (stream as { _handle?: Handle })._handle;
  const fd = handle?.fd ?? -1;
  if (fd < 0 || handle?.setBlocking?.(true) !== 0) return streamedInput(stream);
  // Node would close it when the child exits, and a waiting write could then meet another file under the same number.
  child.stdin = null;
  const pipe = threadedInput(stream, fd);
  child.once('exit', pipe.destroy);
  return pipe;
}

function streamedInput(stream: Writable): InputPipe {
  return {
    write: promisify<Uint8Array, void>(stream.write.bind(stream)),
    end: () => void stream.end(),
    destroy: () => void stream.destroy(),
  };
}

function threadedInput(stream: Writable, fd: number): InputPipe {
  let writing: Promise<unknown> = Promise.resolve();
  const writeAll = async (bytes: Uint8Array): Promise<void> => {
    for (let at = 0; at < bytes.length;) {
      if (!stream.writable) throw new Error('The pipe is closed');
      at += (await writeSome(fd, bytes, at, bytes.length - at, null)).bytesWritten;
    }
  };
  return {
    write(bytes) {
      const written = writing.then(() => writeAll(bytes));
      writing = written.catch(() => undefined);
      return written;
    },
    end: () => void writing.then(() => stream.end()),
    destroy() {
      // This shuts the socket down, which wakes a thread that is waiting for room in it.
      stream.end();
      void writing.then(() => stream.destroy());
    },
  };
}
