// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { SuggestibleTextarea } from 'suggestible-input';
import { expect, test } from 'vitest';

const TRIGGERS = { '@': { suggestions: ['Ada'] } };

test('a server sends a bare one as a lone textarea with its text', () => {
  const html = renderToString(<SuggestibleTextarea bare id="c" triggers={TRIGGERS} defaultValue="<b>@a" />);
  expect(html).toBe('<textarea id="c" aria-autocomplete="list">&lt;b&gt;@a</textarea>');
});
