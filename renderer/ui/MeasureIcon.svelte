<!-- A variable's level of measurement: a ruler, steps, or circles. Strings and dates have marks of their own. -->
<script lang="ts">
  import { formatFamily } from '../../engine/values/format-spec';
  import type { Measure, Variable } from '../../engine/values/variable';

  const NAMES = { scale: 'Scale', ordinal: 'Ordinal', nominal: 'Nominal', unknown: 'Unknown level' };

  interface Props {
    /** Give a variable, or a level alone. */
    variable?: Pick<Variable, 'measure' | 'width' | 'print'>;
    measure?: Measure;
    size?: number;
    /** Hides it from screen readers, where text beside it says the same. */
    decorative?: boolean;
  }

  let { variable, measure, size = 16, decorative }: Props = $props();
  const level = $derived(measure ?? variable?.measure ?? 'unknown');
  const kind = $derived.by(() => {
    if (variable?.width) return 'string';
    return variable && ['date', 'time'].includes(formatFamily(variable.print.type)) ? 'date' : undefined;
  });
</script>

<svg
  class={level}
  width={size}
  height={size}
  viewBox="0 0 16 16"
  role="img"
  aria-hidden={decorative}
  aria-label={kind ? `${NAMES[level]} ${kind}` : NAMES[level]}
>
  {#if kind === 'string'}
    <path d="M1.5 12.5 4.75 3.5 8 12.5M2.7 9.5h4.1M14.25 7.5v5" />
    <circle cx="12" cy="10.25" r="2.25" />
  {:else if kind === 'date'}
    <rect x="2.5" y="3.5" width="11" height="10" rx="2" />
    <path d="M2.5 7h11M5.5 2v3M10.5 2v3" />
  {:else if level === 'scale'}
    <rect x="1.5" y="4.5" width="13" height="7" rx="1.5" />
    <path d="M4.75 4.5v2.5M8 4.5v3.75M11.25 4.5v2.5" />
  {:else if level === 'ordinal'}
    <path class="solid" d="M2.5 13.5v-3h2v3zM7 13.5v-7h2v7zM11.5 13.5v-11h2v11z" />
  {:else if level === 'nominal'}
    <circle cx="8" cy="4.5" r="2.25" class="solid" />
    <circle cx="4.25" cy="11" r="2.25" />
    <circle cx="11.75" cy="11" r="2.25" />
  {:else}
    <circle cx="8" cy="8" r="5" stroke-dasharray="1.5 2.4" />
  {/if}
</svg>

<style>
  svg {
    color: var(--text-muted);
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.3;
  }
  .solid {
    fill: currentColor;
  }
  .scale {
    color: var(--measure-scale);
  }
  .ordinal {
    color: var(--measure-ordinal);
  }
  .nominal {
    color: var(--measure-nominal);
  }
</style>
