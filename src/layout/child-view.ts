import type { Actor } from '../actors/actor.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { PropertyTable, Values } from '../properties/property.ts';
import type { Point, Rect, Size } from '../values/geometry.ts';
import { checkKeys, readValue } from '../values/value-type.ts';
import type { LayoutChild } from './layout-manager.ts';
import { measure } from './measure.ts';
import type { Align, PreferredSize, RequestMode, SizeRequest } from './size-request.ts';

/** Enough for the sizes that one pass of a layout tries, and bounded while a size is animated. */
const REMEMBERED = 6;

/** What an actor asks of its parent, remembered until `forget()`, and the space that it got. */
export class ChildView implements LayoutChild {
  readonly actor: Actor;
  /** Undefined if its parent's layout gave it none. */
  space: Rect | undefined;
  #answers: { side: keyof Size; other: number | null; request: SizeRequest }[] | undefined;
  #xExpand: boolean | undefined;
  #yExpand: boolean | undefined;

  constructor(actor: Actor) {
    this.actor = actor;
  }

  get requestMode(): RequestMode {
    const { requestMode, layout } = this.actor.values;
    return requestMode ?? layout?.requestMode ?? 'heightForWidth';
  }

  get xExpand(): boolean {
    return (this.#xExpand ??= this.#expands('xExpand'));
  }

  get yExpand(): boolean {
    return (this.#yExpand ??= this.#expands('yExpand'));
  }

  get xAlign(): Align {
    return this.actor.values.xAlign;
  }

  get yAlign(): Align {
    return this.actor.values.yAlign;
  }

  get fixedPosition(): Point | null {
    const { x, y } = this.actor.values;
    return x === null && y === null ? null : { x: x ?? 0, y: y ?? 0 };
  }

  /** Whether nothing that it has told its parent can depend on its children. */
  get isSealed(): boolean {
    const { width, height, xExpand, yExpand } = this.actor.values;
    const inherits =
      (xExpand === null && this.#xExpand !== undefined) || (yExpand === null && this.#yExpand !== undefined);
    return width !== null && height !== null && !inherits;
  }

  preferredWidth(forHeight: number | null = null): SizeRequest {
    return this.#request('width', forHeight);
  }

  preferredHeight(forWidth: number | null = null): SizeRequest {
    return this.#request('height', forWidth);
  }

  preferredSize(): PreferredSize {
    if (this.requestMode === 'widthForHeight') {
      const height = this.preferredHeight();
      return { width: this.preferredWidth(height.natural), height };
    }
    const width = this.preferredWidth();
    return { width, height: this.preferredHeight(width.natural) };
  }

  data<Table extends PropertyTable>(table: Table): Values<Table> {
    const given = this.actor.values.layoutData ?? {};
    try {
      checkKeys(given, Object.keys(table), 'layoutData');
      const entries = Object.entries(table).map(([key, spec]) => {
        const input = given[key] === undefined && 'default' in spec ? spec.default : given[key];
        return [key, readValue(spec.type, input, `layoutData.${key}`)];
      });
      return Object.fromEntries(entries) as Values<Table>;
    } catch (error) {
      throw InputError.at(this.actor, error);
    }
  }

  allocate(space: Rect): void {
    this.space = checkSpace(space, this.actor, this.actor.parent?.values.layout);
  }

  forget(): void {
    this.#answers = this.#xExpand = this.#yExpand = undefined;
  }

  #expands(flag: 'xExpand' | 'yExpand'): boolean {
    const { values } = this.actor;
    return values[flag] ?? this.actor.children.some((child) => child.values.visible && child.layoutNode.view[flag]);
  }

  #request(side: keyof Size, other: number | null): SizeRequest {
    const known = this.#answers?.find((answer) => answer.side === side && answer.other === other);
    if (known) return known.request;
    const request = measure(this.actor, side, other);
    if ((this.#answers ??= []).push({ side, other, request }) > REMEMBERED) this.#answers.shift();
    return request;
  }
}

/** A copy of the space that a layout or a constraint gave an actor, with no negative size. */
export function checkSpace(space: Rect, actor: Actor, giver: unknown): Rect {
  const { x, y, width, height } = space ?? {};
  if ([x, y, width, height].every(Number.isFinite))
    return { x, y, width: Math.max(0, width), height: Math.max(0, height) };
  const message = `${giver} gave ${actor} the space ${quote(space)}, expected numbers for x, y, width and height`;
  throw new InputError(message).locate(actor.whereWritten?.());
}
