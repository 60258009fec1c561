import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { KinoraError } from '../../src/errors/errors.ts';
import { openFace } from './font.ts';
import type { FontFamily, FontFile } from './font-library.ts';

const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold'];

function packagedFile(specifier: string, weights: FontFile['weights'], styles: FontFile['styles']): FontFile {
  const open: FontFile['open'] = () => {
    try {
      return openFace(readFileSync(createRequire(import.meta.url).resolve(specifier)));
    } catch (cause) {
      const fix = 'reinstall the packages with `npm ci`';
      throw new KinoraError(`the bundled font ${specifier} is missing or damaged: ${fix}`, { cause });
    }
  };
  return { weights, styles, open };
}

/** An upright and an italic file for each weight, as the `@expo-google-fonts` packages arrange them. */
function staticFiles(packageName: string, stem: string, weights: readonly number[]): FontFile[] {
  return weights.flatMap((weight) =>
    (['normal', 'italic'] as const).map((style) => {
      const cut = `${weight}${WEIGHT_NAMES[weight / 100 - 1]}${style === 'italic' ? '_Italic' : ''}`;
      return packagedFile(`@expo-google-fonts/${packageName}/${cut}/${stem}_${cut}.ttf`, [weight, weight], [style]);
    }),
  );
}

/** The families that come with Kinora, in the order in which they stand in for one another. */
export const BUNDLED_FAMILIES: readonly FontFamily[] = [
  {
    name: 'Inter',
    aliases: ['sans-serif', 'sans'],
    files: [packagedFile('inter-font/Inter-VariableFont_slnt,wght.ttf', [100, 900], ['normal', 'italic'])],
  },
  {
    name: 'Lora',
    aliases: ['serif'],
    files: staticFiles('lora', 'Lora', [400, 500, 600, 700]),
  },
  {
    name: 'JetBrains Mono',
    aliases: ['monospace', 'mono'],
    files: staticFiles('jetbrains-mono', 'JetBrainsMono', [100, 200, 300, 400, 500, 600, 700, 800]),
  },
];

/** Opens every bundled font and gives the families' names, or throws a KinoraError that says how to mend them. */
export function checkFonts(): string[] {
  for (const { files } of BUNDLED_FAMILIES) for (const file of files) file.open();
  return BUNDLED_FAMILIES.map(({ name }) => name);
}
