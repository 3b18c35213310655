import { createSource, type Problems, type Source } from '../diagnostics/problems.js';
import { detectEncoding } from './encoding.js';

// Bytes 0x80 to 0x9F. Some Node 20 releases decode windows-1252 as Latin-1, which differs in just these.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Text from bytes in UTF-8, UTF-16 or Windows-1252, without a byte-order mark and with LF line ends. */
export function decode(path: string, bytes: Uint8Array, problems: Problems): Source | undefined {
  const encoding = detectEncoding(bytes);
  let text: string;
  let guessed = false;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8' || hasUtf8(bytes)) {
      return problems.error(undefined, `${path} is not valid ${encoding.toUpperCase()} throughout`, 'save it as UTF-8');
    }
    text = Buffer.from(bytes)
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    guessed = true;
  }
  if (text.includes('\0'))
    return problems.error(undefined, `${path} is not text in UTF-8, UTF-16 or Windows-1252`, 'save it as UTF-8');
  // DOS tools end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  const source = createSource(path, body.replace(/^\ufeff+/, '').replace(/\r{1,2}\n|\r/g, '\n'), problems);
  if (guessed) {
    const place = { source, start: source.text.search(/\P{ASCII}/u), length: 1 };
    problems.warn(
      place,
      'this file is not UTF-8, and was read as Windows-1252',
      'if this character is wrong, save the file as UTF-8',
    );
  }
  return source;
}

/** A file that mixes UTF-8 with another encoding would be misread either way. */
function hasUtf8(bytes: Uint8Array): boolean {
  return /\xef\xbb\xbf|[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\xbf]{2}/.test(Buffer.from(bytes).toString('latin1'));
}
