<script lang="ts"></script>

<div role="separator" aria-orientation="vertical"></div>

<style>
  div {
    flex: none;
    width: 1px;
    height: 18px;
    margin: 0 6px;
    background: var(--border);
  }
</style>
