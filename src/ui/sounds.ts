// Quiet sounds and haptics, made in code, behind one switch.
import { readText, writeText } from '../storage/local';
import { Store } from './store';

export type Cue = 'move' | 'capture' | 'turn' | 'win' | 'loss' | 'draw';

/** Each cue's notes in hertz, how long each rings in seconds, and its vibration in milliseconds. */
const CUES: Record<Cue, [notes: number[], ring: number, vibration: number[]]> = {
  move: [[330], 0.07, [8]],
  capture: [[440, 659], 0.14, [10, 40, 10]],
  turn: [[330, 494], 0.09, [18]],
  win: [[392, 494, 587, 784], 0.35, [15, 60, 15, 60, 40]],
  loss: [[330, 262], 0.35, [40]],
  draw: [[392, 392], 0.3, [20, 80, 20]],
};
const LOUDNESS = 0.06;
const NOTE_GAP = 0.085;

export const isSoundOn = new Store(readText('sound') !== 'off');

export function toggleSound(): void {
  isSoundOn.set(!isSoundOn.value);
  writeText('sound', isSoundOn.value ? 'on' : 'off');
  playCue('move');
}

let audio: AudioContext | undefined;

/** A browser stays silent until a gesture, and iOS again after every interruption. Returns how to stop listening. */
export function wakeSoundOnGesture(): () => void {
  const wake = (): void => {
    if (!isSoundOn.value || !('AudioContext' in globalThis)) return;
    audio ??= new AudioContext();
    if (audio.state !== 'running') audio.resume().catch(() => {});
  };
  const gestures = ['pointerup', 'keydown'];
  for (const gesture of gestures) addEventListener(gesture, wake, true);
  return () => gestures.forEach((gesture) => removeEventListener(gesture, wake, true));
}

export function playCue(cue: Cue): void {
  if (!isSoundOn.value || !audio) return;
  const [notes, ring, vibration] = CUES[cue];
  navigator.vibrate?.(vibration);
  for (const [index, frequency] of notes.entries()) {
    const start = audio.currentTime + index * NOTE_GAP;
    const [tone, envelope] = [audio.createOscillator(), audio.createGain()];
    tone.type = 'triangle';
    tone.frequency.value = frequency;
    // A note that starts or stops at once clicks.
    envelope.gain.setValueAtTime(0, start);
    envelope.gain.linearRampToValueAtTime(LOUDNESS, start + 0.004);
    envelope.gain.exponentialRampToValueAtTime(0.0001, start + ring);
    tone.connect(envelope).connect(audio.destination);
    tone.start(start);
    tone.stop(start + ring);
  }
}
