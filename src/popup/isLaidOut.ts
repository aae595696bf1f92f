const laidOut = /* @__PURE__ */ new WeakSet<Document>();

/** Whether a document is a browser's, and not a simulated one. It is remembered, since asking costs a layout. */
export function isLaidOut(document: Document): boolean {
  if (!laidOut.has(document) && document.documentElement.offsetWidth > 0) laidOut.add(document);
  return laidOut.has(document);
}
