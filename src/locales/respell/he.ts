import { switchLayout } from './switchLayout.js';

const KEYS = "qwertyuiopasdfghjkl;'zxcvbnm,./";

/** SI 1452. With Shift it gives Latin capitals. */
const LAYOUT = "/'קראטוןםפשדגכעיחלךף,זסבהנמצתץ.";

export const respell = (query: string) => switchLayout(query, LAYOUT, KEYS);
