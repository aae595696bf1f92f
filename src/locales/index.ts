// Each locale is a client module of its own, so that a server component can pass one on and bundle no other.
export { ar } from './ar.js';
export { de } from './de.js';
export { el } from './el.js';
export { es } from './es.js';
export { fr } from './fr.js';
export { he } from './he.js';
export { hi } from './hi.js';
export { it } from './it.js';
export { ja } from './ja.js';
export { ko } from './ko.js';
export { nl } from './nl.js';
export { pl } from './pl.js';
export { pt } from './pt.js';
export { ru } from './ru.js';
export { tr } from './tr.js';
export { uk } from './uk.js';
export { zh } from './zh.js';

export type { Locale } from './types.js';
