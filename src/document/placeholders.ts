import { Node, type Data } from './node.ts';
import type { Problems } from './problems.ts';

/** An escaped `\{{`, a placeholder, or a stray `{{`, which is refused so that the syntax has room to grow. */
const MARK = /\\\{\{|\{\{\s*([\w-]+)\s*\}\}|\{\{/g;
const WHOLE = /^\{\{\s*([\w-]+)\s*\}\}$/;

/**
 * Puts parameters' values in place of `{{name}}`. A string that is one placeholder becomes the value itself, of any
 * type; within a longer string the value becomes text. A value is never searched for further placeholders.
 *
 * A parameter whose value is `undefined` is not known yet, and whatever uses it is excused from checks.
 */
export function fillPlaceholders(node: Node, params: ReadonlyMap<string, Data | undefined>, problems: Problems): Node {
  const fill = (child: Node): Node => fillPlaceholders(child, params, problems);
  const { items, members, string } = node;
  if (items) return new Node(node.origin, items.map(fill));
  if (members) return new Node(node.origin, new Map([...members].map(([key, member]) => [key, fill(member)])));
  if (!string?.includes('{{')) return node;

  function lookUp(name: string): Data | undefined {
    if (!params.has(name)) problems.expectedName(node.derive(name), params.keys(), 'a name declared in "params"');
    if (params.get(name) === undefined) problems.excuse(node);
    return params.get(name);
  }

  const whole = WHOLE.exec(string)?.[1];
  if (whole !== undefined) {
    const value = lookUp(whole);
    return value === undefined ? node : node.derive(value, whole);
  }
  const text = string.replace(MARK, (mark, name: string | undefined) => {
    if (name !== undefined) return asText(lookUp(name));
    if (mark === '{{') problems.expected(node, 'a placeholder such as {{title}} (for the braces alone, write \\\\{{)');
    return '{{';
  });
  return node.derive(text);
}

const asText = (value: Data | undefined): string => (typeof value === 'object' ? JSON.stringify(value) : String(value));
