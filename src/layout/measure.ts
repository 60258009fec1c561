import type { Actor } from '../actors/actor.ts';
import { InputError } from '../errors/errors.ts';
import { quote } from '../errors/phrases.ts';
import type { Size } from '../values/geometry.ts';
import { fixedExtent } from './fixed-layout.ts';
import type { SizeRequest } from './size-request.ts';

type Side = keyof Size;

/** What an actor asks for along one side, given the other. Both include its margins. */
export function measure(actor: Actor, side: Side, other: number | null): SizeRequest {
  const { values } = actor;
  const [across, down] = [values.marginLeft + values.marginRight, values.marginTop + values.marginBottom];
  const [margins, otherMargins, exact, least, wanted] =
    side === 'width'
      ? [across, down, values.width, values.minWidth, values.naturalWidth]
      : [down, across, values.height, values.minHeight, values.naturalHeight];
  let [min, natural] = [least ?? exact, exact ?? wanted];
  if (min === null || natural === null) {
    const inside = measureInside(actor, side, other === null ? null : Math.max(0, other - otherMargins));
    min ??= inside.min;
    natural ??= Math.max(inside.natural, min);
  }
  return { min: Math.min(min, natural) + margins, natural: natural + margins };
}

function measureInside(actor: Actor, side: Side, other: number | null): SizeRequest {
  const { layout, requestMode } = actor.values;
  const own = layout && requestMode !== 'contentSize' ? null : measureContent(actor, side, other);
  if (own || requestMode === 'contentSize') return own ?? { min: 0, natural: 0 };
  const container = actor.layoutNode.asContainer();
  if (!layout) return fixedExtent(container, side);
  const request = side === 'width' ? layout.preferredWidth(container, other) : layout.preferredHeight(container, other);
  if (Number.isFinite(request?.min) && Number.isFinite(request.natural)) return request;
  throw new InputError(`${actor}: ${layout} asks for a ${side} of ${quote(request)}, expected { min, natural }`);
}

/** Content can be scaled down to nothing, unless it says how narrow it can be, as text does. */
function measureContent(
  actor: Actor & { minContentWidth?(): number },
  side: Side,
  other: number | null,
): SizeRequest | null {
  const { width, height } = actor.values;
  try {
    const size = actor.layoutNode.tracking(() =>
      side === 'width' ? actor.measureContent(null, other ?? height) : actor.measureContent(other ?? width, null),
    );
    if (!size) return null;
    const min = side === 'width' ? (actor.minContentWidth?.() ?? 0) : actor.minContentWidth ? size.height : 0;
    return { min, natural: size[side] };
  } catch (error) {
    throw InputError.at(actor, error);
  }
}
