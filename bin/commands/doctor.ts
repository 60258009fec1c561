import type { Command } from 'commander';
import { KinoraError } from '../../src/errors/errors.ts';

/** Each uses one part of the machine, and describes it or throws an error that says how to mend it. */
const CHECKS: Record<string, () => Promise<string>> = {
  async GL() {
    const { Rasteriser } = await import('../../render/raster/rasteriser.ts');
    const rasteriser = await Rasteriser.create();
    rasteriser.dispose();
    return rasteriser.driver;
  },
  async ffmpeg() {
    const { findFfmpeg } = await import('../../render/ffmpeg/find.ts');
    const { version, path, origin } = await findFfmpeg();
    return `${version} at ${path} (from ${origin})`;
  },
  async fonts() {
    const { checkFonts } = await import('../../render/text/bundled-fonts.ts');
    return checkFonts().join(', ');
  },
};

export function addDoctor(program: Command): void {
  program.command('doctor').description('check GL, ffmpeg and fonts, and say how to mend each').action(doctor);
}

async function doctor(): Promise<void> {
  const broken: string[] = [];
  for (const [name, check] of Object.entries(CHECKS)) {
    try {
      printRow('ok', name, await check());
    } catch (error) {
      broken.push(name);
      printRow('BROKEN', name, error instanceof KinoraError ? error.message : String(error));
    }
  }
  if (broken.length > 0) throw new KinoraError(`this machine needs mending: ${broken.join(', ')}`);
}

function printRow(verdict: string, name: string, detail: string): void {
  const label = verdict.padEnd(8) + name.padEnd(8);
  process.stdout.write(`${label}${detail.replaceAll('\n', `\n${' '.repeat(label.length)}`)}\n`);
}
