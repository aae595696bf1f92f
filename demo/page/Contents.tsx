import { useEffect, useState } from 'react';
import { chapters } from '../catalogue/chapters';
import { isOnShow } from './isOnShow';

/** Links to the examples, marking the one that crosses the upper part of the window. */
export function Contents() {
  const [current, setCurrent] = useState('');

  useEffect(() => {
    const observer = new IntersectionObserver(
      (changes) => changes.forEach(({ isIntersecting, target }) => isIntersecting && setCurrent(target.id)),
      { rootMargin: '-25% 0px -74%' },
    );
    document.querySelectorAll('section').forEach((section) => observer.observe(section));
    return () => observer.disconnect();
  }, []);

  return (
    <nav className="contents" aria-label="Examples">
      {chapters.map(({ title, entries }) => (
        <div key={title}>
          <p>{title}</p>
          <ul>
            {entries.map(({ id, title }) => (
              <li key={id}>
                <a
                  href={isOnShow({ id }) ? `#${id}` : `?only=${id}`}
                  aria-current={id === current ? 'location' : undefined}
                >
                  {title}
                </a>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
