// The datasets that a matrix program reads, and those that it has begun and will write at END MATRIX.
import type { Dataset } from '../../../data/dataset';
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import { UserError } from '../../../values/user-error';
import { readPlace, writePlace } from '../../files/data-places';
import { parseMatrixPlace, type MatrixPlace } from '../../statistics/matrix-files';
import { whenNeeded, type Program, type Resource } from '../language/program';

export function keyOfPlace(place: MatrixPlace): string {
  return place === '*' ? '*' : 'file' in place ? `file ${place.file.path}` : `dataset ${place.datasetName}`;
}

export function parsePlaceToRead(cursor: Cursor, { session }: Program): () => MatrixPlace {
  return whenNeeded(cursor, () => parseMatrixPlace(cursor, session, 'read'));
}

export interface Output {
  readonly place: MatrixPlace;
  /** All that has been saved so far. */
  build(): Dataset;
}

export class Datasets implements Resource {
  /** The place of the last SAVE in the program's text, which later ones need not name again. */
  lastSaved?: MatrixPlace;
  private readonly inputs = new Map<string, Dataset>();
  private readonly outputs = new Map<string, Output>();

  constructor(private readonly session: Session) {}

  /** Each place is read once, so that every GET sees the same cases after TEMPORARY. `*` changes only at END MATRIX. */
  async read(place: MatrixPlace): Promise<Dataset> {
    const { session } = this;
    const key = keyOfPlace(place);
    if (place !== '*' && this.outputs.has(key)) return this.outputs.get(key)!.build();
    if (!this.inputs.has(key))
      this.inputs.set(key, place === '*' ? session.readData() : await readPlace(session, place));
    return this.inputs.get(key)!;
  }

  /** The output that is going to a place, which `begin` makes the first time. */
  output<Kind extends Output>(place: MatrixPlace, kind: new (...parameters: never[]) => Kind, begin: () => Kind): Kind {
    const output = this.outputs.get(keyOfPlace(place)) ?? begin();
    if (!(output instanceof kind)) throw new UserError('SAVE and MSAVE cannot write to the same place.');
    this.outputs.set(keyOfPlace(place), output);
    return output;
  }

  async finish(): Promise<void> {
    for (const output of this.outputs.values()) {
      const dataset = output.build();
      if (output.place === '*') this.session.openData(dataset.dictionary, dataset);
      else await writePlace(this.session, output.place, dataset);
    }
  }
}
