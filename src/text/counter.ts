import { Text } from '../actors/text.ts';
import { withProperties } from '../properties/with-properties.ts';
import { integerIn, number, string } from '../values/types.ts';
import { TEXT_PROPERTIES } from './text-properties.ts';

/** A number as text. Ease its `value`, and it counts. Its figures are all of one width, so that it does not shake. */
export class Counter extends withProperties(Text, 'Counter', {
  value: { type: number, default: 0, affects: 'layout', doc: 'The number that it shows.' },
  decimals: { type: integerIn(0, 20), default: 0, affects: 'layout', doc: 'How many figures follow the point.' },
  minDigits: {
    type: integerIn(1, 21),
    default: 1,
    affects: 'layout',
    doc: 'The least number of figures before the point; zeros fill it up.',
  },
  prefix: { type: string, default: '', affects: 'layout', doc: 'Text before the figures and after any minus sign.' },
  suffix: { type: string, default: '', affects: 'layout', doc: 'Text after the figures.' },
  groupSeparator: { type: string, default: ',', affects: 'layout', doc: 'What stands between thousands.' },
  decimalSeparator: { type: string, default: '.', affects: 'layout', doc: 'What stands before the decimals.' },
  fontFeatures: { ...TEXT_PROPERTIES.fontFeatures, default: { tnum: 1 } },
  wrap: { ...TEXT_PROPERTIES.wrap, default: false },
}) {
  /** The value as it is shown. */
  get formatted(): string {
    this.drivers.sync();
    return this.plainText();
  }

  /** @internal */
  protected override plainText(): string {
    const { value, decimals, minDigits, prefix, suffix, groupSeparator, decimalSeparator } = this.values;
    const size = Math.abs(value);
    // From 1e21 on, toFixed() writes an exponent.
    const figures = size < 1e21 ? size.toFixed(decimals) : `${BigInt(size)}.${'0'.repeat(decimals)}`;
    const [whole, rest] = figures.split('.');
    const grouped = whole.padStart(minDigits, '0').replace(/\B(?=(\d{3})+$)/g, () => groupSeparator);
    const sign = value < 0 && Number(figures) !== 0 ? '\u2212' : '';
    return sign + prefix + grouped + (rest ? decimalSeparator + rest : '') + suffix;
  }
}
