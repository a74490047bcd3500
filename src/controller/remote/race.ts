// One racer's puzzle in a race.
import { HOST_SEAT, type Race, type Runner, runnerAtStart } from '../../../games/race';
import { type GameRecord, replay } from '../../../games/record';
import { type Ending, HOT_SEAT, endingBy } from '../../history/game';
import { linesBeside } from '../../history/lines';
import type { Connection, SyncedHost } from '../../network/connection';
import type { Shared } from '../../network/link';
import { type HostedGame, copyOf } from './hosted';

export const raceRevision =
  (seat = '') =>
  ({ G }: Shared<Race>): number =>
    G.puzzle ? 1 + Number(G.isEnded) + (G.runners[seat]?.steps ?? 0) : 0;

/** How many moves a restart has just taken off the board. */
const restartedMoves = ({ moves, rewoundFrom = 0 }: Runner): number =>
  moves.length === 0 && rewoundFrom > 1 ? rewoundFrom : 0;

function endingOf(race: Race, runner: Runner, record: GameRecord): Ending | null {
  const unaided = { seats: HOT_SEAT, assisted: false };
  const result = runner.finishedMs === null ? null : replay(record).position.result;
  if (result) return endingBy('rules', result, unaided);
  return race.isEnded ? endingBy('host', { verdict: 'failed', reason: 'The host ended the race.' }, unaided) : null;
}

export function hostedRace(connection: Connection<Race>, puzzle: GameRecord, seat: string): HostedGame<Race> {
  const atStart = runnerAtStart(puzzle);
  const runnerIn = ({ shared }: SyncedHost<Race>): Runner => shared.G.runners[seat] ?? atStart;
  return {
    connection,
    revisionOf: raceRevision(seat),
    gameOf(host) {
      const runner = runnerIn(host);
      const { moves, undone = [], finishedMs } = runner;
      const record = { ...puzzle, moves };
      const ending = endingOf(host.shared.G, runner, record);
      const all = [...moves, ...undone];
      // An ending belongs at the end of the line, so moves that can no longer be redone become another line.
      const line = ending ? moves : all;
      const otherLines = linesBeside(line, [], [all]);
      return copyOf(connection.address, record, { line, otherLines, ending, elapsedMs: Math.max(0, finishedMs ?? 0) });
    },
    statusOf(host, { result }) {
      const runner = runnerIn(host);
      const { isEnded } = host.shared.G;
      const phase = isEnded || runner.finishedMs !== null ? 'over' : host.status === 'live' ? 'waiting' : 'sending';
      const isOpen = phase !== 'over' && host.status !== 'cutOff';
      const restarted = isOpen ? restartedMoves(runner) : 0;
      return {
        phase,
        can: {
          MOVE: phase === 'waiting' && !result,
          UNDO: isOpen && runner.moves.length + restarted > 0,
          REDO: isOpen && Boolean(runner.undone?.length),
          RESTART: isOpen && runner.moves.length > 0,
          ...(seat === HOST_SEAT && { END_RACE: !isEnded }),
        },
        notice: restarted > 0 ? { kind: 'restarted', moves: restarted } : null,
        absent: [],
      };
    },
    perform(command, host) {
      const runner = runnerIn(host);
      const { moves, steps } = runner;
      if (command.type === 'MOVE') connection.send('play', command.move, steps);
      if (command.type === 'RESTART') connection.send('rewind', 0, steps);
      if (command.type === 'REDO') connection.send('redo', moves.length + 1, steps);
      if (command.type === 'END_RACE') connection.send('end');
      if (command.type === 'UNDO' && moves.length > 0) connection.send('rewind', moves.length - 1, steps);
      if (command.type === 'UNDO' && moves.length === 0) connection.send('redo', restartedMoves(runner), steps);
    },
  };
}
