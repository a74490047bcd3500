// Chromium lets a busy worker run on after `terminate()`, so jobs that replace each other quickly must take turns.

export type Priority = 'urgent' | 'background';

const LINGER_MS = 2000;
/** A job waits while this many terminated workers may still be running. */
const CROWD: Record<Priority, number> = { urgent: 3, background: 2 };
/** In a run of undos, no position but the last is worth a worker. */
const SETTLE_MS = 250;

export class Pacer {
  private terminatedAt: number[] = [];
  private skippedAt = -Infinity;

  noteTerminated(): void {
    this.terminatedAt = [performance.now(), ...this.terminatedAt].slice(0, CROWD.urgent);
  }

  /** Resolves when the job may start, or once it is aborted. */
  async whenFree(priority: Priority, signal: AbortSignal): Promise<void> {
    const noteSkipped = (): void => void (this.skippedAt = performance.now());
    signal.addEventListener('abort', noteSkipped);
    for (let wait = this.waitFor(priority); wait > 0 && !signal.aborted; wait = this.waitFor(priority))
      await new Promise((resolve) => setTimeout(resolve, wait));
    signal.removeEventListener('abort', noteSkipped);
  }

  private waitFor(priority: Priority): number {
    const roomAt = (this.terminatedAt[CROWD[priority] - 1] ?? -Infinity) + LINGER_MS;
    const calmAt = Math.max(this.terminatedAt[0] ?? -Infinity, this.skippedAt) + SETTLE_MS;
    return (priority === 'urgent' ? roomAt : Math.max(roomAt, calmAt)) - performance.now();
  }
}
