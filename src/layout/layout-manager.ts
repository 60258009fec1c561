import type { Actor } from '../actors/actor.ts';
import { Attachment } from '../actors/attachment.ts';
import type { PropertyTable, Values } from '../properties/property.ts';
import type { Point, Rect, Size } from '../values/geometry.ts';
import type { Align, PreferredSize, RequestMode, SizeRequest, TextDirection } from './size-request.ts';

/** A child, as its parent's layout sees it. Its sizes and its box include its margins. */
export interface LayoutChild {
  readonly actor: Actor;
  readonly requestMode: RequestMode;
  /** Whether it, or anything inside it, asks for spare width. */
  readonly xExpand: boolean;
  /** Whether it, or anything inside it, asks for spare height. */
  readonly yExpand: boolean;
  readonly xAlign: Align;
  readonly yAlign: Align;
  /** Its `x` and `y`, or null if it leaves both to the layout. */
  readonly fixedPosition: Point | null;
  /** The width that it asks for at a height, or at any. Answers are cached. */
  preferredWidth(forHeight?: number | null): SizeRequest;
  /** The height that it asks for at a width, or at any. Answers are cached. */
  preferredHeight(forWidth?: number | null): SizeRequest;
  /** What it asks for with unlimited room, in the order of its request mode. */
  preferredSize(): PreferredSize;
  /** Its `layoutData`, checked against a table and completed with that table's defaults. */
  data<Table extends PropertyTable>(table: Table): Values<Table>;
  /** Gives it a space, within which it then applies its own constraints, margins and alignment. */
  allocate(space: Rect): void;
}

/** An actor, as its own layout sees it. */
export interface LayoutContainer {
  readonly actor: Actor;
  /** The visible children, from back to front. */
  readonly children: readonly LayoutChild[];
  readonly requestMode: RequestMode;
  readonly textDirection: TextDirection;
}

/**
 * The base of all layouts: it measures an actor's children and places them. How often its methods run depends on the
 * frame rate, so they must depend on their arguments and its properties alone, and change nothing.
 */
export abstract class LayoutManager extends Attachment {
  /** @internal */
  static override readonly typeName: string = 'LayoutManager';

  /** The width that the children need at a height, or at any if that is null. */
  abstract preferredWidth(container: LayoutContainer, forHeight: number | null): SizeRequest;

  /** The height that the children need at a width, or at any if that is null. */
  abstract preferredHeight(container: LayoutContainer, forWidth: number | null): SizeRequest;

  /** Calls `allocate` on each child, in a container of this size. A child that is left out keeps its fixed place. */
  abstract allocate(container: LayoutContainer, size: Size): void;

  /** The request mode of a container that sets none. */
  get requestMode(): RequestMode {
    return 'heightForWidth';
  }

  /** Has the children laid out again. A change of a declared property does so by itself. */
  invalidate(): void {
    this.actor?.layoutNode.invalidate();
  }

  /** @internal */
  protected override changed(): void {
    this.invalidate();
  }
}
