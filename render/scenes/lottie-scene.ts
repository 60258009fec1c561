import { readFile } from 'node:fs/promises';
import type { LottieTiming } from '../../src/media/image-timing.ts';
import { Lottie } from '../../src/media/lottie.ts';
import type { Host } from '../../src/scene/host.ts';
import { defineScene, type Scene } from '../../src/scene/scene.ts';
import { isRecord } from '../../src/values/value-type.ts';
import { isZip } from '../media/containers.ts';
import { namedDataUrl } from '../media/references.ts';
import { checkJsonSize } from './json-size.ts';

/** Whether a JSON text is a Lottie rather than a scene. One that is cut short or too large counts, to get Lottie's own error. */
export function isLottie(text: string): boolean {
  if (!/"(layers|fr)"\s*:/.test(text)) return false;
  try {
    checkJsonSize(text, '');
    const json: unknown = JSON.parse(text.trimStart());
    return isRecord(json) && ('layers' in json || 'fr' in json);
  } catch {
    return /"fr"\s*:/.test(text) && /"op"\s*:/.test(text);
  }
}

/** A `.lottie` archive in base64, or nothing for any other file. Why a file cannot be read is for the next reader to say. */
export async function readLottieArchive(path: string): Promise<string | undefined> {
  const bytes = await readFile(path).catch(() => undefined);
  return bytes && isZip(bytes) ? bytes.toString('base64') : undefined;
}

/** The scene that plays a Lottie once, at its own size and rate. It needs no file: `name` is for messages. */
export function lottieScene(name: string, base64: string, host: Host): Scene {
  const source = namedDataUrl(name, base64);
  const size = host.imageSize(source);
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
  const { fps } = host.imageTiming?.(source) as LottieTiming;
  return defineScene({ width, height, fps, play: ({ stage }) => stage.add(new Lottie({ source })) });
}
