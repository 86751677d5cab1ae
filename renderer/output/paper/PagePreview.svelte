<!-- The pages of a document as they will be printed. -->
<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import type { OutputDocument } from '../../../engine/output/document';
  import { pageSize, type PaperSize } from '../../../engine/output/page-setup';
  import Banner from '../../ui/Banner.svelte';
  import VirtualList from '../panes/VirtualList.svelte';
  import { pagesOf } from './print';

  const GAP = 20;
  /** Laying out more would keep each change of the set-up waiting. */
  const MOST_PAGES = 60;

  let { output }: { output: OutputDocument } = $props();
  let shown = $state.raw<{ of: OutputDocument; size: PaperSize; pages: readonly string[]; fault?: string }>();
  let composing = $state(false);
  let room = $state(0);

  const rows = $derived(shown?.pages.slice(0, MOST_PAGES).map((page, id) => ({ id, page })) ?? []);
  const isCut = $derived((shown?.pages.length ?? 0) > MOST_PAGES);
  const width = $derived(Math.min(room - 2 * GAP - 13, (shown?.size.width ?? 0) / 0.75));
  const height = $derived(shown ? (width * shown.size.height) / shown.size.width : 0);

  /** One at a time, so that changes made meanwhile cost only one more. */
  async function compose(of: OutputDocument): Promise<void> {
    composing = true;
    const made = await pagesOf(of, MOST_PAGES + 1).then(
      (pages) => ({ pages }),
      (error: Error) => ({ pages: [], fault: error.message }),
    );
    shown = { of, size: pageSize(of.pageSetup), ...made };
    composing = false;
  }

  $effect(() => {
    if (!composing && shown?.of !== output) void compose(output);
  });

  function drawn(page: string): Attachment<HTMLImageElement> {
    return (image) => {
      const address = URL.createObjectURL(new Blob([page], { type: 'image/svg+xml' }));
      image.src = address;
      return () => URL.revokeObjectURL(address);
    };
  }
</script>

<div class="preview" bind:clientWidth={room}>
  {#if shown?.fault}
    <div class="message"><Banner severity="error">{shown.fault}</Banner></div>
  {:else if shown}
    {#key height}
      <VirtualList
        {rows}
        estimate={() => height + 36}
        before={GAP}
        role="region"
        aria-label="Pages"
        aria-busy={composing}
      >
        {#snippet children({ id, page })}
          <figure class:stale={composing}>
            <img alt="Page {id + 1}" {width} {height} {@attach drawn(page)} />
            <figcaption>{id + 1} of {isCut ? `the first ${MOST_PAGES} pages` : rows.length}</figcaption>
          </figure>
        {/snippet}
      </VirtualList>
    {/key}
  {:else}
    <p class="message" role="status">Laying out the pages…</p>
  {/if}
</div>

<style>
  .preview {
    display: flex;
    flex: 1;
    min-width: 0;
    background: var(--surface-sunken);
  }
  .message {
    margin: auto;
    padding: var(--space-5);
    color: var(--text-muted);
  }
  figure {
    display: grid;
    justify-items: center;
    margin: 0;
  }
  img {
    background: #fff;
    box-shadow: 0 1px 4px rgb(0 0 0 / 22%);
    transition: opacity 150ms 200ms;
  }
  .stale img {
    opacity: 0.6;
  }
  figcaption {
    height: 36px;
    padding-top: 6px;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
