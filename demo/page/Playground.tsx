import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { fruit } from '../data/fruit';
import { Code } from './Code';
import { Localized } from './Localized';
import { LENGTHS, STARTING_THEME, toVariables } from './themeVariables';

const SCHEMES = ['light', 'dark'] as const;
const TITLES = { light: 'Light', dark: 'Dark' };

/** Controls for the main variables, their effect in both colour schemes, and the CSS that sets them. */
export function Playground() {
  const [theme, setTheme] = useState(STARTING_THEME);
  const { colours, lengths } = theme;
  const variables = toVariables(theme);
  const css = `:root {\n${variables.map(([name, value]) => `  ${name}: ${value};\n`).join('')}}\n`;

  return (
    <>
      <div className="bench">
        <div className="previews">
          {SCHEMES.map((scheme) => (
            <Localized key={scheme} data-scheme={scheme} style={Object.fromEntries(variables)}>
              <h3 lang="en">{TITLES[scheme]}</h3>
              <SuggestibleInput
                aria-label={`Fruit, in the ${scheme} theme`}
                suggestions={fruit}
                placeholder="Search for a fruit"
                defaultValue="berry"
                maxSuggestions={4}
                minQueryLength={0}
                footer="Enter chooses"
                empty="No such fruit."
                highlightFirst
                inline
              />
            </Localized>
          ))}
        </div>
        <div className="switches">
          {/* Each colour's own name already says its scheme. */}
          <div className="column-titles" aria-hidden>
            {SCHEMES.map((scheme) => (
              <span key={scheme}>{scheme}</span>
            ))}
          </div>
          {Object.entries(colours).map(([name, pair]) => (
            <div key={name} className="switch">
              <span>{name}</span>
              {SCHEMES.map((scheme) => (
                <input
                  key={scheme}
                  type="color"
                  aria-label={`${name}, ${scheme}`}
                  value={pair[scheme]}
                  onChange={({ target }) =>
                    setTheme({
                      lengths,
                      colours: { ...colours, [name]: { ...pair, [scheme]: target.value } },
                    })
                  }
                />
              ))}
            </div>
          ))}
          {Object.entries(LENGTHS).map(([name, { min, max }]) => (
            <label key={name} className="switch" data-switch={name}>
              {name}
              <input
                type="range"
                min={min}
                max={max}
                step={0.125}
                value={lengths[name]}
                onChange={({ target }) =>
                  setTheme({ colours, lengths: { ...lengths, [name]: target.valueAsNumber } })
                }
              />
            </label>
          ))}
          <div className="actions">
            <button type="button" onClick={() => setTheme(STARTING_THEME)}>
              Reset
            </button>
          </div>
        </div>
      </div>
      <Code name="theme.css" text={css}>
        <span>theme.css</span>
      </Code>
    </>
  );
}
