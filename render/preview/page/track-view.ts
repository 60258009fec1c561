import type { Recording, Track } from '../../../src/scene/track-recorder.ts';
import { byId } from './dom.ts';

const ROW = 22;
const GUTTER = 220;
const MARGIN = 24;

/** The ruler, markers, transitions and playhead. Only rows in view are drawn, so their number costs nothing. */
export class TrackView {
  readonly #scroller = byId('tracks');
  readonly #canvas = byId<HTMLCanvasElement>('lanes');
  #lanes: readonly (readonly [label: string, tracks: Track[]])[] = [];
  #markers: Recording['markers'] = [];
  #duration = 1;
  #time = 0;

  constructor(seek: (time: number) => void) {
    const drag = (event: PointerEvent): void => {
      if (event.buttons !== 1) return;
      this.#canvas.setPointerCapture(event.pointerId);
      seek((event.offsetX - GUTTER) / this.#scale);
    };
    this.#canvas.onpointerdown = (event) => event.offsetX >= GUTTER && drag(event);
    this.#canvas.onpointermove = (event) => {
      if (this.#canvas.hasPointerCapture(event.pointerId)) drag(event);
    };
    this.#scroller.onscroll = () => this.draw();
    new ResizeObserver(() => this.draw()).observe(this.#scroller);
  }

  /** Pixels per millisecond. */
  get #scale(): number {
    return Math.max(1, this.#canvas.clientWidth - GUTTER - MARGIN) / this.#duration;
  }

  load({ tracks, markers }: Recording, duration: number): void {
    const lanes = new Map<string, Track[]>();
    for (const track of tracks) {
      const label = track.property === null ? track.target : `${track.target}.${track.property}`;
      if (!lanes.has(label)) lanes.set(label, []);
      lanes.get(label)!.push(track);
    }
    this.#lanes = [...lanes];
    this.#canvas.textContent = [...lanes.keys(), ...markers.map(({ name }) => name)].join(', ');
    this.#markers = markers;
    this.#duration = Math.max(1, duration);
    byId('extent').style.height = `max(0px, ${(lanes.size + 2) * ROW}px - 100%)`;
    this.draw();
  }

  draw(time = this.#time): void {
    this.#time = time;
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    this.#canvas.width = width * devicePixelRatio;
    this.#canvas.height = height * devicePixelRatio;
    const pen = this.#canvas.getContext('2d')!;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = '11px system-ui, sans-serif';
    const scale = this.#scale;
    const x = (at: number): number => GUTTER + Math.min(at, this.#duration) * scale;

    const decade = 10 ** Math.max(0, Math.floor(Math.log10(70 / scale)));
    const tick = decade * ([1, 2, 5].find((factor) => factor * decade * scale >= 70) ?? 10);
    for (let at = 0; at < this.#duration; at += tick) {
      pen.fillStyle = '#2c313b';
      pen.fillRect(x(at), 0, 1, height);
      pen.fillStyle = '#9aa3b2';
      pen.fillText(`${at / 1000} s`, x(at) + 5, 14);
    }
    pen.fillStyle = '#f2c879';
    for (const marker of this.#markers) pen.fillText(`◆ ${marker.name}`, x(marker.time) - 4, ROW + 12);

    const first = Math.ceil(this.#scroller.scrollTop / ROW);
    for (const [row, [label, tracks]] of this.#lanes.slice(first, first + Math.ceil(height / ROW)).entries()) {
      const top = (row + 2) * ROW;
      pen.fillStyle = '#c4cad6';
      pen.fillText(label.length > 34 ? `…${label.slice(-33)}` : label, 16, top + 14, GUTTER - 24);
      for (const { start: called, delay, duration, repeat, end } of tracks) {
        const start = Math.min(called + delay, end);
        pen.fillStyle = '#41608a';
        pen.fillRect(x(called), top + 10, x(start) - x(called), 1);
        pen.fillStyle = start <= time && time <= end ? '#7cb7ff' : '#41608a';
        pen.beginPath();
        pen.roundRect(x(start), top + 4, Math.max(3, x(end) - x(start) - 1), ROW - 9, 3);
        pen.fill();
        if (repeat === 0 || duration * scale < 4) continue;
        pen.fillStyle = '#191c22';
        for (let at = start + duration; at < end; at += duration) pen.fillRect(x(at) - 1, top + 4, 2, ROW - 9);
      }
    }
    pen.fillStyle = '#ffffff';
    pen.fillRect(x(time), 0, 1.5, height);
  }
}
