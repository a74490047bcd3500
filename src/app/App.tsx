import { X } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { messageOf } from '../../games/errors';
import { findRules } from '../../games/registry';
import { Hatches } from '../board/Drawing';
import { Home } from '../screens/home/Home';
import { OwnGame, SharedGame } from '../screens/play/entrances';
import { Trouble } from '../screens/Trouble';
import { onStorageWarning } from '../storage/warnings';
import { notice, showWarning } from '../ui/notices';
import { useStore } from '../ui/store';
import { Tool } from '../ui/Tool';
import { lazyScreen } from './lazy';

onStorageWarning(showWarning);

const network = lazyScreen(() => import('../screens/network'));

/** By the first part of the address. */
const ON_DEMAND = new Map([
  ['make', lazyScreen(() => import('../screens/make/MakeSwap'))],
  ['challenges', lazyScreen(() => import('../screens/challenges'))],
  ['learn', lazyScreen(() => import('../screens/learn'))],
  ['edit', lazyScreen(() => import('../screens/edit/Editor'))],
  ['network', network],
  ['match', network],
]);

function screenAt(path: string, isFirst: boolean): VNode {
  const parts = path.replace(/^#\/?/, '').split('/');
  const [section, name = '', mode] = parts;
  if (section === '') return <Home />;
  const Screen = ON_DEMAND.get(section);
  if (Screen) return <Screen key={path} parts={parts} />;
  if (section === 'shared') return <SharedGame key={path} payload={name} mode={mode} />;
  const rules = section === 'play' ? findRules(name) : undefined;
  if (rules) return <OwnGame key={path} rules={rules} keepsFinished={isFirst} />;
  return <Trouble title="Nothing here" cause="no game has this address" />;
}

export function App(): VNode {
  const [{ path, isFirst }, setRoute] = useState({ path: location.hash, isFirst: true });
  const [crash, recover] = useErrorBoundary();
  const message = useStore(notice);
  useEffect(() => {
    const follow = (): void => {
      recover();
      setRoute({ path: location.hash, isFirst: false });
    };
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return (
    <>
      <Hatches />
      {crash ? <Trouble title="Something went wrong" cause={messageOf(crash)} /> : screenAt(path, isFirst)}
      {message && (
        <div class="notice" role="alert">
          <p>{message}</p>
          <Tool compact icon={X} label="Dismiss" onPress={() => notice.set(null)} />
        </div>
      )}
    </>
  );
}
