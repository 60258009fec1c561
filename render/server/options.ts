/** What one request may ask for. A refusal names the limit by its key here. */
export interface ServerLimits {
  /** Of one picture, or of a whole contact sheet. Default: 4096 x 4096. */
  readonly pixels: number;
  /** Of a preview, in milliseconds. Default: 10,000. */
  readonly duration: number;
  /** Of a preview or a contact sheet. Default: 600. */
  readonly frames: number;
  /** Of a posted scene, in bytes. Default: 2 MiB. */
  readonly bodySize: number;
  /** Of one value in the query, in characters. Default: 2,000. */
  readonly paramLength: number;
  /** How long a request may keep a worker, in milliseconds. Default: 10,000. */
  readonly time: number;
  /** A worker's resident memory, in bytes. Default: 1 GiB. */
  readonly memory: number;
  /** How many requests may wait for a worker. Default: 64. */
  readonly queue: number;
}

/** How a server is set up. */
export interface ServerOptions {
  /** The folder that holds every scene and asset. */
  readonly root: string;
  /** The start of every path, such as `/thumbnails`. Leave it out if your framework removes it, as Express does. */
  readonly prefix?: string;
  /** Whether to offer `POST /render`. Default: false. */
  readonly allowPost?: boolean;
  /** Secrets of 32 characters or more. With any, a URL must be signed by one of them. */
  readonly keys?: readonly string[];
  /** Answers unsigned requests that arrive at an address other than loopback. Default: false. */
  readonly allowUnsigned?: boolean;
  /** How many processes draw. Default: one for each core. */
  readonly workers?: number;
  /** The most that cached results may take, in bytes. 0 keeps none. Default: 64 MiB. */
  readonly cacheSize?: number;
  /** How long a client may use a picture without asking again, in milliseconds. Default: 60,000. */
  readonly maxAge?: number;
  /** Laid over the default limits. */
  readonly limits?: Partial<ServerLimits>;
  /** Takes the log, a line of JSON at a time, as `process.stderr` would. Default: no log. */
  readonly log?: { write(line: string): unknown };
}
