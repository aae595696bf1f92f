// What only Chromium's DevTools protocol can do.
import { painted } from './look.js';

/** An input method for the focused input. */
export async function inputMethod(page) {
  const devtools = await page.createCDPSession();
  const send = async (method, parameters) => {
    await devtools.send(method, parameters);
    await painted(page);
  };
  return {
    compose: (text) =>
      send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    commit: (text) => send('Input.insertText', { text }),
    /** A key that the input method has taken, which browsers report with the code 229. */
    press: (key) => send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 }),
  };
}

export async function emulateMedia(page, name, value) {
  const devtools = await page.createCDPSession();
  await devtools.send('Emulation.setEmulatedMedia', { features: [{ name, value }] });
}

/** The bytes that scripts' data takes. Compiled code and the browser's own caches grow as a page warms up. */
export async function sizeOfData(devtools) {
  let json = '';
  const collect = ({ chunk }) => (json += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', collect);

  const { snapshot, nodes } = JSON.parse(json);
  const fields = snapshot.meta.node_fields;
  const [typeAt, sizeAt] = [fields.indexOf('type'), fields.indexOf('self_size')];
  let size = 0;
  for (let node = 0; node < nodes.length; node += fields.length) {
    const type = snapshot.meta.node_types[typeAt][nodes[node + typeAt]];
    if (type !== 'code' && type !== 'native') size += nodes[node + sizeAt];
  }
  return size;
}
