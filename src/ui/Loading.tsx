import type { VNode } from 'preact';

/** It fades in late, so a quick load passes without a word. index.html has the same line. */
export const Loading = (): VNode => <p class="loading">Loading…</p>;
