import { Fragment } from 'react';
import type { KeywordMatch } from '../../rank/index.js';
import { MatchedText } from './MatchedText.js';

/** The keywords that a row was found by, after its name. */
export function MatchedKeywords({ keywords }: { keywords: KeywordMatch[] }) {
  return keywords.map((keyword, at) => (
    <Fragment key={at}>
      {' '}
      <span className="suggestible-input-keyword">
        <MatchedText {...keyword} />
      </span>
    </Fragment>
  ));
}
