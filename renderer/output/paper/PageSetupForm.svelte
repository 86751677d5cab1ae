<script lang="ts">
  import { PAPER_SIZES, pageSetupFault, parseLength, POINTS_PER_UNIT } from '../../../engine/output/page-setup';
  import type { PageSetup } from '../../../engine/output/page-setup';
  import Checkbox from '../../ui/Checkbox.svelte';
  import RadioGroup from '../../ui/RadioGroup.svelte';
  import Select from '../../ui/Select.svelte';
  import { capitalized } from '../../ui/text';
  import Section from '../format/Section.svelte';
  import ValueField from '../format/ValueField.svelte';
  import { LOCAL_UNIT } from './local-paper';

  const MARGINS = ['top', 'bottom', 'left', 'right'] as const;
  const ORIENTATIONS = [
    { value: 'portrait', label: 'Portrait' },
    { value: 'landscape', label: 'Landscape' },
  ] as const;

  let { setup, onchange }: { setup: PageSetup; onchange: (setup: PageSetup) => void } = $props();

  const lengthText = (points: number): string =>
    `${Number((points / POINTS_PER_UNIT[LOCAL_UNIT]).toFixed(LOCAL_UNIT === 'in' ? 2 : 1))} ${LOCAL_UNIT}`;

  const sizes = Object.entries(PAPER_SIZES);
  const paperName = $derived(
    sizes.find(
      ([, { width, height }]) => Math.hypot(width - setup.paper.width, height - setup.paper.height) < 2,
    )?.[0] ?? '',
  );
  const papers = $derived([
    ...sizes.map(([value]) => ({ value, label: capitalized(value) })),
    ...(paperName
      ? []
      : [{ value: '', label: `${lengthText(setup.paper.width)} × ${lengthText(setup.paper.height)}` }]),
  ]);

  const change = (changes: Partial<PageSetup>): undefined => void onchange({ ...setup, ...changes });

  function setMargin(side: (typeof MARGINS)[number], text: string): string | undefined {
    const length = parseLength(text.replace(',', '.').replace(/[\d.]$/, `$&${LOCAL_UNIT}`));
    if (length === undefined) return 'Enter a length, such as 20 mm or 1 in.';
    const margins = { ...setup.margins, [side]: length };
    return pageSetupFault({ ...setup, margins }) ? 'That leaves too little room.' : change({ margins });
  }
</script>

<Section title="Paper">
  <Select
    label="Paper size"
    hideLabel
    options={papers}
    value={paperName}
    onchange={(name) => name && change({ paper: PAPER_SIZES[name as keyof typeof PAPER_SIZES] })}
  />
  <RadioGroup
    label="Orientation"
    hideLabel
    inline
    options={ORIENTATIONS}
    value={setup.orientation}
    onchange={(orientation) => change({ orientation })}
  />
</Section>
<Section title="Margins">
  <div class="pair">
    {#each MARGINS as side (side)}
      <ValueField
        label={capitalized(side)}
        text={lengthText(setup.margins[side])}
        accept={(text) => setMargin(side, text)}
      />
    {/each}
  </div>
</Section>
<Section title="On Each Page">
  <Checkbox label="TITLE and SUBTITLE" checked={setup.headers} onchange={(headers) => change({ headers })} />
  <Checkbox label="Page number" checked={setup.pageNumbers} onchange={(pageNumbers) => change({ pageNumbers })} />
</Section>
