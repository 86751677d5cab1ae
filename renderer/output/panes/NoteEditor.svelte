<!-- Edits a note or a page's title in place. Each key goes into the document, so nothing typed can be lost. -->
<script lang="ts">
  import { remove } from '../../../engine/output/document';
  import type { TextItem } from '../../../engine/output/item';
  import type { Viewer } from '../model/viewer.svelte';

  let { viewer, id, note, onleave }: { viewer: Viewer; id: number; note: TextItem; onleave: () => void } = $props();
  // svelte-ignore state_referenced_locally (only how it began matters)
  const isNew = note.text === '';

  function write(text: string): void {
    viewer.changeItem(isNew ? 'Add Note' : 'Edit Text', { id }, { ...note, text }, isNew ? 'note' : 'text');
  }

  function finish(): void {
    // Leaving for another window is not leaving the note.
    if (viewer.editingNote !== id || !document.hasFocus()) return;
    const { history } = viewer;
    const isEmpty = note.role === 'note' && note.text.trim() === '';
    if (isEmpty && !history.retract(`note ${id}`)) history.commit('Delete', remove(viewer.document, new Set([id])));
    viewer.editingNote = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const ends = event.key === 'Enter' && (event.ctrlKey || event.metaKey || note.role !== 'note');
    if (event.isComposing || (event.key !== 'Escape' && !ends)) return;
    event.preventDefault();
    onleave();
  }
</script>

<!-- The unseen copy gives the field the height of its text. -->
<div data-text="{note.text} ">
  <textarea
    aria-label={note.role === 'note' ? 'Note' : 'Title'}
    placeholder="Write a note. Press Esc when you are done."
    rows="1"
    value={note.text}
    oninput={(event) => write(event.currentTarget.value)}
    onblur={() => queueMicrotask(finish)}
    {onkeydown}
    {@attach (field) => field.focus({ preventScroll: true })}></textarea>
</div>

<style>
  div {
    display: grid;
    max-width: 640px;
    font-size: 14px;
    line-height: 1.55;
  }
  div::after {
    visibility: hidden;
    content: attr(data-text);
  }
  div::after,
  textarea {
    grid-area: 1 / 1;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  textarea {
    padding: 0;
    overflow: hidden;
    border: 0;
    outline: 0;
    background: none;
    resize: none;
  }
</style>
