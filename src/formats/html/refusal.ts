import { RacekitError } from '../../model/problems.js';
import { hasLoginTitle, titleOf, unknownFormat } from '../unknown-format.js';

/** The error for a page with no events. */
export function refusalOfPage(page: string): RacekitError {
  if (hasLoginTitle(page) || /type=["']?password/i.test(page)) {
    return new RacekitError(
      'login-required',
      'The address leads to a sign-in page. Make the calendar or sheet public, or use its public or secret address.',
    );
  }
  const title = titleOf(page);
  return unknownFormat(
    `a web page${title && ` ("${title}")`} with no schema.org events and no table of dates in it`,
    'Use the address of the file itself, which is often behind an Export, Subscribe, Raw or Download link.',
  );
}
