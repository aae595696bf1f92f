import { SuggestibleTags } from 'suggestible-input';
import { Basic, CITIES } from './basic.jsx';

/** An input or tags, in a browser that reports another platform. */
export function OnPlatform({ platform, kind }) {
  Object.defineProperty(navigator, 'platform', { value: platform, configurable: true });
  return kind === 'tags' ? <SuggestibleTags aria-label="Cities" suggestions={CITIES} /> : <Basic />;
}
