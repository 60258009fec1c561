import type { FontSettings } from '../../src/text/scene-fonts.ts';
import type { TextRequest } from '../../src/text/text-layout.ts';
import type { Assets } from '../assets/assets.ts';
import type { Film } from './darkroom.ts';

/** Notes each text that is the first to use a font. Laying those out again opens every font that a scene has used. */
export class TextLog {
  readonly #firstUses = new Map<string, readonly [TextRequest, FontSettings | undefined]>();

  /** To be called before any scene code runs. */
  watch(assets: Assets): void {
    const layOut = assets.layoutText.bind(assets);
    assets.layoutText = (request, fonts) => {
      const layout = layOut(request, fonts);
      for (const { font } of layout.lines.flatMap(({ runs }) => runs)) {
        if (!this.#firstUses.has(font)) this.#firstUses.set(font, [request, fonts]);
      }
      return layout;
    };
  }

  /** As plain data: settings may be a whole scene, functions and all. `outermost` serves text that came with none. */
  texts(outermost: FontSettings): Film['texts'] {
    return Array.from(this.#firstUses.values(), ([request, { fonts, systemFonts } = outermost]) => [
      request,
      { fonts, systemFonts },
    ]);
  }
}
