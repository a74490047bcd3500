import { expect, test } from 'vitest';
import { boardShortcut, historyShortcut } from '../../src/ui/shortcuts';

const press = (key, code, held) => ({
  key,
  code,
  ...Object.fromEntries(['ctrl', 'alt', 'shift', 'meta'].map((name) => [`${name}Key`, held.includes(name)])),
  getModifierState: (name) => held.includes(name),
});

test.each([
  ['US', ']', 'BracketRight', '', ']'],
  ['German AltGr on Windows', ']', 'Digit9', 'ctrl alt', ']'],
  ['German AltGr on Linux', '[', 'Digit8', 'AltGraph', '['],
  ['German Option', ']', 'Digit6', 'alt', ']'],
  ['French Option with Shift', '[', 'Digit5', 'alt shift', '['],
  ['German plus', '+', 'BracketRight', '', '+'],
  ['German umlaut', 'ü', 'BracketLeft', '', 'ü'],
  ['AZERTY digit', '0', 'Digit0', 'shift', '0'],
  ['AZERTY digit without Shift', 'à', 'Digit0', '', '0'],
  ['AZERTY minus', '-', 'Digit6', '', '-'],
  ['AZERTY m', 'm', 'Semicolon', '', 'm'],
  ['Dvorak r', 'r', 'KeyO', '', 'r'],
  ['Caps Lock', 'R', 'KeyR', '', 'r'],
  ['Caps Lock with Shift', 'r', 'KeyR', 'shift', 'R'],
  ['Russian', 'к', 'KeyR', '', 'r'],
  ['Russian with Shift', 'К', 'KeyR', 'shift', 'R'],
  ['Russian bracket', 'ъ', 'BracketRight', '', ']'],
  ['Greek', 'μ', 'KeyM', '', 'm'],
  ['Thai vowel sign', '\u0e34', 'KeyB', '', 'b'],
  ['an arrow with Shift', 'ArrowLeft', 'ArrowLeft', 'shift', 'ArrowLeft'],
  ['the browser’s Back', 'ArrowLeft', 'ArrowLeft', 'alt', null],
  ['the browser’s zoom', '+', 'Equal', 'ctrl', null],
  ['the browser’s reload', 'r', 'KeyR', 'meta', null],
  ['a menu', 'b', 'KeyB', 'alt', null],
])('on the board: %s', (_, key, code, held, meant) => {
  expect(boardShortcut(press(key, code, held))).toBe(meant);
});

test.each([
  ['z', 'KeyZ', 'ctrl', 'undo'],
  ['z', 'KeyZ', 'meta', 'undo'],
  ['Z', 'KeyZ', 'ctrl', 'undo'],
  ['Z', 'KeyZ', 'ctrl shift', 'redo'],
  ['z', 'KeyZ', 'meta shift', 'redo'],
  ['y', 'KeyY', 'ctrl', 'redo'],
  ['z', 'KeyY', 'ctrl', 'undo'],
  ['w', 'KeyZ', 'ctrl', null],
  ['я', 'KeyZ', 'ctrl', 'undo'],
  ['Я', 'KeyZ', 'ctrl shift', 'redo'],
  ['н', 'KeyY', 'ctrl', 'redo'],
  ['z', 'KeyZ', '', null],
  ['ż', 'KeyZ', 'ctrl alt', null],
  ['z', 'KeyZ', 'ctrl alt', null],
  ['z', 'KeyZ', 'ctrl AltGraph', null],
])('%s at %s with [%s] is %s', (key, code, held, meant) => {
  expect(historyShortcut(press(key, code, held))).toBe(meant);
});
