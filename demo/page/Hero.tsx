import { useState } from 'react';
import { useCities } from '../data/useCities';
import { CitySearch } from '../examples/CitySearch';
import { Choice } from './Choice';
import { Localized } from './Localized';
import { Source } from './Source';
import { timedRankers, useKeyTimes } from './useKeyTimes';

const ORDERS = ['default', 'classic'] as const;

const HINTS = {
  default: 'Try torotno, paris usa, sao paolo or york new.',
  classic: 'Letters in order, shortest name first, no typos.',
};

const inMilliseconds = (time: number | undefined) =>
  time === undefined ? '–' : `${time < 1 ? '< 1' : Math.round(time)} ms`;

export function Hero() {
  const cities = useCities();
  const [order, setOrder] = useState<(typeof ORDERS)[number]>('default');
  const { times, onInput } = useKeyTimes();

  return (
    <section id="cities" className="hero" aria-labelledby="cities-title">
      <h1 id="cities-title">
        An input that knows <em>what you meant</em>
      </h1>
      <p>
        Change <code>&lt;input</code> to <code>&lt;SuggestibleInput</code> and hand it a list. It ranks,
        forgives typos and looks finished, and the rest of your React app stays as it is.
      </p>
      <div className="hero-demo">
        <div className="hero-bar">
          <dl>
            <div>
              <dt>Cities</dt>
              <dd>{cities?.length.toLocaleString('en') ?? '–'}</dd>
            </div>
            <div>
              <dt>Search</dt>
              <dd>{inMilliseconds(times?.search)}</dd>
            </div>
            <div>
              <dt>Key to paint</dt>
              <dd>{inMilliseconds(times?.paint)}</dd>
            </div>
          </dl>
          <Choice label="Order" options={ORDERS} value={order} onChange={setOrder} />
        </div>
        <Localized className="hero-search" onInputCapture={onInput}>
          <CitySearch cities={cities} ranker={timedRankers[order]} />
        </Localized>
        <p>{HINTS[order]}</p>
      </div>
      <details>
        <summary>Source of this search</summary>
        <div className="card">
          <Source files={['examples/CitySearch.tsx', 'examples/renderCity.tsx']} />
        </div>
      </details>
    </section>
  );
}
