export { LayoutManager, type LayoutChild, type LayoutContainer } from './layout-manager.ts';
export type { Align, PreferredSize, RequestMode, SizeRequest, TextDirection } from './size-request.ts';
