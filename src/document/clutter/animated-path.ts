import type { Node } from '../node.ts';
import type { RenamedProperty } from './clutter-class.ts';
import type { Translator } from './translator.ts';

/** The property of a ClutterActor that each section of a path looks into. */
const SECTIONS = new Map([
  ['actions', 'actions'],
  ['constraints', 'constraints'],
  ['content', 'content'],
  ['effects', 'effects'],
  ['layout', 'layout-manager'],
]);

/** As `Translator.animated`, for a path such as `@constraints.left.offset`: the attachment's class spells its end. */
export function animatedPath(target: Node, path: Node, translator: Translator): RenamedProperty | undefined {
  const { problems } = translator;
  const [section, ...parts] = (path.string ?? '').slice(1).split('.');
  const key = SECTIONS.get(section);
  if (!key)
    return problems.expected(path, 'a path that begins with @actions, @constraints, @content, @effects or @layout');
  const actor = translator.definition(target);
  if (!actor) return undefined;
  const held = actor.get(key) ?? actor.get(key.replace('-', '_'));
  const label = held?.items ? parts.shift() : undefined;
  const labelled = (by: string): Node | undefined =>
    held?.items?.find((item) => translator.definition(item)?.get(by)?.string === label);
  const attachment = held?.items ? (labelled('name') ?? labelled('id')) : held;
  if (!attachment) return problems.expected(path, `a path to something that its actor has under "${key}"`);
  const property = translator.animated(attachment, path.derive(parts.join('.')));
  const prefix = label === undefined ? section : `${section}.${label}`;
  return property && { ...property, name: `@${prefix}.${property.name}` };
}
