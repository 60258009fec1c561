import { defineScene, EditableText } from 'kinora';

// A selection over a wrapped line, a password, and a line that scrolls as it is typed.
export default defineScene({
  width: 160,
  height: 120,
  *play({ stage }) {
    const style = { x: 10, width: 140, fontSize: 18, background: '#eee' };
    const colors = { selectionColor: '#15c', selectedTextColor: 'white' };
    stage.add(new EditableText({ ...style, ...colors, y: 4, text: 'Select over the office wall' })).select(7, 18);
    stage.add(new EditableText({ ...style, y: 60, text: 'secret', passwordChar: '•' }));
    stage.keyFocus = stage.add(new EditableText({ ...style, y: 90, singleLine: true, cursorColor: 'red' }));
    yield stage.keyboard.type('A line too long for its box', 30);
  },
});
