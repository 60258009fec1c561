import { createRequire } from 'node:module';
import { version } from '../package.ts';
import { Rasteriser } from '../raster/rasteriser.ts';
import type { RendererIdentity } from './provenance.ts';

/** Names the parts that draw on this machine. Only a GL context can name its driver, so one is made for the purpose. */
export async function identifyRenderer(): Promise<RendererIdentity> {
  const rasteriser = await Rasteriser.create();
  rasteriser.dispose();
  const canvas = createRequire(import.meta.url)('@napi-rs/canvas/package.json') as { version: string };
  return {
    'GL driver': rasteriser.driver,
    'Kinora version': version,
    'Skia canvas version': canvas.version,
    platform: `${process.platform} ${process.arch}`,
  };
}
