import { Clone } from '../../actors/clone.ts';
import { ImageContent } from '../../content/image-content.ts';
import { BlurEffect } from '../../effects/blur-effect.ts';
import { BrightnessContrastEffect, ColorizeEffect, DesaturateEffect } from '../../effects/color-effects.ts';
import { PageTurnEffect } from '../../effects/page-turn-effect.ts';
import { ShaderEffect } from '../../effects/shader-effect.ts';
import { ShadowEffect } from '../../effects/shadow-effect.ts';
import { clone } from '../clutter/classes/clone.ts';
import { blankContent, contentProperties } from '../clutter/classes/content.ts';
import { effects } from '../clutter/classes/effects.ts';
import { fromTable, type Build } from '../loader.ts';
import type { Topic } from '../topic.ts';

const shader: Build = (node, loader) =>
  loader.isDataOnly
    ? loader.problems.report(node, 'is a shader, expected data only: a shader is code (use a built-in effect)')
    : fromTable(ShaderEffect)(node, loader);

export const painting: Topic = {
  actors: { clone: Clone },
  objects: {
    content: { image: fromTable(ImageContent) },
    effects: {
      blur: fromTable(BlurEffect),
      brightnessContrast: fromTable(BrightnessContrastEffect),
      colorize: fromTable(ColorizeEffect),
      desaturate: fromTable(DesaturateEffect),
      pageTurn: fromTable(PageTurnEffect),
      shader,
      shadow: fromTable(ShadowEffect),
    },
  },
  clutterClasses: { ClutterCanvas: blankContent, ClutterClone: clone, ClutterImage: blankContent, ...effects },
  clutterActorProperties: {
    ...contentProperties,
    effects: (node, draft, translator) => void (draft.effects = translator.objects(node, 'value')),
  },
};
