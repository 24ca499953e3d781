const SAMPLE_LENGTH = 512;

// The characters of bytes 0x80 to 0x9f. Node 20's `TextDecoder` treats Windows-1252 as Latin-1,
// which differs in this range.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Signs of another code page: a byte that Windows-1252 lacks, or four non-ASCII bytes in a row. */
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|[\xa1-\xff]{4}/;

function detectUtf16(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return 'utf-16le';
  return zerosAt(0) > sample.length / 4 ? 'utf-16be' : undefined;
}

/** Called when the encoding is only a guess. `textBefore` is the text before the suspect byte. */
export type OnDoubt = (textBefore: string, reason: string) => void;

function decodeBytes(bytes: Buffer, onDoubt?: OnDoubt): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // One damaged byte must not garble the rest of a UTF-8 file.
    const lenient = new TextDecoder().decode(bytes);
    const damaged = lenient.match(/\uFFFD/g)?.length ?? 0;
    if ((lenient.match(/[\u0080-\uFFFC]/g)?.length ?? 0) > damaged) {
      const before = lenient.slice(0, lenient.indexOf('\uFFFD'));
      onDoubt?.(before, 'This file is read as UTF-8, but has an invalid byte here');
      return lenient;
    }
    const latin1 = bytes.toString('latin1');
    const odd = latin1.search(OTHER_CODE_PAGE);
    if (odd >= 0) {
      onDoubt?.(
        latin1.slice(0, odd),
        'This file is read as Windows-1252, but seems to be in another code page',
      );
    }
    return latin1.replace(/[\x80-\x9f]/g, (character) =>
      WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80),
    );
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with no BOM and with `\n` line ends. */
export function decodeText(bytes: Buffer, onDoubt?: OnDoubt): string {
  return decodeBytes(bytes, onDoubt)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
}
