import { Text } from '../../actors/text.ts';
import { resolveEasing } from '../../easing/easing.ts';
import { stagger } from '../../script/flow.ts';
import { revealEffect } from '../../text/reveal.ts';
import { Pose, textUnit, type TextPart, type TextUnit } from '../../text/text-part.ts';
import { milliseconds } from '../../time/timing.ts';
import { listOf } from '../../values/object-types.ts';
import { either, integerIn } from '../../values/types.ts';
import { timingChecks } from '../animations/timeline.ts';
import type { Loader } from '../loader.ts';
import type { Node } from '../node.ts';
import type { StepReader } from '../script.ts';

const TIMES = { gap: milliseconds, duration: milliseconds, delay: milliseconds };
const indices = either(integerIn(), listOf(integerIn()));

const readTexts = (subject: Node, loader: Loader): Text[] =>
  (subject.items ?? [subject]).flatMap((id) => loader.reference(id, Text, 'a text') ?? []);

/** `{ "reveal": id, "by": "word", "effect": "rise" }`, and `conceal` likewise. */
export const readReveal =
  (way: 'reveal' | 'conceal'): StepReader =>
  (subject, rest, loader) => {
    const texts = readTexts(subject, loader);
    const options = loader.options(rest, {
      by: textUnit,
      effect: revealEffect,
      partDuration: milliseconds,
      easing: resolveEasing,
      ...TIMES,
    });
    const effect = rest.get('effect');
    if (effect?.members) loader.properties(effect, Pose);
    return () => texts.map((text) => text[way](options));
  };

/** `{ "typewrite": id, "gap": milliseconds }`. */
export const readTypewrite: StepReader = (subject, rest, loader) => {
  const texts = readTexts(subject, loader);
  const options = loader.options(rest, TIMES);
  return () => texts.map((text) => text.typewrite(options));
};

/** `{ "easeParts": id, "by": "word", "index": [0, -1], "to": { ... }, "gap": milliseconds, "duration": ... }`. */
export const readEaseParts: StepReader = (subject, rest, loader) => {
  const texts = readTexts(subject, loader);
  const to = loader.required(rest, 'to', 'the properties and their new values, such as { "color": "red" }');
  const pose = to ? loader.properties(to, Pose) : {};
  const checks = { by: textUnit, index: indices, gap: milliseconds, ...timingChecks };
  const { by = 'word', index, gap = 0, ...timing } = loader.options(rest, checks, ['to']);
  const chosen = (text: Text): TextPart[] => {
    const parts = text.parts.of(by as TextUnit);
    return index === undefined ? parts : [index as number].flat().flatMap((at) => parts.at(at) ?? []);
  };
  const easeAll = (text: Text): (() => unknown)[] => chosen(text).map((part) => () => part.ease(pose, timing));
  return () => texts.map((text) => stagger(gap as number, easeAll(text)));
};
