import { Actor } from '../actors/actor.ts';
import { frameAt } from '../media/media-time.ts';
import { fit, fitInto } from '../paint/fit.ts';
import type { Painter } from '../paint/painter.ts';
import type { StoredProperty } from '../properties/property.ts';
import { withProperties } from '../properties/with-properties.ts';
import type { Task } from '../script/task.ts';
import type { Size } from '../values/geometry.ts';
import { length } from '../values/types.ts';
import { ClipControl } from './clip-control.ts';
import type { VideoInfo } from './clip-host.ts';
import { CLIP_PROPERTIES } from './clip-properties.ts';

/**
 * A video clip, with its sound. It plays from the instant when it is made, and a script can wait for its end with
 * `yield`. Before that span it shows its first frame, and after it its last. By default it takes the clip's own size.
 */
export class Video extends withProperties(Actor, 'Video', {
  ...CLIP_PROPERTIES,
  fit: { type: fit, default: 'contain', doc: "How the picture meets a box of another shape, as CSS's `object-fit`." },
  radius: { type: length, default: 0, doc: 'The radius of the corners.' },
}) {
  readonly #control: ClipControl = new ClipControl(this);

  /** How long it plays for, in the scene's milliseconds. `Infinity` if it loops. */
  get duration(): number {
    return this.#control.duration;
  }

  /** Plays it from its beginning, unless it is playing already. */
  play(): Task {
    return this.#control.play();
  }

  /** Ends it now, on the frame that it shows. */
  stop(): void {
    this.#control.stop();
  }

  /** Lets a script wait for its end. */
  toStep(): Task {
    return this.#control.toStep();
  }

  override measureContent(width: number | null, height: number | null): Size | null {
    const { source } = this.values;
    if (source === null) return null;
    const { size } = this.measureFile(source);
    if (width !== null) return { width, height: (width * size.height) / size.width };
    return height === null ? size : { width: (height * size.width) / size.height, height };
  }

  override paintContent(painter: Painter, box: Size): void {
    const { source, fit, radius } = this.values;
    if (source === null || box.width === 0 || box.height === 0) return;
    const { size, frames } = this.measureFile(source);
    const { rect, crop } = fitInto(size, box, fit);
    const shown = { ...painter.quad(rect, radius), crop, source, frame: frameAt(frames, this.#control.fileTime) };
    painter.add((_, opacity) => ({ kind: 'video', ...shown, owner: String(this), opacity }));
  }

  /** @internal */
  measureFile(source: string): VideoInfo {
    return this.scope.host.clips.videoInfo(source);
  }

  /** @internal */
  override dispose(): void {
    this.stop();
    super.dispose();
  }

  /** @internal */
  override get cornerRadius(): number {
    return this.values.radius;
  }

  /** @internal */
  override get staysInBox(): boolean {
    return true;
  }

  /** @internal */
  protected override changed(property: StoredProperty): void {
    super.changed(property);
    this.#control.changed(property.name);
  }
}
