/** Whether this is a Linux desktop, where the screen reader, if there is one, is Orca. */
export const isReadByOrca = (): boolean =>
  navigator.platform.startsWith('Linux') && !/Android|CrOS/.test(navigator.userAgent);
