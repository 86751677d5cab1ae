import type { Dataset } from '../../../data/dataset';
import type { Dictionary } from '../../../data/dictionary';
import type { DetectionOptions } from '../../../files/table/detect-columns';
import type { Session } from '../../../runtime/session';
import { MAX_STRING_WIDTH } from '../../../values/variable';
import type { DataFile } from '../../data-io/reading/data-file';
import type { Request } from './parse';

/** Cases that wait for their BEGIN DATA. Everything else is read at once, so that a bad source changes nothing. */
export interface InlineSource {
  readonly dictionary: Dictionary;
  readonly file: DataFile;
  readonly read: (limit: number) => Dataset;
}

export type Source = Dataset | InlineSource;

export function detectionOptions(request: Request, session: Session, rowWord: 'line' | 'row'): DetectionOptions {
  const { decimal, dateOrder, minimumPercent, delimiters } = request;
  return { decimal, dateOrder, minimumPercent, delimiters, formats: session.settings.formats, rowWord };
}

/** For faults in the data, which SET UNDEFINED=NOWARN hides. */
export function dataWarnings(session: Session): (text: string) => void {
  return (text) => session.settings.warnOnBadData && session.warn(text);
}

/** SPSS pastes the greatest width, and means by it that no text should be cut. */
export function leastStringWidth({ stringWidth = 1 }: Request): number {
  return stringWidth < MAX_STRING_WIDTH ? stringWidth : 1;
}
