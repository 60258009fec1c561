import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { KinoraError } from '../../src/errors/errors.ts';
import { type FontFamily, type FontFile, openFaces } from './font-file.ts';

const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold'];

function packagedFile(specifier: string, weights: FontFile['weights'], styles: FontFile['styles']): FontFile {
  // A face never changes, so all scenes share one: each copy would stay in HarfBuzz's memory.
  let face: ReturnType<FontFile['open']> | undefined;
  const open: FontFile['open'] = () => {
    try {
      return (face ??= openFaces(readFileSync(createRequire(import.meta.url).resolve(specifier)))[0].face);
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

/** Noto Sans for one script, as the `@fontsource-variable` packages arrange it. */
function scriptFamily(script: string, characters: RegExp): FontFamily {
  const [id, subset] = [`Noto Sans ${script}`, script.toLowerCase()];
  const file = `@fontsource-variable/noto-sans-${subset}/files/noto-sans-${subset}-${subset}-wght-normal.woff2`;
  return {
    id,
    names: [id],
    files: [packagedFile(file, [100, 900], ['normal'])],
    mayHave: (grapheme) => characters.test(grapheme),
  };
}

/** The families that come with Kinora, in the order in which they stand in for one another. */
export const BUNDLED_FAMILIES: readonly FontFamily[] = [
  {
    id: 'Inter',
    names: ['Inter', 'sans-serif', 'sans'],
    files: [packagedFile('inter-font/Inter-VariableFont_slnt,wght.ttf', [100, 900], ['normal', 'italic'])],
  },
  {
    id: 'Lora',
    names: ['Lora', 'serif'],
    files: staticFiles('lora', 'Lora', [400, 500, 600, 700]),
  },
  {
    id: 'JetBrains Mono',
    names: ['JetBrains Mono', 'monospace', 'mono'],
    files: staticFiles('jetbrains-mono', 'JetBrainsMono', [100, 200, 300, 400, 500, 600, 700, 800]),
  },
  scriptFamily('Arabic', /[\p{Script_Extensions=Arabic}\u0600-\u06ff]/u),
  scriptFamily('Hebrew', /[\p{Script_Extensions=Hebrew}\u20aa]/u),
  {
    id: 'Noto Color Emoji',
    names: ['Noto Color Emoji', 'emoji'],
    files: [
      packagedFile(
        '@expo-google-fonts/noto-color-emoji/400Regular/NotoColorEmoji_400Regular.ttf',
        [400, 400],
        ['normal'],
      ),
    ],
    mayHave: (grapheme) => /(?![\d#*])\p{Emoji}|\p{Extended_Pictographic}|\u20e3/u.test(grapheme),
  },
];

/** Opens every bundled font and gives the families' names, or throws a KinoraError that says how to mend them. */
export function checkFonts(): string[] {
  for (const { files } of BUNDLED_FAMILIES) for (const file of files) file.open();
  return BUNDLED_FAMILIES.map(({ id }) => id);
}
