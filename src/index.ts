// The `kinora` entry point: all that a scene is written with.

export { defineScene, type PlayContext, type Scene, type SceneDefinition } from './scene/scene.ts';
export type { ParamSpec, ParamSpecs, ParamValues } from './scene/params.ts';
export type { Random } from './scene/random.ts';
export type { FontSource, SceneFonts } from './text/scene-fonts.ts';

export { Actor } from './actors/actor.ts';
export { Group } from './actors/group.ts';
export { Image } from './actors/image.ts';
export { Rectangle } from './actors/rectangle.ts';
export type { Stage } from './actors/stage.ts';
export { Text } from './actors/text.ts';

export { all, loop, sequence, stagger, until, wait } from './script/flow.ts';
export type { Script, Step } from './script/step.ts';
export type { Task } from './script/task.ts';

export { Timeline, type TimelineEvents } from './time/timeline.ts';
export type { TimelineOptions, Timing } from './time/timing.ts';

export * from './animation/index.ts';
export * from './alpha/index.ts';
export * from './choreography/index.ts';
export * from './behaviours/index.ts';
export * from './path/index.ts';
export * from './layout/index.ts';
export * from './constraints/index.ts';
export * from './effects/index.ts';
export * from './content/index.ts';
export * from './input/index.ts';
export * from './layout/managers/index.ts';
export * from './text/index.ts';
export * from './shapes/index.ts';
export * from './media/index.ts';
export * from './captions/index.ts';
export * from './clips/index.ts';
export * from './compositing/index.ts';
export * from './composition/index.ts';

export { registerEasing, type CustomEasings, type Easing, type EasingFunction } from './easing/easing.ts';
export { spring, type SpringOptions } from './easing/spring.ts';

export type { Color, ColorInput } from './values/color.ts';
export type { Point, Rect, Size } from './values/geometry.ts';
export { Interval, registerProgress } from './values/interval.ts';
export type { Matrix } from './values/matrix.ts';
export type { PointInput, RectInput, SizeInput } from './values/types.ts';

export { InputError, KinoraError } from './errors/errors.ts';
