import type { Actor } from '../actors/actor.ts';
import { PLACES } from '../actors/center.ts';
import type { Painter } from '../paint/painter.ts';
import { WHOLE } from '../paint/display-list.ts';
import type { Rect, Size } from '../values/geometry.ts';
import { choice } from '../values/types.ts';

export const gravity = choice('fill', 'contain', ...(Object.keys(PLACES) as (keyof typeof PLACES)[]));

/** Where an actor's content goes in its box, in a scene that is synced. As in Clutter, what is too large is squeezed. */
function contentBoxOf(actor: Actor): Rect {
  const { content, contentBox, contentGravity } = actor.values;
  if (contentBox) return contentBox;
  const { box } = actor.layoutNode;
  const own = content?.measure();
  if (contentGravity === 'fill' || !own?.width || !own.height) return { ...box, x: 0, y: 0 };
  const scale = contentGravity === 'contain' ? Math.min(box.width / own.width, box.height / own.height) : 1;
  const [width, height] = [Math.min(own.width * scale, box.width), Math.min(own.height * scale, box.height)];
  const [across, down] = PLACES[contentGravity === 'contain' ? 'center' : contentGravity];
  return { x: (box.width - width) * across, y: (box.height - height) * down, width, height };
}

/** The content box at the clock's time. */
export function currentContentBox(actor: Actor): Rect {
  actor.values.content?.drivers.sync();
  actor.layoutNode.currentBox();
  return contentBoxOf(actor);
}

/** The crop that tiles a picture at its own size from the top-left corner of `area`, along the axes that repeat. */
export function tiled(picture: Size, area: Size, repeat: Actor['contentRepeat']): Rect {
  const width = repeat === 'x' || repeat === 'both' ? area.width / picture.width : 1;
  const height = repeat === 'y' || repeat === 'both' ? area.height / picture.height : 1;
  return { ...WHOLE, width, height };
}

/** Paints an actor's `content`, if it has any. */
export function paintHeldContent(actor: Actor, painter: Painter): void {
  const { content, contentRepeat, minificationFilter, magnificationFilter } = actor.values;
  if (!content) return;
  const rect = contentBoxOf(actor);
  const size = content.measure() ?? rect;
  if (size.width === 0 || size.height === 0) return;
  const { width, height } = actor.layoutNode.box;
  const radius = rect.width === width && rect.height === height ? actor.cornerRadius : 0;
  const crop = tiled(size, rect, contentRepeat);
  content.paint(painter, rect, { crop, radius, minificationFilter, magnificationFilter }, size);
}
