// Sources that say nothing until the test tells them what, and that ignore their signal.
window.requests = [];

function record(query, details) {
  const request = { query, ...details };
  window.requests.push(request);
  return request;
}

const held = (request) => new Promise((give, fail) => Object.assign(request, { give, fail }));

export const heldSources = {
  promise: (query, details) => held(record(query, details)),
  /** Yields each batch that it is given, until that is `null`. */
  async *stream(query, details) {
    const request = record(query, details);
    try {
      for (let batch; (batch = await held(request)) !== null;) yield batch;
    } finally {
      request.isEnded = true;
    }
  },
};
