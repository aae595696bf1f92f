import { useEffect, useRef, type ComponentType, type ReactNode } from 'react';

/** Runs an example where it has its server, and says so where it has none. */
export function withServer<Props extends object>(Demo: ComponentType<Props>) {
  return function WithServer(props: Props) {
    return import.meta.env.DEV ? (
      <WakeServer>
        <Demo {...props} />
      </WakeServer>
    ) : (
      <p className="notice">
        This static copy of the demo has no server to search. Run <code>npm run demo</code> in a clone to try
        this example.
      </p>
    );
  };
}

/** The first request starts PostgreSQL, so one is sent as the example comes near, before anyone types. */
function WakeServer({ children }: { children: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const observer = new IntersectionObserver(
      (changes) => {
        if (!changes.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        navigator.sendBeacon('/api/cities?limit=1');
      },
      { rootMargin: '100% 0px' },
    );
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);

  return <div ref={box}>{children}</div>;
}
