import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { entries } from '../catalogue/chapters';
import { Contents } from './Contents';
import { Example } from './Example';
import { Footer } from './Footer';
import { Header } from './Header';
import { Hero } from './Hero';
import { isOnShow } from './isOnShow';
import { LanguageContext, type Language } from './language';
import { SchemeContext, type SchemeChoice } from './scheme';

/** Holds what the header's switches choose. The children render again only if they read it. */
function Frame({ children }: { children: ReactNode }) {
  const [language, setLanguage] = useState<Language>('en');
  const languageState = useMemo(() => [language, setLanguage] as const, [language]);
  const [scheme, setScheme] = useState<SchemeChoice>('auto');
  // The page's styles turn this into `color-scheme`, which is all that the components look at.
  useLayoutEffect(() => void (document.documentElement.dataset.scheme = scheme), [scheme]);

  return (
    <LanguageContext value={languageState}>
      <SchemeContext value={scheme}>
        <Header scheme={scheme} onSchemeChange={setScheme} />
        {children}
        <Footer />
      </SchemeContext>
    </LanguageContext>
  );
}

export function App() {
  return (
    <Frame>
      <main>
        {isOnShow({ id: 'cities' }) && <Hero />}
        <div id="examples" className="examples">
          <Contents />
          <div>
            {entries.filter(isOnShow).map((entry) => (
              <Example key={entry.id} {...entry} />
            ))}
          </div>
        </div>
      </main>
    </Frame>
  );
}
