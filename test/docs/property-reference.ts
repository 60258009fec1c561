import * as kinora from 'kinora';
import { Stage } from '../../src/actors/stage.ts';

const cell = (text) => text.replaceAll('|', '\\|');

function row({ name, type, default: initial, standsFor, doc }) {
  const start = standsFor ? '' : `\`${typeof initial === 'number' ? initial : JSON.stringify(initial)}\``;
  return `| \`${name}\` | ${[type.expected, start, type.mix ? 'yes' : '', doc].map(cell).join(' | ')} |`;
}

/** The page that lists every property of every public class. */
export function propertyReference() {
  const exported = Object.entries({ ...kinora, Stage }).filter(([, type]) => type.properties instanceof Map);
  const names = new Map(exported.map(([name, type]) => [type, name]));
  const baseOf = (type) =>
    [Object.getPrototypeOf(type)].map((base) => (!base || names.has(base) ? base : baseOf(base)))[0];
  const isActor = (type) => type === kinora.Actor || type.prototype instanceof kinora.Actor;
  const section = ([name, type]) => {
    const base = baseOf(type);
    const own = [...type.properties.values()].filter((property) => base?.properties.get(property.name) !== property);
    const baseName = names.get(base);
    const inherits = base
      ? `Has the properties of [${baseName}](#${baseName.toLowerCase()})${own.length ? ', and:' : '.'}\n\n`
      : '';
    const table = `| Property | Takes | Default | Tweens | Meaning |\n| --- | --- | --- | --- | --- |\n${own.map(row).join('\n')}\n\n`;
    return `### ${name}\n\n${inherits}${own.length > 0 ? table : ''}`;
  };
  const sorted = exported.toSorted(([a], [b]) => (a < b ? -1 : 1));
  return `# Properties

Generated from the property tables by \`npm run reference\`, as is the [JSON Schema](scene.schema.json). TypeScript and JSON
use the same names. A property that does not tween can still be animated: it changes half-way.

## Actors

${sorted
  .filter(([, type]) => isActor(type))
  .map(section)
  .join('')}## Layouts, constraints, effects and the rest

${sorted
  .filter(([, type]) => !isActor(type))
  .map(section)
  .join('')}`.replace(/\n+$/, '\n');
}
