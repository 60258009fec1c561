/** What the command line says about how the scene plays. */
export interface Setup {
  readonly file: string;
  readonly paramTexts: Readonly<Record<string, string>>;
  /** The milliseconds that one question may take. */
  readonly timeLimit?: number;
  readonly options: { readonly seed?: number; readonly fps?: string; readonly duration?: string };
}

/** A point of the stage, or the key of an actor that was picked before. */
export type Where = { readonly x: number; readonly y: number } | { readonly key: string };

/** What the server asks of the process that runs the scene. `params` are laid over the setup's. */
export type Question = { readonly params: Readonly<Record<string, string>> } & (
  | { readonly kind: 'scene' | 'sound' | 'tracks' }
  | { readonly kind: 'pick'; readonly frame: number; readonly where: Where }
  | { readonly kind: 'frame'; readonly frame: number; readonly width?: number }
);

/** A response's body or an error ends a question. Before that come the files that were read for it. */
export type Answer = { readonly body: Uint8Array } | { readonly error: string } | { readonly files: readonly string[] };
