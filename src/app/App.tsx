import { X } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { messageOf } from '../../games/errors';
import { findRules } from '../../games/registry';
import { Hatches } from '../board/Drawing';
import { Home } from '../screens/home/Home';
import { MakeSwap } from '../screens/make/MakeSwap';
import { OwnGame, SharedGame } from '../screens/play/entrances';
import { Trouble } from '../screens/Trouble';
import { notice } from '../ui/notices';
import { MAKE_SWAP_PATH } from '../ui/paths';
import { useStore } from '../ui/store';
import { Tool } from '../ui/Tool';

function screenAt(path: string, isFirst: boolean): VNode {
  const [section = '', name = ''] = path.replace(/^#\/?/, '').split('/');
  if (section === '') return <Home />;
  if (path === MAKE_SWAP_PATH) return <MakeSwap />;
  if (section === 'shared') return <SharedGame key={path} payload={name} />;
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
