import { chapters } from '../catalogue/chapters';
import { Contents } from './Contents';
import { Example } from './Example';
import { Footer } from './Footer';
import { Header } from './Header';
import { Hero } from './Hero';
import { isOnShow } from './isOnShow';

const entries = chapters.flatMap((chapter) => chapter.entries).filter(isOnShow);

export function App() {
  return (
    <>
      <Header />
      <main>
        {isOnShow({ id: 'cities' }) && <Hero />}
        <div id="examples" className="examples">
          <Contents />
          <div>
            {entries.map((entry) => (
              <Example key={entry.id} {...entry} />
            ))}
          </div>
        </div>
      </main>
      <Footer />
    </>
  );
}
