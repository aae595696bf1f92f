import { useState } from 'react';
import { MatchedText, SuggestibleTextarea } from 'suggestible-input';
import { emoji, people, searchIssues } from '../data/project';

export function Comment() {
  const [sent, setSent] = useState('Nothing posted yet.');
  return (
    <form action={(data) => setSent(`Posted “${data.get('comment')}”`)}>
      <label htmlFor="comment">Comment</label>
      <SuggestibleTextarea
        id="comment"
        name="comment"
        rows={4}
        placeholder="Try @ada, #loop or :party"
        required
        triggers={{
          '@': {
            suggestions: people,
            getKeywords: (person) => person.handle,
            getText: (person) => `@${person.handle}`,
            renderSuggestion: (person, { ranges }) => (
              <span className="row">
                <MatchedText text={person.name} ranges={ranges} />{' '}
                <small>@{person.handle}</small>
              </span>
            ),
          },
          '#': {
            suggestions: searchIssues,
            getText: (issue) => `#${issue.number}`,
            renderSuggestion: (issue, { ranges }) => (
              <span className="row">
                <MatchedText text={issue.name} ranges={ranges} />{' '}
                <small>#{issue.number}</small>
              </span>
            ),
          },
          ':': {
            suggestions: emoji,
            minQueryLength: 2,
            getText: ({ symbol }) => symbol,
            renderSuggestion: ({ name, symbol }, { ranges }) => (
              <>
                {symbol} <MatchedText text={name} ranges={ranges} />
              </>
            ),
          },
        }}
      />
      <div className="actions">
        <button type="submit">Post</button>
      </div>
      <output>{sent}</output>
    </form>
  );
}
