// One pass over the cases for all the sections of all the tables.
import { sortOrder } from '../../../numerics/sort-order';
import type { Batch, Cases, Input } from '../../../runtime/cases/cases';
import type { Factor } from '../../../runtime/cases/factor';
import type { Variable } from '../../../values/variable';
import { STATE, Workspace } from './atoms';
import type { Categories } from './categories';
import { coderOf, withRoom } from './coding';
import type { CtablesOptions } from './options';
import type { OrderedCases, Section } from './section';

export function remembered<Key, Result>(make: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key)!;
  };
}

function markStates(
  states: Int32Array,
  scales: readonly Float64Array[],
  badWeights: readonly number[],
  length: number,
): void {
  states.fill(STATE.valid, 0, length);
  for (const values of scales)
    for (let i = 0; i < length; i++) if (values[i] !== values[i]) states[i] = STATE.scaleMissing;
  for (const i of badWeights) states[i] = STATE.badWeight;
}

/** Returns the places of weights that are not positive, and replaces them so that they do no harm to any sum. */
function replaceBadWeights(weights: Float64Array): number[] {
  const places: number[] = [];
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] > 0) continue;
    places.push(i);
    weights[i] = 1;
  }
  return places;
}

function inOrder(values: Float64Array, order: Uint32Array): Float64Array {
  const ordered = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) ordered[i] = values[order[i]];
  return ordered;
}

export class CaseReader {
  /** With user-missing values among its levels. */
  readonly factor = remembered((variable: Variable): Factor =>
    this.cases.factor(variable, { includeUserMissing: true }),
  );

  readonly orderedCases = remembered((variable: Variable): OrderedCases => {
    const { weight } = this.options;
    const { columns, weights } = this.cases.collect(weight ? [variable, weight] : [variable]);
    const order = sortOrder(columns[0]);
    return { values: inOrder(columns[0], order), weights: inOrder(columns[1] ?? weights, order), order };
  });

  constructor(
    private readonly cases: Cases,
    private readonly options: CtablesOptions,
  ) {}

  /** Returns how many cases were left out for their adjustment weights. */
  fill(sections: readonly Section[]): number {
    const { weight, listwise, countDuplicates } = this.options;
    const inputs: Input[] = [];
    const placeOf = remembered((input: Input) => inputs.push(input) - 1);
    const weightPlace = weight && inputs.push(weight) - 1;
    const coding = remembered((categories: Categories) => {
      const factors = categories.subject.variables.map(this.factor);
      return { places: factors.map(placeOf), encode: coderOf(categories, factors, countDuplicates) };
    });
    const readings = sections.map(({ design: { variables, measured, summaryNest }, isScale, atoms }) => {
      const scales = isScale ? [measured!, ...(listwise ? summaryNest.summarized!.companions : [])] : [];
      return {
        atoms,
        codings: variables.map(coding),
        values: measured && placeOf(measured),
        scales: scales.map(placeOf),
      };
    });

    const space = new Workspace();
    const isWeighted = Boolean(weight ?? this.cases.weight);
    let states = new Int32Array(0);
    let leftOut = 0;
    this.cases.scan(inputs, {}, ({ length, columns, weights }: Batch) => {
      const codesOf = remembered(({ places, encode }: ReturnType<typeof coding>) =>
        encode(
          places.map((place) => columns[place]),
          length,
        ),
      );
      const adjusted = weightPlace === undefined ? weights : columns[weightPlace];
      const badWeights = weight ? replaceBadWeights(adjusted) : [];
      leftOut += badWeights.length;
      states = withRoom(states, length);
      for (const { atoms, codings, values, scales } of readings) {
        const hasStates = scales.length > 0 || badWeights.length > 0;
        if (hasStates)
          markStates(
            states,
            scales.map((place) => columns[place]),
            badWeights,
            length,
          );
        atoms.add(
          {
            ...{ length, frequencies: weights, adjusted, isWeighted },
            codes: codings.map(codesOf),
            states: hasStates ? states : undefined,
            values: values === undefined ? undefined : columns[values],
          },
          space,
        );
      }
    });
    return leftOut;
  }
}
