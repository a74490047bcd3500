import { Volume2, VolumeX } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { GameState } from '../../controller/controller';
import { isSoundOn, playCue, toggleSound, wakeSoundOnGesture } from '../../ui/sounds';
import { useStore } from '../../ui/store';
import { Tool } from '../../ui/Tool';
import { cueFor } from './cues';

/** Sounds the game, and is the one switch for that. */
export function SoundSwitch({ state }: { state: GameState }): VNode {
  const isOn = useStore(isSoundOn);
  const heard = useRef(state);
  useEffect(wakeSoundOnGesture, []);
  useEffect(() => {
    const cue = cueFor(heard.current, state);
    heard.current = state;
    // What another tab did has sounded there.
    if (cue && state.notice?.kind !== 'other-tab') playCue(cue);
  }, [state]);
  return (
    <Tool
      compact
      icon={isOn ? Volume2 : VolumeX}
      label={isOn ? 'Turn sound off' : 'Turn sound on'}
      onPress={toggleSound}
    />
  );
}
