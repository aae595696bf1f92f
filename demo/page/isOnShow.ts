const only = new URLSearchParams(location.search).getAll('only');

/** Every section is on show, unless the address names some, as `?only=basic&only=tags` does. */
export const isOnShow = ({ id }: { id: string }) => only.length === 0 || only.includes(id);
