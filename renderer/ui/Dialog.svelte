<!--
  A modal dialog, open for as long as it is mounted. Enter in a field, or a button of type "submit", calls `onsubmit`.
  The focus starts on the element marked `data-autofocus`, or else on the first control.
-->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onMount, type Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    /** In pixels; never more than the window has. Without a height it fits its content. */
    width?: number;
    height?: number;
    /** Leaves out the padding and the spacing of the body. */
    flush?: boolean;
    role?: 'dialog' | 'alertdialog';
    onclose: () => void;
    onsubmit?: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  let { title, width = 440, height, flush, role, onclose, onsubmit, children, footer }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;

  onMount(() => {
    const opener = document.activeElement;
    dialog.showModal();
    const first = dialog.querySelector<HTMLElement>('[data-autofocus]');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
  });

  function cancel(event: Event): void {
    if (event.target !== dialog) return;
    event.preventDefault();
    onclose();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    event.stopPropagation();
    onsubmit?.();
  }
</script>

<dialog
  class="screen-only"
  bind:this={dialog}
  {role}
  aria-labelledby={id}
  style:width="{width}px"
  style:height={height && `${height}px`}
  oncancel={cancel}
>
  <form novalidate onsubmit={submit}>
    <h2 {id}>{title}</h2>
    <div class="body" class:flush>{@render children()}</div>
    {#if footer}<div class="footer">{@render footer()}</div>{/if}
    <div class="close"><IconButton icon={X} label="Close dialog" onclick={onclose} /></div>
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 32px);
    max-height: calc(100vh - 32px);
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow-dialog);
    color: var(--text);
    font: var(--text-body) / 1.45 var(--font-ui);
    white-space: normal;
    user-select: none;
    animation: appear 110ms ease-out;
  }
  dialog[open] {
    display: flex;
  }
  /* Older browsers do not pass custom properties on to a backdrop. */
  dialog::backdrop {
    background: var(--backdrop, rgb(12 16 22 / 38%));
  }
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  h2 {
    padding: var(--space-4) 52px var(--space-2) 20px;
    font-size: var(--text-large);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
  .body {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: var(--space-3);
    min-height: 0;
    padding: var(--space-1) 20px 20px;
    overflow: auto;
  }
  .flush {
    gap: 0;
    padding: 0;
  }
  /* Panes side by side, which fill a flush body. */
  .flush > :global(.panes) {
    display: flex;
    flex: 1 1 auto;
    min-height: 0;
    margin-top: var(--space-1);
    outline: 0;
    border-top: 1px solid var(--border);
  }
  .footer {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) 20px;
    border-top: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  @keyframes appear {
    from {
      transform: translateY(6px);
    }
  }
</style>
