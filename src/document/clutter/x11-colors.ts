import { parseColor, type Color } from '../../values/color.ts';

/** The names that CSS lacks, and the shades that break the rule below. */
const IRREGULAR = `
  lightgoldenrod:eedd82 lightslateblue:8470ff navyblue:000080 violetred:d02090 hotpink2:ee6aa7 hotpink3:cd6090
  hotpink4:8b3a62`;

/** The first and brightest of the four numbered shades of each name. */
const FIRST_SHADES = `
  bisque:ffe4c4 blue:0000ff cadetblue:98f5ff chartreuse:7fff00 chocolate:ff7f24 coral:ff7256 antiquewhite:ffefdb
  azure:f0ffff plum:ffbbff gold:ffd700 goldenrod:ffc125 cornsilk:fff8dc burlywood:ffd39b aquamarine:7fffd4
  cyan:00ffff darkgoldenrod:ffb90f peachpuff:ffdab9 darkorchid:bf3eff darkorange:ff7f00 darkslategray:97ffff
  deeppink:ff1493 deepskyblue:00bfff wheat:ffe7ba firebrick:ff3030 magenta:ff00ff green:00ff00 dodgerblue:1e90ff
  honeydew:f0fff0 hotpink:ff6eb4 indianred:ff6a6a brown:ff4040 maroon:ff34b3 lightcyan:e0ffff
  ivory:fffff0 lightyellow:ffffe0 lightsalmon:ffa07a lemonchiffon:fffacd khaki:fff68f lightskyblue:b0e2ff
  lightblue:bfefff lightpink:ffaeb9 mistyrose:ffe4e1 navajowhite:ffdead paleturquoise:bbffff mediumorchid:e066ff
  lightsteelblue:cae1ff thistle:ffe1ff tan:ffa54f orchid:ff83fa mediumpurple:ab82ff purple:9b30ff pink:ffb5c5
  skyblue:87ceff springgreen:00ff7f palegreen:9aff9a red:ff0000 yellow:ffff00 slateblue:836fff lavenderblush:fff0f5
  palevioletred:ff82ab slategray:c6e2ff darkseagreen:c1ffc1 darkolivegreen:caff70 seagreen:54ff9f seashell:fff5ee
  tomato:ff6347 sienna:ff8247 orange:ffa500 orangered:ff4500 steelblue:63b8ff royalblue:4876ff turquoise:00f5ff
  salmon:ff8c69 rosybrown:ffc1c1 snow:fffafa olivedrab:c0ff3e lightgoldenrod:ffec8b violetred:ff3e96`;

/** Each shade as a share of the first, which gives X11's values to within one level. */
const BRIGHTNESS = [1, 0.932, 0.804, 0.548];

/** A colour by its X11 name, in lower case and without spaces: `lightblue`, `gray50`, `red3`. */
export function x11Color(text: string): Color | undefined {
  const [, name, digits] = /^([a-z]+)(\d*)$/.exec(text) ?? [];
  if (name === undefined) return undefined;
  const named = parseColor(text) ?? lookUp(IRREGULAR, text);
  if (named || digits === '') return named;
  const number = Number(digits);
  if (name === 'gray' || name === 'grey') {
    const level = Math.round(number * 2.55);
    return number <= 100 ? { r: level, g: level, b: level, a: 1 } : undefined;
  }
  const first = lookUp(FIRST_SHADES, name);
  if (!first || number < 1 || number > BRIGHTNESS.length) return undefined;
  const dim = (level: number): number => Math.floor(level * BRIGHTNESS[number - 1] + 0.25);
  return { r: dim(first.r), g: dim(first.g), b: dim(first.b), a: 1 };
}

function lookUp(table: string, name: string): Color | undefined {
  const entry = table.split(/\s+/).find((it) => it.startsWith(`${name}:`));
  return entry === undefined ? undefined : parseColor(`#${entry.slice(-6)}`);
}
