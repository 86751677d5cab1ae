import type { Component } from 'svelte';

/** An icon such as `@lucide/svelte/icons/save`. Import each by its own path: the whole set is slow to build. */
export type Icon = Component<{ size?: number | string; strokeWidth?: number | string }>;
