<!-- A chart that shows its values on hover. Where there is not room for it, it is shown smaller. -->
<script lang="ts">
  import type { Chart } from '../../../engine/output/chart';
  import { describeChart } from '../../../engine/output/chart-config';
  import { chartSize } from '../../../engine/output/charts/theme';
  import { currentTheme } from '../../frame/theme.svelte';

  let { chart }: { chart: Chart } = $props();
  let canvas: HTMLCanvasElement;
  let drawing = $state.raw<typeof import('./draw-chart')>();
  let room = $state(0);

  const size = $derived(chartSize(chart));
  const scale = $derived(room > 0 ? Math.min(1, room / size.width) : 1);

  void Promise.all([import('./draw-chart'), document.fonts.ready]).then(([module]) => (drawing = module));
  $effect(() => drawing?.drawOnScreen(canvas, chart, currentTheme()));
</script>

<div role="img" aria-label={describeChart(chart)} style:height="{size.height * scale}px" bind:clientWidth={room}>
  <!-- Chart.js finds the pointer on a canvas that is transformed, but not on one that is stretched. -->
  <canvas style:transform="scale({scale})" bind:this={canvas}></canvas>
</div>

<style>
  div {
    position: relative;
    overflow: hidden;
  }
  canvas {
    position: absolute;
    transform-origin: 0 0;
  }
</style>
