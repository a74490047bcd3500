import { Lightbulb, RotateCcw, Undo2 } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { rulesOf } from '../../../games/registry';
import { sittingOn, undoRedoStops } from '../../history/sitting';
import { solves } from '../../storage/progress';
import { useTitle } from '../../ui/hooks';
import { LEARN_PATH } from '../../ui/paths';
import { Tool } from '../../ui/Tool';
import { TopBar } from '../../ui/TopBar';
import { Arena, useBoardFeedback } from '../play/Arena';
import { namesOf } from '../play/phrases';
import { Status } from '../play/Status';
import { NimSum } from '../play/tabs/AnalysisTab';
import { useInsight } from '../play/use-insight';
import { useMatch } from '../play/use-match';
import type { View } from '../play/view';
import { LESSONS, type Lesson } from './lessons';

export function LessonScreen({ lesson, index }: { lesson: Lesson; index: number }): VNode {
  useTitle(`${lesson.title} · Triangulation Arena`);
  const { text, record, bothSides, shows } = lesson.steps[index];
  const rules = rulesOf(record.game);
  const seats = { red: 'human', blue: bothSides || rules.players === 1 ? 'human' : 'master' } as const;
  const match = useMatch(rules, { ...sittingOn(record, seats, null), fixed: record.moves.length });
  const [sitting, table, { phase, send }] = [match.sitting!, match.table!, match];
  const insight = useInsight(rules, sitting, table, shows !== undefined);
  const view: View = {
    ...match,
    sitting,
    table,
    insight,
    names: namesOf(seats),
    showsAnalysis: shows === 'verdicts',
    showsMoveList: false,
    setShowsAnalysis: () => {},
  };
  const feedback = useBoardFeedback(table);

  const isLast = index === lesson.steps.length - 1;
  const verdict = table.position.result?.verdict;
  const isWon = verdict === 'red' || verdict === 'solved';
  useLayoutEffect(
    () => void (isLast && isWon && solves.add(`lesson.${lesson.id}`, { stars: 3, hinted: sitting.assisted })),
    [isWon],
  );
  const following = LESSONS[LESSONS.indexOf(lesson) + 1];
  const stepPath = (to: number): string => `${LEARN_PATH}/${lesson.id}/${to + 1}`;
  const { theory } = insight;

  return (
    <div class="play lesson" data-phase={phase} data-moves={sitting.cursor}>
      <TopBar title={lesson.title} home={LEARN_PATH} />
      <main>
        <section class="lesson-text" tabindex={0} aria-label={`Step ${index + 1} of ${lesson.steps.length}`}>
          {text.map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
          <p class="source">{lesson.source}</p>
        </section>
        <div class="stage">
          <Status view={view} crossings={feedback.crossings} />
          <Arena view={view} {...feedback} />
          <div class="lesson-remark" aria-live="polite">
            {feedback.objection?.advice ??
              (isLast && isWon
                ? 'Well done: that is the lesson.'
                : theory && theory.kind !== 'dual' && <NimSum heaps={theory.heaps} />)}
          </div>
        </div>
        <nav class="lesson-tools" aria-label="Lesson">
          <Tool
            compact
            icon={Undo2}
            label="Undo"
            disabled={undoRedoStops(sitting).undo === null}
            onPress={() => send({ type: 'UNDO' })}
          />
          <Tool
            compact
            icon={RotateCcw}
            label="Restart"
            disabled={sitting.cursor === sitting.fixed}
            onPress={() => send({ type: 'RESTART' })}
          />
          <Tool
            compact
            icon={Lightbulb}
            label="Hint"
            disabled={phase !== 'waiting'}
            onPress={() => send({ type: 'HINT' })}
          />
          {index > 0 && (
            <a class="button" href={stepPath(index - 1)}>
              Back
            </a>
          )}
          {(!isLast || isWon) && (
            <a
              class="button primary"
              href={!isLast ? stepPath(index + 1) : following ? `${LEARN_PATH}/${following.id}` : LEARN_PATH}
            >
              {!isLast ? 'Next' : following ? 'Next lesson' : 'Finish'}
            </a>
          )}
        </nav>
      </main>
    </div>
  );
}
