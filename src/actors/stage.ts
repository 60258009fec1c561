import type { Keyboard } from '../input/keyboard.ts';
import type { PickMode } from '../input/pick.ts';
import type { Pointer } from '../input/pointer.ts';
import { Seat } from '../input/seat.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Matrix } from '../values/matrix.ts';
import { color, numberIn, type PointInput } from '../values/types.ts';
import { Actor } from './actor.ts';
import { stageMatrix } from './perspective.ts';

/** The root of the tree. Its size is the scene's, and its background fills the frame. */
export class Stage extends withProperties(Actor, 'Stage', {
  background: { type: color, default: 'white', doc: 'The colour behind everything.' },
  fieldOfView: {
    type: numberIn(0, 179),
    default: 60,
    doc: "The camera's vertical angle of view, in degrees. A smaller one flattens the perspective, and 0 leaves none.",
  },
}) {
  /** @internal */
  readonly seat: Seat = new Seat(this);

  override get stage(): Stage {
    return this;
  }

  /** The scripted mouse. */
  get pointer(): Pointer {
    return this.seat.pointer;
  }

  /** The scripted keyboard. */
  get keyboard(): Keyboard {
    return this.seat.keyboard;
  }

  /** The actor that key events go to. With null they go to the stage. */
  get keyFocus(): Actor | null {
    return this.seat.keyFocus;
  }

  set keyFocus(actor: Actor | null) {
    this.seat.keyFocus = actor;
  }

  /** The frontmost reactive actor at a point, or with `all` the frontmost of any. Failing that, the stage. */
  pick(point: PointInput, mode?: PickMode): Actor {
    return this.seat.pick(point, mode);
  }

  /** @internal From the stage's own space to the picture. */
  get camera(): Matrix {
    return stageMatrix(this.width, this.height, this.fieldOfView);
  }
}
