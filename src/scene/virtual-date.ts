const RealDate = Date;

/** The date at a scene's time 0: the start of the year 2000, in UTC. */
const EPOCH = RealDate.UTC(2000, 0, 1);

const FIELDS = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];

/** As `Date.parse`, but a time that names no zone is in UTC. */
function parseInUtc(text: string): number {
  if (/^[+-]?\d{4,6}(-\d\d){0,2}$|(z|\b(gmt|utc?|[ecmp][sd]t)\b.*|:\d\d(\.\d+)? ?[+-]\d\d:?\d\d)$/i.test(text)) {
    return RealDate.parse(text);
  }
  return RealDate.parse(/\dT\d/.test(text) ? `${text}Z` : `${text} UTC`);
}

/** A date whose local time zone is UTC. */
class UtcDate extends RealDate {
  override getTimezoneOffset(): number {
    return 0;
  }

  override toDateString(): string {
    return this.toUTCString().replace(/^(\w+), (\d+) (\w+) (\S+) .*/, '$1 $3 $2 $4');
  }

  override toTimeString(): string {
    return this.toUTCString().replace(/.* (\S+) GMT$/, '$1 GMT+0000 (Coordinated Universal Time)');
  }

  override toString(): string {
    return Number.isNaN(this.getTime()) ? 'Invalid Date' : `${this.toDateString()} ${this.toTimeString()}`;
  }
}

for (const name of FIELDS.flatMap((field) => [`get${field}`, `set${field}`])) {
  const value: unknown = Reflect.get(RealDate.prototype, name.replace(/^.et/, '$&UTC'));
  if (value) Object.defineProperty(UtcDate.prototype, name, { value, writable: true, configurable: true });
}

/** A `Date` whose present is `elapsed()` ms after the epoch above, and whose time zone is UTC. */
export function virtualDate(elapsed: () => number): DateConstructor {
  const now = (): number => EPOCH + Math.floor(elapsed());
  const timeOf = (parts: unknown[]): unknown => {
    if (parts.length === 0) return now();
    if (parts.length > 1) return RealDate.UTC(...(parts as [number, number]));
    return typeof parts[0] === 'string' ? parseInUtc(parts[0]) : parts[0];
  };
  const statics = new Map<PropertyKey, unknown>(Object.entries({ now, parse: parseInUtc }));
  const date: DateConstructor = new Proxy(RealDate, {
    construct: (_, parts, type) => Reflect.construct(RealDate, [timeOf(parts)], type === date ? UtcDate : type),
    apply: () => new UtcDate(now()).toString(),
    get: (_, key) => statics.get(key) ?? Reflect.get(RealDate, key),
  });
  return date;
}
