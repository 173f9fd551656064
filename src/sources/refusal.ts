import { refusalOfPage } from '../formats/html/refusal.js';
import { unknownFormat } from '../formats/unknown-format.js';
import type { RacekitError } from '../model/problems.js';
import { isPage, type Clues } from './detect-format.js';
import { shareAdvice } from './share-advice.js';

/** The error for a file that no format detects. */
export function refusalOf(clues: Clues): RacekitError {
  const { foreign, root, head, text, url } = clues;
  if (foreign) return unknownFormat(...foreign);
  if (root === undefined) return unknownFormat(`plain text ("${head.slice(0, 60).replace(/\s+/g, ' ').trim()}")`);
  if (!isPage(clues)) return unknownFormat(`XML of another kind (<${root.slice(0, 40)}>)`);
  const advice = shareAdvice(url);
  return advice ? unknownFormat('a web page about a file', advice) : refusalOfPage(text);
}
