<!-- A handle between two panes of a flex container. The caller gives `size` to one of them. -->
<script lang="ts">
  interface Props {
    label: string;
    /** The pane's width in pixels, or its height when the handle is horizontal. */
    size: number;
    min: number;
    max: number;
    orientation?: 'vertical' | 'horizontal';
    /** Which side of the handle the sized pane is on. */
    pane?: 'before' | 'after';
  }

  const KEY_STEP = 16;
  const KEY_DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

  let { label, size = $bindable(), min, max, orientation = 'vertical', pane = 'before' }: Props = $props();
  let drag = $state<{ position: number; size: number }>();

  const positionOf = (event: PointerEvent): number => (orientation === 'vertical' ? event.clientX : event.clientY);

  function resize(from: number, distance: number): void {
    size = Math.round(Math.max(min, Math.min(max, from + (pane === 'before' ? distance : -distance))));
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { position: positionOf(event), size };
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.key in KEY_DIRECTIONS)) return;
    event.preventDefault();
    resize(size, KEY_DIRECTIONS[event.key] * KEY_STEP);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="screen-only {orientation}"
  class:dragging={drag}
  role="separator"
  tabindex="0"
  aria-label={label}
  aria-orientation={orientation}
  aria-valuenow={size}
  aria-valuemin={min}
  aria-valuemax={max}
  {onpointerdown}
  onpointermove={(event) => drag && resize(drag.size, positionOf(event) - drag.position)}
  onlostpointercapture={() => (drag = undefined)}
  {onkeydown}
></div>

<style>
  div {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    outline: 0;
    background: var(--border);
    touch-action: none;
  }
  div::after {
    position: absolute;
    content: '';
  }
  .vertical::after {
    inset: 0 -3px;
    cursor: col-resize;
  }
  .horizontal::after {
    inset: -3px 0;
    cursor: row-resize;
  }
  div:hover,
  div:focus-visible,
  .dragging {
    background: var(--focus);
    box-shadow: 0 0 0 1px var(--focus);
  }
</style>
