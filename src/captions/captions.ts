import { Text } from '../actors/text.ts';
import { InputError } from '../errors/errors.ts';
import type { Item } from '../paint/display-list.ts';
import { Painter } from '../paint/painter.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import { TEXT_PROPERTIES } from '../text/text-properties.ts';
import { Alarm } from '../time/alarm-queue.ts';
import { toTicks, type Ticks } from '../time/ticks.ts';
import { milliseconds } from '../time/timing.ts';
import type { Color, ColorInput } from '../values/color.ts';
import type { Point, Size } from '../values/geometry.ts';
import { asset, color, length, nullable, number, pair, string, type PointInput } from '../values/types.ts';
import { parseCues } from './cues.ts';
import { Track } from './track.ts';

export interface Captions {
  get boxColor(): Color;
  set boxColor(value: ColorInput);
  get boxPadding(): Point;
  set boxPadding(value: PointInput | number);
}

const TIMING = ['source', 'encoding', 'offset'];
const SPANS = Text.properties.get('spans') as StoredProperty;

/** Text that shows the cues of an SRT or WebVTT file, from when it is made. The scene lasts until its last cue ends. */
export class Captions extends withProperties(Text, 'Captions', {
  source: { type: nullable(asset), default: null, doc: 'The SRT or WebVTT file, relative to the scene.' },
  encoding: { type: nullable(string), default: null, doc: 'The code page of a file that is not Unicode.' },
  offset: { type: number, default: 0, doc: 'Milliseconds by which every cue is later; earlier, if negative.' },
  fadeIn: { type: milliseconds, default: 0, doc: 'The milliseconds over which a cue appears, from its start.' },
  fadeOut: { type: milliseconds, default: 0, doc: 'The milliseconds over which a cue disappears, up to its end.' },
  highlightColor: { type: nullable(color), default: '#ffd84d', doc: 'The colour of the word being spoken.' },
  boxColor: { type: color, default: '#000000b8', doc: 'The colour of the box behind the lines.' },
  boxPadding: { type: pair, default: [18, 8], doc: 'How far the box reaches beyond the lines. It takes no room.' },
  boxRadius: { type: length, default: 10, doc: "The radius of the box's corners." },
  color: { ...TEXT_PROPERTIES.color, default: 'white' },
  textAlign: { ...TEXT_PROPERTIES.textAlign, default: 'center' },
  verticalAlign: { ...TEXT_PROPERTIES.verticalAlign, default: 'bottom' },
}) {
  readonly #origin: Ticks = this.scope.clock.now;
  readonly #isEndless = this.scope.clock.endless;
  /** It does nothing but keep the scene going. */
  readonly #end = new Alarm(() => undefined);
  #loaded: { source: string; encoding: string | null; track: Track } | undefined;
  /** The spans last written, as JSON: writing equal ones would lay the text out again for each frame. */
  #shown = '[]';

  constructor(properties?: Partial<Captions['$inputs']>) {
    super(properties);
    this.drivers.add({ target: this.drivers, apply: () => this.#show() });
    this.#keepSceneGoing();
  }

  override paintContent(painter: Painter, size: Size): void {
    const { fadeIn, fadeOut } = this.values;
    const { clock, host } = this.scope;
    const share = this.#track?.opacityAt(clock.now - this.#zero, toTicks(fadeIn), toTicks(fadeOut)) ?? 1;
    if (share === 1) return this.#paintCues(painter, size);
    if (share === 0) return;
    // As one picture, so that the box does not show through the letters.
    painter.add((matrix, opacity) => {
      const items: Item[] = [];
      this.#paintCues(new Painter(items, matrix, 1, host), size);
      return { kind: 'group', opacity: opacity * share, clip: null, items };
    });
  }

  #paintCues(painter: Painter, size: Size): void {
    const { layout, top } = this.placed;
    const boxes = layout.lines.map(({ box }) => box).filter(({ width }) => width > 0);
    if (boxes.length === 0) return;
    const { boxColor, boxPadding, boxRadius } = this.values;
    const x = Math.min(...boxes.map((box) => box.x)) - boxPadding.x;
    const width = Math.max(0, Math.max(...boxes.map((box) => box.x + box.width)) + boxPadding.x - x);
    const height = Math.max(0, layout.height + 2 * boxPadding.y);
    painter.box({ x, y: top - boxPadding.y, width, height }, { fill: boxColor, radius: boxRadius });
    super.paintContent(painter, size);
  }

  /** @internal */
  override dispose(): void {
    super.dispose();
    this.scope.clock.cancel(this.#end);
  }

  /** @internal */
  protected override changed(property: StoredProperty): void {
    super.changed(property);
    if (!TIMING.includes(property.name) && property.name !== 'highlightColor') return;
    if (this.scope.clock.moving.isApplying) return this.#show();
    // Deferred, since the source may be set before its encoding.
    this.scope.clock.defer(() => {
      if (this.isDestroyed) return;
      this.drivers.refresh();
      if (TIMING.includes(property.name)) this.#keepSceneGoing();
    });
  }

  /** The instant of the scene at which the file's time is 0. */
  get #zero(): Ticks {
    return this.#origin + toTicks(this.values.offset);
  }

  get #track(): Track | undefined {
    const { source, encoding } = this.values;
    if (source === null) return undefined;
    if (this.#loaded?.source === source && this.#loaded.encoding === encoding) return this.#loaded.track;
    try {
      const text = this.scope.host.readText(source, encoding ?? undefined);
      const track = new Track(parseCues(text, /^data:/i.test(source) ? 'the data URL' : source));
      this.#loaded = { source, encoding, track };
      return track;
    } catch (error) {
      throw InputError.at(this, error);
    }
  }

  #show(): void {
    const highlight = { color: this.values.highlightColor ?? undefined };
    const spans = this.#track?.spansAt(this.scope.clock.now - this.#zero, highlight) ?? [];
    const shown = JSON.stringify(spans);
    if (shown !== this.#shown) this.write(SPANS, SPANS.type.read(spans));
    this.#shown = shown;
  }

  #keepSceneGoing(): void {
    const { clock } = this.scope;
    const end = this.#track ? this.#zero + this.#track.end : 0;
    if (end > clock.now) clock.set(this.#end, end, this.#isEndless);
    else clock.cancel(this.#end);
  }
}
