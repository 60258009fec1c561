// The only module that knows fluent-ffmpeg.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import fluentFfmpeg from 'fluent-ffmpeg';

/** One run of ffmpeg, from its standard input to a file. */
export interface FfmpegCommandLine {
  readonly inputOptions: readonly string[];
  /** The absolute path of a WAV file, as a second input. */
  readonly audio?: string;
  readonly outputOptions: readonly string[];
  /** An absolute path. */
  readonly file: string;
  /** Where it runs. Default: the working folder. */
  readonly folder?: string;
}

type Callback<T> = (error: null, result?: T) => void;

/** Starts `program`, and hands over the process as soon as it exists, before any of its events. */
export function spawnFfmpeg<T>(
  program: string,
  { inputOptions, audio, outputOptions, file, folder }: FfmpegCommandLine,
  adopt: (child: ChildProcessWithoutNullStreams) => T,
): Promise<T> {
  const command = Object.assign(fluentFfmpeg({ stdoutLines: 1, cwd: folder }), {
    ffmpegProc: undefined as ChildProcessWithoutNullStreams | undefined,
    // setFfmpegPath() would change the path for every user of the library in this process.
    _getFfmpegPath: (done: Callback<string>) => done(null, program),
    // These probes run ffmpeg three more times, and misread the lists of version 7.
    _checkCapabilities: (done: Callback<never>) => done(null),
    availableEncoders: (done: Callback<object>) => done(null, {}),
  });
  return new Promise((resolve, reject) => {
    command.input('pipe:0').inputOptions('-y', '-loglevel', 'error', ...inputOptions);
    if (audio) command.input(`file:${audio}`).inputOptions('-f', 'wav');
    command
      .output(`file:${file}`)
      // A file that grows with each packet shows that a slow encoder is alive.
      .outputOptions('-flush_packets', '1', ...outputOptions)
      // The library's own listener throws, where nothing can catch it, when the program cannot be started.
      .on('start', () => resolve(adopt(command.ffmpegProc!.removeAllListeners('error'))))
      .on('error', reject)
      .run();
  });
}
