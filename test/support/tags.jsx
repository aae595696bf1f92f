import { SuggestibleTags } from 'suggestible-input';
import { setup, typeInto } from './page.jsx';

const textsOf = (selector) => () => [...document.querySelectorAll(selector)].map((tag) => tag.textContent);

export const tags = textsOf('.suggestible-input-tag:not([data-pending], [data-refused])');
export const pending = textsOf('[data-pending]');
export const refused = textsOf('[data-refused]');
export const setupTags = (props) => setup(props, SuggestibleTags);
export const typeTags = (keys, props) => typeInto(keys, props, SuggestibleTags);
