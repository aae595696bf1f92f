import { useMemo, useState } from 'react';
import { attempt } from '../attempt.js';
import { warn } from './useDevWarnings.js';

type Callback = (...args: unknown[]) => unknown;

/** The callbacks that are asked about a suggestion or a text, often during a render. */
const GETTER = /^(get[A-Z]|isDisabled$|shouldSuggest$|respell$)/;

/** Those that are told of something. A throw means something of its own in `onCreate`. */
const HANDLER = /^(on(?!Create$)[A-Z]|stateReducer$)/;

const guards = /* @__PURE__ */ new WeakSet<Callback>();

/** The props, with callbacks that cannot throw. Each guard lasts as long as its callback, so memos still hold. */
export function useGuarded<Props extends object>(props: Props): Props {
  const [guard] = useState(createGuard);
  return useMemo(() => {
    const guarded = { ...props } as Record<string, unknown>;
    for (const [name, value] of Object.entries(props)) {
      if (typeof value === 'function') guarded[name] = guard(name, value as Callback);
    }
    return guarded as Props;
  }, [props, guard]);
}

/** Gives a function that guards a callback as its name calls for, and warns once for each name. */
export function createGuard() {
  const known = new WeakMap<Callback, Callback>();
  const said = new Set<string>();

  return (name: string, callback: Callback): Callback => {
    const isGetter = GETTER.test(name);
    if (guards.has(callback) || !(isGetter || HANDLER.test(name))) return callback;
    function skip(error: unknown) {
      if (!said.has(name)) warn(`\`${name}\` threw, so what it was asked about is skipped. ${String(error)}`);
      said.add(name);
    }
    const guarded =
      known.get(callback) ?? ((...args) => attempt(() => callback(...args), isGetter ? skip : undefined));
    known.set(callback, guarded);
    guards.add(guarded);
    return guarded;
  };
}
