<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Chart, ChartAxis } from '../../../engine/output/chart';
  import { CHART_SIZE_LIMITS, CHART_THEMES, chartSize, seriesColor } from '../../../engine/output/charts/theme';
  import { currentTheme } from '../../frame/theme.svelte';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { CHART_FORMATS, saveChart } from '../paper/export';
  import { axisValueText, dateFormatOf, readAxisValue } from './axis-values';
  import { greyColors, hasRange, rangeFault, seriesNames } from './chart-edits';
  import Section from './Section.svelte';
  import ValueField from './ValueField.svelte';

  const MOST_COLORS = 40;
  const SIDES = [
    ['x', 'Horizontal Axis'],
    ['y', 'Vertical Axis'],
  ] as const;

  /** Changes to one field that follow each other are one step of undo. */
  let { chart, onchange }: { chart: Chart; onchange: (chart: Chart, field: string) => void } = $props();
  const size = $derived(chartSize(chart));
  const names = $derived(seriesNames(chart));
  const theme = $derived(CHART_THEMES[currentTheme()]);

  function set(field: string, value: unknown, detail = ''): undefined {
    onchange({ ...chart, [field]: value }, `${field} ${detail}`);
  }

  function setLimit(side: 'x' | 'y', axis: ChartAxis, end: 'min' | 'max', text: string): string | undefined {
    const value = text ? readAxisValue(text, axis) : undefined;
    if (Number.isNaN(value)) return dateFormatOf(axis) ? 'Write it as the axis does.' : 'Enter a number.';
    const changed = { ...axis, [end]: value };
    return rangeFault(changed) ?? set(side, changed, end);
  }

  function setLength(side: 'width' | 'height', text: string): string | undefined {
    const { min, max } = CHART_SIZE_LIMITS;
    const length = Number(text);
    return length >= min && length <= max ? set('size', { ...size, [side]: length }, side) : `From ${min} to ${max}.`;
  }

  function colorAt(index: number): string {
    const isPlainCurve = chart.type === 'histogram' && index === 1 && !chart.colors?.[1];
    return (isPlainCurve ? theme.text : seriesColor(chart, index, theme)).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  }

  function setColor(index: number, color: string): void {
    const colors = names.map((_, i) => (i === index ? color : (chart.colors?.[i] ?? '')));
    set('colors', colors, String(index));
  }
</script>

<Section title="Text">
  <TextField label="Title" bind:value={() => chart.title, (text) => set('title', text)} />
  <div class="pair">
    <TextField label="Subtitle" bind:value={() => chart.subtitle ?? '', (text) => set('subtitle', text)} />
    <TextField label="Footnote" bind:value={() => chart.footnote ?? '', (text) => set('footnote', text)} />
  </div>
  {#if 'series' in chart && chart.series.length > 1}
    {@const { legendTitle = '' } = chart}
    <TextField label="Legend title" bind:value={() => legendTitle, (text) => set('legendTitle', text)} />
  {/if}
</Section>

{#if 'x' in chart}
  {#each SIDES as [side, title] (side)}
    {@const axis = chart[side]}
    <Section {title}>
      <TextField label="Label" bind:value={() => axis.label, (label) => set(side, { ...axis, label }, 'label')} />
      {#if hasRange(chart, side)}
        <div class="pair">
          {#each ['min', 'max'] as const as end (end)}
            <ValueField
              label={end === 'min' ? 'Minimum' : 'Maximum'}
              placeholder="Automatic"
              text={axisValueText(axis[end], axis)}
              accept={(text) => setLimit(side, axis, end, text)}
            />
          {/each}
        </div>
      {/if}
    </Section>
  {/each}
{/if}

<Section title="Colours">
  {#if chart.type === 'histogram'}
    <Checkbox label="Draw a normal curve" checked={chart.normalCurve} onchange={(drawn) => set('normalCurve', drawn)} />
  {/if}
  {#each names.slice(0, MOST_COLORS) as name, index (index)}
    <label class="color">
      <input type="color" value={colorAt(index)} oninput={(event) => setColor(index, event.currentTarget.value)} />
      <span>{name}</span>
    </label>
  {/each}
  <div class="pair">
    <Button onclick={() => set('colors', greyColors(chart), 'grey')}>Greyscale</Button>
    <Button disabled={!chart.colors} onclick={() => set('colors', undefined)}>Reset</Button>
  </div>
</Section>

<Section title="Size in Pixels">
  <div class="pair">
    <ValueField label="Width" text={String(size.width)} accept={(text) => setLength('width', text)} />
    <ValueField label="Height" text={String(size.height)} accept={(text) => setLength('height', text)} />
  </div>
</Section>

<Section title="Save">
  <div class="formats">
    {#each CHART_FORMATS as format (format)}
      <Button icon={Download} aria-label="Save as {format.toUpperCase()}" onclick={() => saveChart(chart, format)}>
        {format.toUpperCase()}
      </Button>
    {/each}
  </div>
</Section>

<style>
  .color {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .color span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  input {
    flex: none;
    width: 30px;
    height: 24px;
    padding: 2px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
  input::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  input::-webkit-color-swatch {
    border: 0;
    border-radius: 3px;
  }
  .formats {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 6px;
  }
  div.formats > :global(button) {
    min-width: 0;
    padding: 0;
  }
</style>
