import { byId } from './dom.ts';

/** The playhead. It follows the sound's clock, or else the wall's, and never waits for a picture. */
export class Transport {
  frame = 0;
  /** A multiple of real time: 0 when paused, negative in reverse. */
  speed = 0;
  loop = true;
  readonly sound = byId<HTMLAudioElement>('sound');
  #fps = 30;
  #last = 0;
  /** Milliseconds into the scene, finer than a frame. */
  #time = 0;
  #ticked = 0;
  #request = 0;
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
    // The playhead has gone on by the wall clock while the sound was mixed.
    this.sound.onloadedmetadata = () => this.seek(this.frame);
  }

  /** Takes on a new version of the scene, at the same instant. It is silent until `sound` has a source. */
  load(fps: number, frames: number): void {
    const frame = Math.round((this.frame * fps) / this.#fps);
    this.#fps = fps;
    this.#last = Math.max(0, frames - 1);
    this.sound.removeAttribute('src');
    this.sound.load();
    this.seek(frame);
  }

  seek(frame: number): void {
    this.frame = Math.max(0, Math.min(this.#last, frame));
    this.#time = (this.frame * 1000) / this.#fps;
    this.sound.currentTime = this.#time / 1000;
    // A browser may refuse sound, and the wall clock then carries on without it.
    if (this.speed === 1 && this.sound.src) this.sound.play().catch(() => {});
    else this.sound.pause();
    this.#changed();
  }

  /** Pauses, and moves by a number of frames. */
  step(frames: number): void {
    this.play(0);
    this.seek(this.frame + frames);
  }

  toggle(): void {
    this.play(this.speed ? 0 : 1);
  }

  play(speed: number): void {
    cancelAnimationFrame(this.#request);
    this.speed = speed;
    this.#ticked = performance.now();
    this.seek(speed > 0 && this.frame === this.#last ? 0 : this.frame);
    if (speed) this.#request = requestAnimationFrame(() => this.#tick());
  }

  #tick(): void {
    this.#request = requestAnimationFrame(() => this.#tick());
    const now = performance.now();
    const audible =
      !this.sound.paused && !this.sound.ended && this.sound.readyState >= HTMLMediaElement.HAVE_FUTURE_DATA;
    this.#time = audible ? this.sound.currentTime * 1000 : this.#time + (now - this.#ticked) * this.speed;
    this.#ticked = now;
    // The sound's clock rounds to microseconds, which may fall just short of a frame's start.
    const frame = Math.floor((this.#time * this.#fps) / 1000 + 1e-3);
    if (frame < 0 || frame > this.#last) {
      if (this.loop) this.seek(frame < 0 ? this.#last : 0);
      else this.step(frame - this.frame);
    } else if (frame !== this.frame) {
      this.frame = frame;
      this.#changed();
    }
  }
}
