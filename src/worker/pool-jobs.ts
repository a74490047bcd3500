// The two parts in judging every move on several threads.
import type { Analysis, AnalysisOptions } from '../../ai/analysis';
import { Budget } from '../../ai/budget';
import { analyzeDuel } from '../../ai/duel/analyze';
import { type Assignment, help } from '../../ai/duel/teammate';
import { range } from '../../games/lists';
import { type GameRecord, replay } from '../../games/record';

/**
 * Each helper's assignment waits in a port of its own. Were it passed through the page, the page would hold the table
 * of every cancelled analysis until it next collects its garbage.
 */
export type LeaderNews = { partial: Analysis } | { ledger: Int32Array; ports: MessagePort[] };

function portHolding(assignment: Assignment): MessagePort {
  const { port1, port2 } = new MessageChannel();
  port1.postMessage(assignment);
  return port2;
}

function helpWith(record: GameRecord, assignment: Assignment): void {
  const { rules, position } = replay(record);
  help(rules, position, assignment);
}

export const poolJobs = {
  lead(
    record: GameRecord,
    options: AnalysisOptions,
    helpers: number,
    tell?: (news: LeaderNews, ports?: MessagePort[]) => void,
  ): Analysis {
    const { rules, position } = replay(record);
    const onProgress = (partial: Analysis): void => tell?.({ partial });
    return analyzeDuel(rules, position, { ...options, onProgress }, new Budget(options.timeMs), (assignment) => {
      const ports = range(helpers).map(() => portHolding(assignment));
      tell?.({ ledger: assignment.ledger, ports }, ports);
    });
  },

  help: helpWith,

  async helpFromPort(record: GameRecord, port: MessagePort): Promise<void> {
    const { data } = await new Promise<MessageEvent<Assignment>>((resolve) => (port.onmessage = resolve));
    port.close();
    helpWith(record, data);
  },
};
