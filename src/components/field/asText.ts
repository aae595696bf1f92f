import type { NativeProps } from '../../popup/index.js';

const KEYBOARDS: Record<string, NativeProps['inputMode']> = { email: 'email', url: 'url', number: 'decimal' };

/**
 * For an input whose text is not its value. Some types would judge a search as if it were, trim its spaces and hide
 * its selection, so only their keyboard is kept.
 */
export function asText(native: NativeProps): NativeProps {
  const inputMode = KEYBOARDS[native.type ?? ''];
  return inputMode
    ? { inputMode, autoCapitalize: 'none', autoCorrect: 'off', spellCheck: false, ...native, type: 'text' }
    : native;
}
