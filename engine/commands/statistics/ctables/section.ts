// One nest of each axis, tabulated. A cell's address is a slot of each categorical variable. The first time that a
// kind of address is asked for, such as "each row, all columns", the atoms are rolled up into all cells of that kind.
import { Moments } from '../../../numerics/moments';
import { Distribution } from '../../../numerics/percentiles';
import type { Axis } from '../../../output/pivot-table';
import type { Variable } from '../../../values/variable';
import { Atoms, STATE, SUMS, type Needs } from './atoms';
import type { Categories, Slot } from './categories';
import type { Nest } from './plan';
import type { Area, Weighting } from './summary-functions';

export type Address = readonly Slot[];

/** Some cases, counted in each way. */
export type Counts = Record<Weighting | 'squares', number>;

export interface CellTotals {
  /** The cases in categories that are analysed; of them, those not missing; and them with all that are missing. */
  readonly COUNT: Counts;
  readonly VALIDN: Counts;
  readonly TOTALN: Counts;
  responses: number;
  unweightedResponses: number;
  readonly moments: Moments;
  readonly unweightedMoments: Moments;
}

/** All the cases in order of value: their values, their adjusted weights, and where each came in the scan. */
export interface OrderedCases {
  readonly values: Float64Array;
  readonly weights: Float64Array;
  readonly order: Uint32Array;
}

export interface SectionDesign {
  /** Those of the layers, the rows and the columns, and last the one that CLABELS moves. */
  readonly variables: readonly Categories[];
  /** The places in `variables` of those that each axis shows, outermost first. */
  readonly places: Readonly<Record<Axis, readonly number[]>>;
  readonly summaryNest: Nest;
  /** The place of the variable that is summarized, or -1 for a scale variable. */
  readonly summarizedPlace: number;
  /** The variable whose values are read, if any are. */
  readonly measured?: Variable;
  readonly needs: Needs;
  /** Whether the weights adjust the sample, so that precision goes by the effective base. */
  readonly hasEffectiveBase: boolean;
  readonly orderedCases: () => OrderedCases;
}

interface RollUp {
  readonly cells: Map<number, CellTotals>;
  /** The cell of each atom whose values are valid. */
  readonly cellOfAtom: (CellTotals | undefined)[];
  readonly distributions: Partial<Record<Weighting, Map<CellTotals, Distribution>>>;
}

const NO_MOMENTS = new Moments();
const NO_DISTRIBUTION = new Distribution({ values: new Float64Array(0), weights: new Float64Array(0) });

function newCell(needs?: Needs): CellTotals {
  const counts = (): Counts => ({ unweighted: 0, frequency: 0, adjusted: 0, squares: 0 });
  return {
    ...{ COUNT: counts(), VALIDN: counts(), TOTALN: counts(), responses: 0, unweightedResponses: 0 },
    moments: needs?.moments ? new Moments() : NO_MOMENTS,
    unweightedMoments: needs?.unweightedMoments ? new Moments() : NO_MOMENTS,
  };
}

const EMPTY_CELL = newCell();

function placesWithin(area: Area, { layers, rows, columns }: SectionDesign['places']): readonly number[] {
  const [row, column] = [rows.slice(-1), columns.slice(-1)];
  return {
    TABLE: [...layers, ...rows, ...columns],
    LAYER: [...rows, ...columns],
    LAYERROW: columns,
    LAYERCOL: rows,
    SUBTABLE: [...row, ...column],
    ROW: column,
    COL: row,
  }[area];
}

export class Section {
  readonly atoms: Atoms;
  private readonly rollUps = new Map<string, RollUp>();
  private readonly areaPlaces: Partial<Record<Area, readonly number[]>> = {};

  constructor(readonly design: SectionDesign) {
    this.atoms = new Atoms(
      design.variables.map(({ codeCount }) => codeCount),
      design.needs,
    );
  }

  get isScale(): boolean {
    return this.design.summarizedPlace < 0;
  }

  /** The address of all the cases, but for the slots given by place. */
  margin(slots: ReadonlyMap<number, Slot>): Address {
    return this.design.variables.map(({ total }, place) => slots.get(place) ?? total);
  }

  /** The address of the whole area that a cell lies in. */
  areaOf(address: Address, area: Area): Address {
    const { variables, places } = this.design;
    const within = (this.areaPlaces[area] ??= placesWithin(area, places));
    return address.map((slot, place) => (within.includes(place) ? variables[place].total : slot));
  }

  cell(address: Address): CellTotals {
    const { variables } = this.design;
    const key = address.reduce((sum, { index }, place) => sum * variables[place].codeCount + index, 0);
    return this.rollUp(address).cells.get(key) ?? EMPTY_CELL;
  }

  /** The squared weights that stand in variances. A frequency weight is that many cases of weight 1. */
  squaresOf(counts: Counts): number {
    return this.design.hasEffectiveBase ? counts.squares : counts.adjusted;
  }

  distribution(address: Address, weighting: Weighting): Distribution {
    const rollUp = this.rollUp(address);
    const all = (rollUp.distributions[weighting] ??= this.distributions(rollUp, weighting !== 'unweighted'));
    return all.get(this.cell(address)) ?? NO_DISTRIBUTION;
  }

  private rollUp(address: Address): RollUp {
    const kind = address.map(({ grouping }) => grouping.id).join();
    let rollUp = this.rollUps.get(kind);
    if (rollUp) return rollUp;
    const { atoms } = this;
    rollUp = {
      cells: new Map(),
      cellOfAtom: new Array<undefined>(this.design.needs.order ? atoms.count : 0),
      distributions: {},
    };
    for (let atom = 0; atom < atoms.count; atom++) {
      const key = atoms.sum(atom, SUMS.unweighted) ? this.cellKeyOf(atom, address) : -1;
      if (key < 0) continue;
      let cell = rollUp.cells.get(key);
      if (!cell) rollUp.cells.set(key, (cell = newCell(this.design.needs)));
      if (this.addAtom(cell, atom) && this.design.needs.order) rollUp.cellOfAtom[atom] = cell;
    }
    this.rollUps.set(kind, rollUp);
    return rollUp;
  }

  /** -1 for an atom that is in no cell of the kind. Only the summarized variable keeps its missing cases. */
  private cellKeyOf(atom: number, kind: Address): number {
    const { variables, summarizedPlace } = this.design;
    if (this.atoms.stateOf(atom) === STATE.badWeight) return -1;
    let key = 0;
    for (let place = 0; place < variables.length; place++) {
      const code = this.atoms.codeOf(atom, place);
      const index = kind[place].grouping.indexOf(code);
      if (index < 0 || (code === variables[place].missingCode && place !== summarizedPlace)) return -1;
      key = key * variables[place].codeCount + index;
    }
    return key;
  }

  /** Returns whether the atom's cases are valid. */
  private addAtom(cell: CellTotals, atom: number): boolean {
    const { atoms } = this;
    const { variables, summarizedPlace } = this.design;
    const ofScale = atoms.stateOf(atom) === STATE.valid ? 'valid' : 'included-missing';
    const standing = this.isScale
      ? ofScale
      : variables[summarizedPlace].standingOf(atoms.codeOf(atom, summarizedPlace));
    const addTo = (counts: Counts): void => {
      counts.unweighted += atoms.sum(atom, SUMS.unweighted);
      counts.frequency += atoms.sum(atom, SUMS.frequency);
      counts.adjusted += atoms.sum(atom, SUMS.adjusted);
      counts.squares += atoms.sum(atom, SUMS.squares);
    };
    addTo(cell.TOTALN);
    if (standing === 'excluded-missing') return false;
    addTo(cell.COUNT);
    cell.responses += atoms.sum(atom, SUMS.responses);
    cell.unweightedResponses += atoms.sum(atom, SUMS.unweightedResponses);
    if (standing !== 'valid') return false;
    addTo(cell.VALIDN);
    if (atoms.moments) cell.moments.merge(atoms.moments.groups[atom]);
    if (atoms.unweightedMoments) cell.unweightedMoments.merge(atoms.unweightedMoments.groups[atom]);
    return true;
  }

  /** Deals the cases out to their cells in order of value, so that one sort serves every cell. */
  private distributions({ cells, cellOfAtom }: RollUp, weighted: boolean): Map<CellTotals, Distribution> {
    const { values, weights, order } = this.design.orderedCases();
    const { atomsOfCases, ends } = this.atoms;
    const tallies = new Map(
      [...cells.values()].map((cell) => [cell, { values: [] as number[], weights: [] as number[] }]),
    );
    const tallyOfAtom = Array.from(cellOfAtom, (cell) => cell && tallies.get(cell));
    for (let i = 0; i < order.length; i++) {
      const own = order[i];
      const weight = weighted ? weights[i] : 1;
      for (let k = ends ? (own ? ends[own - 1] : 0) : own, end = ends ? ends[own] : own + 1; k < end; k++) {
        const tally = tallyOfAtom[atomsOfCases[k]];
        if (!tally) continue;
        const last = tally.values.length - 1;
        if (last >= 0 && tally.values[last] === values[i]) tally.weights[last] += weight;
        else {
          tally.values.push(values[i]);
          tally.weights.push(weight);
        }
      }
    }
    return new Map(
      [...tallies].map(([cell, tally]) => [
        cell,
        new Distribution({ values: new Float64Array(tally.values), weights: new Float64Array(tally.weights) }),
      ]),
    );
  }
}
