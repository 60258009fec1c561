import { byId } from './dom.ts';
import type { Transport } from './transport.ts';

const FASTEST = 8;

/** Connects the buttons, the scrubber and the keys to the playhead. */
export function connectControls(transport: Transport, deselect: () => void): void {
  const scrub = byId<HTMLInputElement>('scrub');
  scrub.oninput = () => transport.step(scrub.valueAsNumber - transport.frame);
  byId('play').onclick = () => transport.toggle();
  byId('back').onclick = () => transport.step(-1);
  byId('forward').onclick = () => transport.step(1);
  onToggle('loop', (on) => (transport.loop = on));
  onToggle('mute', (on) => (transport.sound.muted = on));
  onToggle('zoom', (on) => byId('picture').classList.toggle('actual', on));

  const shuttle = (direction: number): void =>
    transport.play(direction * Math.min(FASTEST, Math.max(1, transport.speed * direction * 2)));
  const keys: Record<string, (stride: number) => void> = {
    ' ': () => transport.toggle(),
    arrowleft: (stride) => transport.step(-stride),
    arrowright: (stride) => transport.step(stride),
    ',': () => transport.step(-1),
    '.': () => transport.step(1),
    j: () => shuttle(-1),
    k: () => transport.play(0),
    l: () => shuttle(1),
    home: () => transport.step(-Infinity),
    end: () => transport.step(Infinity),
    m: () => byId('mute').click(),
    escape: deselect,
  };
  document.onkeydown = (event) => {
    const target = event.target as Element;
    if (event.ctrlKey || event.metaKey || event.altKey || target.closest('form')) return;
    if (event.key === ' ' && target.matches('button')) return;
    const action = keys[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action(event.shiftKey ? 10 : 1);
  };
  // After a click with the pointer, Space should play and not press that button again.
  document.onclick = ({ target, detail }) => {
    if (detail > 0 && target instanceof HTMLButtonElement) target.blur();
  };
}

function onToggle(id: string, changed: (on: boolean) => void): void {
  const button = byId(id);
  button.onclick = () => {
    const on = button.ariaPressed !== 'true';
    button.ariaPressed = String(on);
    changed(on);
  };
}
