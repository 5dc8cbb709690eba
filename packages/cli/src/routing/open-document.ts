// What the three commands put around `readRoutes`: the file, the flags and the configuration.
import type { routing } from '@oas-xform/core';
import { configFileOf, loadSettings, type Settings } from '../config/settings';
import { Reading } from '../files/sources';
import { readRoutes, type OpenedDocument } from './read-routes';
import type { ReadingFlags, RoutingFlags } from './shared-flags';

type Flags = ReadingFlags & Partial<RoutingFlags>;

/** The flags over the configuration. */
export const settingsFor = (flags: Flags): Promise<Settings> =>
  loadSettings(
    { from: flags.from, multiSegment: flags['multi-segment'], trailingSlash: flags['trailing-slash'] },
    configFileOf(flags.config),
  );

const announcesAnEncoding = ({ readings, specification }: routing.RoutedDocument): boolean =>
  readings.some(({ family, encodings }) =>
    encodings.some((encoding) => encoding.announces?.(family, specification)),
  );

/** Reads a file, or standard input, for one of the routing commands. */
export async function openDocument(
  file: string,
  flags: { from?: unknown },
  settings: Settings,
  reading = new Reading(),
): Promise<OpenedDocument> {
  const { text, load } = await reading.document(file);
  const { from, encodings, multiSegment, trailingSlash } = settings.optionsFor(file);
  const options = { file, load, encodings, multiSegment, trailingSlash };
  const document = readRoutes(text, { ...options, from });
  if (flags.from || !from || document.readings.length > 0) return document;
  // A configuration's `from` is about the input of a conversion, and this may be its output.
  const detected = readRoutes(text, options);
  return announcesAnEncoding(detected) ? detected : document;
}
