import { describe, expect, test } from 'vitest';
import { sceneFromJson } from '../../../src/document/index.ts';
import { InputError } from '../../../src/errors/errors.ts';
import { open } from '../../support/playback.ts';

/** Each box is one pixel to the right of the one that it is bound to. */
function chain(length, order) {
  const actors = Array.from({ length }, (_, at) => ({
    type: 'rectangle',
    id: `a${at}`,
    width: 1,
    height: 1,
    constraints: at === 0 ? [] : [{ type: 'bind', source: `a${at - 1}`, coordinate: 'x', offset: 1 }],
  }));
  const json = { version: 1, width: 8, height: 8, actors: order === 'sources last' ? actors.reverse() : actors };
  return open(sceneFromJson(JSON.stringify(json), 'chain.json', () => {})).inspect();
}

describe.each(['sources first', 'sources last'])('a chain of constraints, %s', (order) => {
  test('is followed through 500 boxes', () => {
    expect(chain(500, order).a499.box[0]).toBe(499);
  });

  test.each([501, 3000])('is refused at %i, with the limit', (length) => {
    expect(() => chain(length, order)).toThrow(InputError);
    expect(() => chain(length, order)).toThrow('expected at most 500');
  });
});
