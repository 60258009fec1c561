export { LayoutManager, type LayoutChild, type LayoutContainer } from './layout-manager.ts';
export type { Align, PreferredSize, RequestMode, SizeRequest, TextDirection } from './size-request.ts';
export { BinLayout } from './bin-layout.ts';
export { FixedLayout } from './fixed-layout.ts';
export type { Margin } from './layout-types.ts';
