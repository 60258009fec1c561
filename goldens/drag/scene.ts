import { defineScene, DragAction, Rectangle } from 'kinora';

// A knob keeps to its track, in a turned parent, while the pointer strays from it.
export default defineScene({
  width: 160,
  height: 120,
  background: '#14141f',
  *play({ stage }) {
    const track = stage.add(new Rectangle({ x: 20, y: 30, size: [120, 24], radius: 12, fill: '#334', rotation: 15 }));
    const drag = new DragAction({ axis: 'x', area: [0, 0, 96, 0] });
    const knob = track.add(
      new Rectangle({ size: [24, 24], radius: 12, fill: '#889', reactive: true, actions: [drag] }),
    );
    drag.on('dragBegin', () => (knob.fill = '#f80'));
    stage.pointer.cursor = new Rectangle({ size: [8, 8], radius: 4, anchor: 0.5, fill: 'white' });
    yield stage.pointer.moveTo(knob, 200);
    yield stage.pointer.dragTo([150, 110], 600);
  },
});
