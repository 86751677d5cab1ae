// The value of a summary function in one cell.
import {
  effectiveSize,
  meanPrecision,
  percentileLimits,
  proportionPrecision,
  type Precisions,
} from '../../../numerics/survey-precision';
import type { Summary } from './options';
import type { Address, CellTotals, Section } from './section';
import type { Quantity, Weighting } from './summary-functions';

type CaseCount = 'COUNT' | 'VALIDN' | 'TOTALN';

function fractionOf({ percentile = 50 }: Summary): number {
  return percentile / 100;
}

function sizeOf(section: Section, cell: CellTotals, which: CaseCount): number {
  return effectiveSize(cell[which].adjusted, section.squaresOf(cell[which]));
}

function quantityOf(section: Section, address: Address, summary: Summary, quantity: Quantity): number {
  const cell = section.cell(address);
  const { weighting } = summary;
  const isWeighted = weighting !== 'unweighted';
  const moments = isWeighted ? cell.moments : cell.unweightedMoments;
  switch (quantity) {
    case 'COUNT':
    case 'VALIDN':
    case 'TOTALN':
      return cell[quantity][weighting];
    case 'MISSING':
      return cell.TOTALN[weighting] - cell.VALIDN[weighting];
    case 'RESPONSES':
      return isWeighted ? cell.responses : cell.unweightedResponses;
    case 'MEAN':
      return moments.mean;
    case 'SUM':
      return moments.weight ? moments.sum : summary.base ? 0 : NaN;
    case 'MINIMUM':
      return moments.minimum;
    case 'MAXIMUM':
      return moments.maximum;
    case 'RANGE':
      return moments.range;
    case 'STDDEV':
      return moments.standardDeviation;
    case 'VARIANCE':
      return moments.variance;
    case 'SEMEAN':
      return isWeighted ? meanPrecision(moments, sizeOf(section, cell, 'VALIDN')).SE : moments.standardError;
    case 'MODE':
      return section.distribution(address, weighting).modes[0] ?? NaN;
    case 'MEDIAN':
    case 'PTILE':
      return section.distribution(address, weighting).percentile(fractionOf(summary), 'AEMPIRICAL');
    case 'ID':
      return NaN;
  }
}

function precisionOf(section: Section, address: Address, summary: Summary, level: number): Precisions {
  const { quantity, area = 'TABLE', base } = summary;
  const cell = section.cell(address);
  const times = (factor: number, { SE, LCL, UCL }: Precisions): Precisions => {
    return { SE: factor * SE, LCL: factor * LCL, UCL: factor * UCL };
  };
  if (quantity === 'COUNT' || quantity === 'VALIDN' || quantity === 'TOTALN') {
    const whole = section.cell(section.areaOf(address, area));
    const weighting: Weighting = summary.weighting;
    const size = weighting === 'adjusted' ? sizeOf(section, whole, quantity) : whole[quantity][weighting];
    const proportion = cell[quantity][weighting] / whole[quantity][weighting];
    return times(base ? 100 : whole[quantity][weighting], proportionPrecision(proportion, size, level));
  }
  const size = sizeOf(section, cell, 'VALIDN');
  if (quantity === 'MEAN' || quantity === 'SUM') {
    return times(quantity === 'SUM' ? cell.moments.weight : 1, meanPrecision(cell.moments, size, level));
  }
  return percentileLimits(section.distribution(address, 'adjusted'), fractionOf(summary), size, level);
}

/** `level` is that of confidence limits, from 0 to 1. Where two computed categories cross, there is no value. */
export function summarize(section: Section, address: Address, summary: Summary, level: number): number {
  const place = address.findIndex(({ formula }) => formula);
  if (place >= 0) {
    if (address.some(({ formula }, other) => formula && other > place)) return NaN;
    const { postcompute, operands } = address[place].formula!;
    return postcompute.evaluate(
      operands.map((slot) => summarize(section, replaced(address, place, slot), summary, level)),
    );
  }
  if (summary.precision) return precisionOf(section, address, summary, level)[summary.precision];
  const value = quantityOf(section, address, summary, summary.quantity);
  if (!summary.base) return value;
  const base = quantityOf(section, section.areaOf(address, summary.area!), summary, summary.base);
  return base ? (100 * value) / base : NaN;
}

export function replaced(address: Address, place: number, slot: Address[number]): Address {
  return address.map((each, i) => (i === place ? slot : each));
}
