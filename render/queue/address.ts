import { InputError } from '../../src/errors/errors.ts';

/** Where a Redis server is, and how to log in. */
export interface Address {
  /** The URL without its user and password: the only form that is ever shown. */
  readonly label: string;
  readonly options: {
    readonly host: string;
    readonly port: number;
    readonly db: number;
    readonly username?: string;
    readonly password?: string;
    readonly tls?: object;
  };
}

const REDIS_PORT = 6379;
const FORM = 'redis://[user:password@]host[:port][/database], or rediss:// for TLS';

/** Reads a Redis URL. No error repeats it, since the password of a malformed one could be anywhere in it. */
export function parseAddress(text: unknown, place: string): Address {
  const fault = new InputError(`${place} is not a Redis URL, expected ${FORM} (percent-encode a password's symbols)`);
  if (typeof text !== 'string' || !URL.canParse(text)) throw fault;
  const { protocol, hostname, host, port, pathname, search, hash, username, password } = new URL(text);
  if (!/^rediss?:$/.test(protocol) || !hostname || !/^(\/\d*)?$/.test(pathname) || search || hash) throw fault;
  const decode = (part: string): string | undefined => {
    try {
      return decodeURIComponent(part) || undefined;
    } catch {
      throw fault;
    }
  };
  return {
    label: `${protocol}//${host}${pathname}`,
    options: {
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || REDIS_PORT),
      db: Number(pathname.slice(1)),
      username: decode(username),
      password: decode(password) ?? (process.env.KINORA_QUEUE_PASSWORD || undefined),
      tls: protocol === 'rediss:' ? {} : undefined,
    },
  };
}
