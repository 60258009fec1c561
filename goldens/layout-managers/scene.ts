import { Actor, BoxLayout, defineScene, FlowLayout, GridLayout } from 'kinora';

const COLORS = ['#f80', '#4af', '#6c6', '#e57', '#fd4'];

export default defineScene({
  width: 160,
  height: 140,
  background: '#101018',
  *play({ stage }) {
    const column = stage.add(
      new Actor({ x: 8, y: 8, width: 144, layout: new BoxLayout({ orientation: 'vertical', spacing: 6 }) }),
    );
    const gaps = { columnSpacing: 4, rowSpacing: 4 };
    const grid = new GridLayout(gaps);
    const tile = (index: number, xExpand: boolean): Actor =>
      new Actor({ background: COLORS[index], minWidth: 4, naturalWidth: 24, height: 16, xExpand });
    const [row, flow] = [new BoxLayout({ spacing: 4 }), new FlowLayout({ ...gaps, snapToGrid: false }), grid].map(
      (layout) => column.add(new Actor({ layout, background: '#334', xExpand: true })),
    );
    for (const index of [0, 1, 2]) row.add(tile(index, index === 1));
    for (const index of COLORS.keys()) flow.add(tile(index, false));
    grid.attach(tile(0, false), 0, 0, { rowSpan: 2 });
    grid.attach(tile(1, true), 1, 0, { columnSpan: 2 });
    grid.attach(tile(2, false), 1, 1);
    grid.attach(tile(3, true), 2, 1);
    yield column.ease({ width: 60 }, { duration: 1000, easing: 'linear' });
  },
});
