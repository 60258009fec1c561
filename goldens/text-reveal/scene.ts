import { all, defineScene, Text } from 'kinora';

// Text that comes in by word and by character, with its shaping whole, and a typewriter.
export default defineScene({
  width: 320,
  height: 160,
  background: '#14141f',
  *play({ stage }) {
    const line = (text: string, y: number): Text =>
      stage.add(new Text({ text, x: 14, y, fontSize: 24, color: 'white' }));
    yield all(
      line('Words rise one by one', 6).reveal({ gap: 110 }),
      line('Letters spin in', 44).reveal({
        by: 'character',
        effect: { scale: 0, rotation: -120, color: '#f80' },
        gap: 35,
      }),
      line('مرحبا بالعالم', 78).reveal({ by: 'character', effect: 'fade', gap: 40 }),
      line('Typed as you watch', 120).set({ typingCursor: true }).typewrite(),
    );
  },
});
