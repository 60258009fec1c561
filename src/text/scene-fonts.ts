import { asset, choice, integerIn, numberIn } from '../values/types.ts';
import { checkKeys, isRecord, readValue } from '../values/value-type.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';

/** A font file, with what is to be believed of it in place of what it says itself. */
export interface FontSource {
  /** A path or a data URL. */
  readonly file: string;
  readonly weight?: number;
  readonly style?: 'normal' | 'italic';
  /** Which font of a collection, from 0. By default, all that are of the first one's family. */
  readonly index?: number;
}

/** Font families by name, each of one file or of several that differ in weight and style. */
export type SceneFonts = Readonly<Record<string, string | FontSource | readonly (string | FontSource)[]>>;

/** The part of a scene's definition that says which fonts there are. */
export interface FontSettings {
  /** Families for `fontFamily` to name. They also stand in, in this order, for a character that a font lacks. */
  readonly fonts?: SceneFonts;
  /** Lets text use the machine's fonts, so that frames may differ between machines. False by default. */
  readonly systemFonts?: boolean;
}

const OPTIONS = { weight: numberIn(1, 1000), style: choice('normal', 'italic'), index: integerIn(0) };

/** Checks a scene's `fonts`, and gives each family as a list of sources. */
export function readSceneFonts(input: unknown, place: string): Record<string, FontSource[]> {
  if (!isRecord(input)) {
    throw new InputError(`${place} is ${quote(input)}, expected families by name: { "Brand": "fonts/Brand.woff2" }`);
  }
  const families = Object.entries(input).map(([name, files]): [string, FontSource[]] => {
    if (!Array.isArray(files)) return [name, [readSource(files, `${place}.${name}`)]];
    if (files.length === 0) throw new InputError(`${place}.${name} is an empty list, expected at least one font file`);
    return [name, files.map((file, index) => readSource(file, `${place}.${name}[${index}]`))];
  });
  return Object.fromEntries(families);
}

function readSource(input: unknown, place: string): FontSource {
  if (!isRecord(input)) return { file: readValue(asset, input, place) };
  checkKeys(input, ['file', ...Object.keys(OPTIONS)], place);
  const given = Object.entries(OPTIONS).filter(([key]) => input[key] !== undefined);
  const options = given.map(([key, type]) => [key, readValue<unknown>(type, input[key], `${place}.${key}`)]);
  return { file: readValue(asset, input.file, `${place}.file`), ...Object.fromEntries(options) };
}
