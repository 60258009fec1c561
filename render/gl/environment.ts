/** Sets what Mesa reads when it starts, unless the user has. */
export function configureMesa(): void {
  // A GPU would make the pixels differ from one machine to the next.
  process.env.LIBGL_ALWAYS_SOFTWARE ??= '1';
  // Mesa's 8-bit texture filter rounds differently without SSSE3, and mipmaps pile that up. Its float one does not.
  process.env.GALLIVM_PERF ??= 'no_aos_sampling';
}
