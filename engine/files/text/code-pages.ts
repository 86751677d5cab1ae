// Importing this file gives the engine every code page. The library loads when one that is not built in is first used.
import { createRequire } from 'node:module';
import type iconvLite from 'iconv-lite';
import { installCodePageLibrary } from '../../values/codecs';

installCodePageLibrary((encoding) => {
  const iconv = createRequire(__filename)('iconv-lite') as typeof iconvLite;
  return {
    decode: (bytes) =>
      iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding, { stripBOM: false }),
    encode: (text) => iconv.encode(text, encoding, { addBOM: false }),
  };
});
