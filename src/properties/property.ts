import type { ValueType } from '../values/value-type.ts';

/** A property, declared once. Accessors, validation, animation, the JSON Schema and the reference derive from this. */
export interface StoredSpec<T = unknown, Input = unknown> {
  readonly type: ValueType<T, Input>;
  readonly default: Input;
  /** One sentence for the reference. */
  readonly doc: string;
  /** What has to be worked out again when it changes. Painting always is. */
  readonly affects?: 'layout' | 'transform';
  /** @internal Tells a value of its owner before it is stored, even while the owner is being constructed. It may refuse. */
  attach?(owner: never, value: T, previous: T): void;
  /** @internal What reading it gives while it is null. */
  automatic?(owner: never): T;
}

/** A second way to write other properties. */
export interface ShorthandSpec<T = unknown, Input = unknown> {
  readonly type: ValueType<T, Input>;
  /** The one property that it stands for, or the property that each of its value's fields stands for. */
  readonly standsFor: string | Readonly<Record<string, string>>;
  readonly doc: string;
}

export type PropertySpec = StoredSpec | ShorthandSpec;

/** A class's own properties, by name. */
export type PropertyTable = Readonly<Record<string, PropertySpec>>;

export type StoredProperty = StoredSpec & { readonly name: string };
export type Property = StoredProperty | (ShorthandSpec & { readonly name: string });

/** What may be written for each property of a table. */
export type Inputs<Table extends PropertyTable> = {
  -readonly [Name in keyof Table]: Exclude<Table[Name]['type']['$input'], undefined>;
};

/** What is stored for each property of a table. */
export type Values<Table extends PropertyTable> = {
  readonly [Name in keyof Table as Table[Name] extends { standsFor: unknown } ? never : Name]: Exclude<
    ReturnType<Table[Name]['type']['read']>,
    undefined
  >;
};

export const isStored = (property: Property): property is StoredProperty => !('standsFor' in property);
