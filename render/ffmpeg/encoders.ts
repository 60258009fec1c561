import { askFfmpeg, locateFfmpeg, unusableFfmpeg } from './find.ts';

/** By ffmpeg's path. Only what was found is remembered, so installing a fuller build takes effect at once. */
const listings = new Map<string, string>();

/** Throws, with the fix, unless the ffmpeg in use has this encoder. */
export async function requireEncoder(name: string): Promise<void> {
  const location = locateFfmpeg();
  const isListed = (): boolean => new RegExp(`^ \\S{6} ${name} `, 'm').test(listings.get(location.path) ?? '');
  if (isListed()) return;
  listings.set(location.path, await askFfmpeg(location, '-encoders'));
  if (!isListed()) throw unusableFfmpeg(location, `has no ${name} encoder`);
}
