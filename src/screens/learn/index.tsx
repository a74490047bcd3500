import type { VNode } from 'preact';
import { replay } from '../../../games/record';
import { Figure } from '../../board/Drawing';
import { sceneOf } from '../../board/scene';
import { solves } from '../../storage/progress';
import { useTitle } from '../../ui/hooks';
import { LEARN_PATH } from '../../ui/paths';
import { TopBar } from '../../ui/TopBar';
import { ErrorPage } from '../ErrorPage';
import { LESSONS } from './lessons';
import { LessonScreen } from './LessonScreen';
import { NimTables } from './NimTables';

export default function Learn({ parts: [, id, step = '1'] }: { parts: string[] }): VNode {
  if (!id) return <Contents />;
  if (id === 'tables') return <NimTables />;
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  return lesson?.steps[Number(step) - 1] ? (
    <LessonScreen lesson={lesson} index={Number(step) - 1} />
  ) : (
    <ErrorPage title="No such lesson" cause="no lesson has this address" />
  );
}

function Contents(): VNode {
  useTitle('Learn · Triangulation Arena');
  return (
    <div>
      <TopBar title="Learn" />
      <main class="shelf narrow">
        <ol class="contents">
          {LESSONS.map(({ id, title, about, steps }) => {
            const { rules, position } = replay(steps[0].record);
            return (
              <li key={id}>
                <a class="resume" href={`${LEARN_PATH}/${id}`}>
                  <Figure scene={sceneOf(rules, position)} />
                  <span>
                    <strong>{title}</strong>
                    {about}
                  </span>
                  {solves.read(`lesson.${id}`) && <i>Done</i>}
                </a>
              </li>
            );
          })}
        </ol>
        <p class="row">
          <a class="button" href={`${LEARN_PATH}/tables`}>
            Explore the two Nim tables
          </a>
        </p>
      </main>
    </div>
  );
}
