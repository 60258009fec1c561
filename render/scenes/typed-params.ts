import { resolve } from 'node:path';
import { paramsFromText, type ParamSpecs } from '../../src/scene/params.ts';

/** Parameters as a person typed them, in their declared types. With a `folder`, a relative path starts there. */
export function typedParams(
  specs: ParamSpecs,
  texts: Readonly<Record<string, string>>,
  folder?: string,
): Record<string, unknown> {
  const values = paramsFromText(specs, texts);
  for (const [name, text] of Object.entries(texts)) {
    const isPath = specs[name].type === 'asset' && text !== '' && !/^[a-z][a-z\d+.-]+:/i.test(text);
    if (isPath && folder !== undefined) values[name] = resolve(folder, text.replaceAll('\\', '/'));
  }
  return values;
}
