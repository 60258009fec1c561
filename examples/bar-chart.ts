// A chart that is built from data, with numbers that count up as the bars grow.
// kinora render examples/bar-chart.ts -o chart.mp4 --param title="Tea outsells soup" \
//   --param 'data=[{ "label": "Tea", "value": 48 }, { "label": "Soup", "value": 20 }]'

import { Actor, all, Counter, defineScene, InputError, Rectangle, stagger, Text, wait } from 'kinora';

const [PAPER, INK, MUTED, BAR] = ['#faf6ef', '#1d2433', '#6b7080', '#b7c2d4'];
const PLOT = { x: 96, y: 224, height: 432, labelWidth: 200, barWidth: 770 };

/** A `json` parameter takes any data, so the scene checks its shape. */
function checkRows(data: unknown): void {
  if (!Array.isArray(data) || data.length === 0) {
    throw new InputError(`data is ${JSON.stringify(data)}, expected a list of one or more { label, value }`);
  }
  data.forEach((row: { label?: unknown; value?: unknown } | null, index) => {
    if (typeof row?.label === 'string' && typeof row.value === 'number' && row.value >= 0) return;
    throw new InputError(`data[${index}] is ${JSON.stringify(row)}, expected a label and a value of 0 or more`);
  });
}

export default defineScene({
  width: 1280,
  height: 720,
  background: PAPER,
  params: {
    title: { type: 'string', default: 'The flat white leads the morning' },
    subtitle: { type: 'string', default: 'Cups sold in March, by drink (sample data)' },
    accent: { type: 'color', default: '#d9481f' },
    data: {
      type: 'json',
      description: 'A list of { label, value }, with values of 0 or more.',
      default: [
        { label: 'Flat white', value: 12480 },
        { label: 'Cappuccino', value: 9730 },
        { label: 'Espresso', value: 7215 },
        { label: 'Filter', value: 5140 },
        { label: 'Cold brew', value: 3390 },
        { label: 'Matcha', value: 1865 },
      ],
    },
  },

  *play({ stage, params: { title, subtitle, accent, data } }) {
    checkRows(data);
    const fitted = { maxLines: 1, shrinkToFit: true, minFontSize: 16 };
    const line = { ...fitted, x: PLOT.x, width: 1088 };
    const heading = stage.add(
      new Text({ ...line, text: title, y: 68, fontFamily: 'serif', fontSize: 56, fontWeight: 600, color: INK }),
    );
    const note = stage.add(new Text({ ...line, text: subtitle, y: 144, fontSize: 25, color: MUTED, opacity: 0 }));

    const most = Math.max(...data.map(({ value }) => value));
    const pitch = Math.min(96, PLOT.height / data.length);
    const height = pitch * 0.66;
    const cell = { height, fontSize: Math.min(26, height * 0.8), verticalAlign: 'center', color: INK } as const;
    const decimals = data.every(({ value }) => Number.isInteger(value)) ? 0 : 1;

    const rows = data.map(({ label, value }, index) => {
      const row = stage.add(new Actor({ x: PLOT.x, y: PLOT.y + index * pitch, opacity: 0 }));
      row.add(new Text({ ...cell, text: label, width: PLOT.labelWidth - 16, fontWeight: 500, ...fitted }));
      const bar = row.add(new Rectangle({ x: PLOT.labelWidth, size: [0, height], radius: 6, fill: BAR }));
      const counter = row.add(new Counter({ ...cell, x: PLOT.labelWidth + 16, fontWeight: 600, decimals }));
      return { row, bar, counter, value, length: most > 0 ? (value / most) * PLOT.barWidth : 0 };
    });

    const grow = { duration: 1400, easing: 'easeOutQuart' } as const;
    yield all(heading.reveal({ by: 'word', gap: 60 }), note.ease({ opacity: 1 }, { delay: 300, duration: 500 }));
    yield stagger(
      600 / rows.length,
      rows.map(({ row, bar, counter, value, length }) =>
        all(
          row.ease({ opacity: 1 }, 300),
          bar.ease({ width: length }, grow),
          counter.ease({ value, translateX: length }, grow),
        ),
      ),
    );

    // Colour comes last, and only to the bar that the title is about.
    yield rows
      .filter(({ value }) => value === most)
      .map(({ bar, counter }) => [bar.ease({ fill: accent }, 500), counter.ease({ color: accent }, 500)]);
    yield wait(1500);
  },
});
