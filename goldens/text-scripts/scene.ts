import { defineScene, Text } from 'kinora';

// Right-to-left scripts and colour emoji from the bundled fonts, as their weight grows.
export default defineScene({
  width: 360,
  height: 200,
  play({ stage }) {
    const lines = [
      'مرحبا بالعالم (Kinora) 2024',
      'Say שלום עולם twice',
      '😀 👩🏽‍🚀 👨‍👩‍👧 🇧🇷 🇯🇵 👍🏿 1️⃣ ❤️',
      '🔥 🌈 🎉 🏳️‍🌈 🍕 🚀 🌍 ✨',
    ];
    lines.forEach((text, index) => {
      const line = stage.add(new Text({ text, x: 12, y: 4 + index * 48, fontSize: 26, wrap: false }));
      line.ease({ fontWeight: 800 }, { duration: 1000, easing: 'linear' });
    });
  },
});
