import type { ParamSpec, ParamSpecs } from '../../../src/scene/params.ts';
import type { Description } from '../protocol.ts';
import { byId, element } from './dom.ts';

/** The form for a scene's parameters, and the command that renders what it shows. */
export class ParamForm {
  readonly overrides = new Map<string, string>();
  readonly #changed: () => void;
  #specs: ParamSpecs = {};
  #given: Description['paramTexts'] = {};

  constructor(changed: () => void) {
    this.#changed = changed;
    byId('params').onsubmit = (event) => event.preventDefault();
    byId('reset').onclick = () => {
      this.overrides.clear();
      this.#build();
      changed();
    };
  }

  load({ file: path, params: specs, paramTexts }: Description): void {
    this.#given = paramTexts;
    const params = [...new Map([...Object.entries(paramTexts), ...this.overrides])].map(
      ([name, value]) => ` --param ${shellWord(`${name}=${value}`)}`,
    );
    byId('command').textContent = `kinora render ${shellWord(path)} -o out.mp4${params.join('')}`;
    // Building the fields again would take the caret from someone who is typing.
    if (JSON.stringify(specs) === JSON.stringify(this.#specs)) return;
    this.#specs = specs;
    this.#build();
  }

  #build(): void {
    const rows = Object.entries(this.#specs).map(([name, spec]) => {
      const declared = spec.type === 'json' ? JSON.stringify(spec.default ?? null) : String(spec.default ?? '');
      const initial = Object.hasOwn(this.#given, name) ? this.#given[name] : declared;
      const field = fieldFor(spec, this.overrides.get(name) ?? initial);
      const box = field instanceof HTMLInputElement && spec.type === 'boolean' ? field : undefined;
      field.value = this.overrides.get(name) ?? initial;
      field.title = spec.description ?? '';
      if (box) box.checked = field.value === 'true';
      field.oninput = () => {
        const value = box ? String(box.checked) : field.value;
        if (value === initial) this.overrides.delete(name);
        else this.overrides.set(name, value);
        this.#changed();
      };
      return element('label', element('span', name), field);
    });
    byId('params').replaceChildren(...rows);
  }
}

function fieldFor(spec: ParamSpec, value: string): HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement {
  if (spec.type === 'choice') return element('select', ...spec.choices.map((choice) => new Option(choice, choice)));
  if (spec.type === 'json') return element('textarea');
  const input = element('input');
  if (spec.type === 'boolean') input.type = 'checkbox';
  // A colour picker holds neither names nor alpha, so other colours are edited as text.
  if (spec.type === 'color' && /^#[\da-f]{6}$/i.test(value)) input.type = 'color';
  if (spec.type === 'number' || spec.type === 'integer') {
    input.type = 'number';
    input.step = spec.type === 'integer' ? '1' : 'any';
    input.min = String(spec.min ?? '');
    input.max = String(spec.max ?? '');
  }
  return input;
}

function shellWord(text: string): string {
  return /^[\w./=,:-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
