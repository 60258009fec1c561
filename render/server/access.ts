import { BlockList, isIP, type Socket } from 'node:net';
import { Refusal } from './refusal.ts';
import type { Settings } from './settings.ts';
import { isSigned } from './signing.ts';
import type { Target } from './target.ts';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

/** Whether an IP address reaches this machine alone. */
export const isLoopback = (address: string): boolean =>
  address === '127.0.0.1' || (isIP(address) !== 0 && LOOPBACK.check(address, isIP(address) === 6 ? 'ipv6' : 'ipv4'));

/** Throws unless the request is signed or need not be. Gives the seconds that its URL has left. */
export function admit(target: Target, body: Buffer | undefined, socket: Socket, settings: Settings): number {
  if (settings.keys.length === 0) {
    // A mounted handler learns where its app listens only now. A Unix socket has no address.
    const isLocal = socket.localAddress === undefined ? !socket.destroyed : isLoopback(socket.localAddress);
    if (isLocal || settings.allowUnsigned) return Infinity;
    const fix = 'its operator must give it signing keys, or allow unsigned URLs';
    throw new Refusal(403, 'signature-required', `this server answers only on loopback: ${fix}`);
  }
  if (!target.query.has('signature')) throw new Refusal(403, 'signature-required', 'the URL must be signed');
  if (!isSigned(target, body, settings.keys))
    throw new Refusal(403, 'signature-invalid', 'the signature does not match this request');
  const left = Number(target.query.get('expires') ?? Infinity) - Date.now() / 1000;
  if (!(left > 0)) throw new Refusal(403, 'signature-expired', 'the signed URL has expired');
  return Math.floor(left);
}
