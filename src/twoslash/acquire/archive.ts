import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Parser, type ReadEntry } from 'tar';
import { messageOf } from '../../diagnostics/error.js';
import { type Files, Unavailable } from './need.js';

const MAX_UNPACKED_MEGABYTES = 1000;
const MAX_KEPT_MEGABYTES = 100;
const RE_KEPT = /(?:\.d\.(?:[cm]?ts|[^./]+\.ts)|(?:^|\/)package\.json)$/;

/** An entry's path below the archive's top folder, if it is a declaration file or a manifest. */
function keptName({ path, type }: ReadEntry): string | undefined {
  const parts = path.split(/[\\/]/).filter((part) => part !== '.');
  const name = parts.slice(1).join('/');
  const isPlain = parts.every((part) => part !== '' && part !== '..');
  return isPlain && /^(Old|Contiguous)?File$/.test(type) && RE_KEPT.test(name) ? name : undefined;
}

/**
 * Reads a package's declaration files and manifests into memory. Nothing is unpacked to disk, so a
 * malicious entry name cannot overwrite a file.
 */
export async function extractDeclarations(archive: Buffer, id: string): Promise<Files> {
  const files = new Map<string, Buffer[]>();
  let [unpacked, kept] = [0, 0];
  let failure: unknown;
  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      const name = keptName(entry);
      if (name === undefined) return void entry.resume();
      const chunks: Buffer[] = [];
      files.set(name, chunks);
      kept += entry.size;
      entry.on('data', (chunk: Buffer) => chunks.push(chunk));
    },
  });
  parser.on('error', (error: unknown) => (failure ??= error));

  try {
    for await (const chunk of Readable.from([archive]).pipe(createGunzip({ chunkSize: 1 << 18 }))) {
      unpacked += (chunk as Buffer).length;
      parser.write(chunk as Buffer);
      if (unpacked > MAX_UNPACKED_MEGABYTES * 1e6) {
        throw new Unavailable(`${id} unpacks to over ${MAX_UNPACKED_MEGABYTES} MB`);
      }
      if (kept > MAX_KEPT_MEGABYTES * 1e6) {
        throw new Unavailable(`${id} has over ${MAX_KEPT_MEGABYTES} MB of declarations`);
      }
    }
    parser.end();
  } catch (error) {
    failure = error;
  }
  if (failure instanceof Unavailable) throw failure;
  if (failure) throw new Unavailable(`the archive of ${id} is corrupt (${messageOf(failure)})`);
  const decoder = new TextDecoder();
  return Object.fromEntries(
    [...files].map(([name, chunks]) => [name, decoder.decode(Buffer.concat(chunks))]),
  );
}
