import { RacekitError } from '../../model/problems.js';
import type { PublicLayout } from './withholding.js';

/** A table has no column of dates or of names. Its owner can point one out in `layout`. */
export class MissingColumnError extends RacekitError {
  constructor(
    code: string,
    message: string,
    readonly layout: PublicLayout,
  ) {
    super(code, message);
  }
}
