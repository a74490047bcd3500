// Takes results, personal bests and games to another browser, or keeps them safe.
import type { VNode } from 'preact';
import { messageOf } from '../../games/errors';
import { counted } from '../../games/words';
import { decodeText } from '../formats/text';
import { gameStore } from '../history';
import { PROGRESS_FILE_BYTES, exportProgress, importProgress } from '../history/progress-file';
import { isAddressUnstable } from '../network/address';
import { FileButton } from '../ui/FileButton';
import { bytesOf, download } from '../ui/files';
import { showConfirmation, showWarning } from '../ui/notices';

async function save(): Promise<void> {
  const { text, leftOut } = await exportProgress(gameStore);
  download('triangulation-arena-progress.json', text);
  if (leftOut > 0) showWarning(`The file is without ${counted(leftOut, 'game')} that could not be read.`);
}

async function load(file: File): Promise<void> {
  try {
    const { text } = decodeText(await bytesOf(file, PROGRESS_FILE_BYTES));
    const { results, games, leftOut, faults } = await importProgress(gameStore, text);
    const merged = `${counted(results, 'result')} and ${counted(games, 'game')} merged with what was here.`;
    const problems = [
      leftOut > 0 && `There was no room for ${counted(leftOut, 'more game')}.`,
      faults.length > 0 && `Passed over: ${counted(faults.length, 'damaged game')} (${faults[0]}).`,
    ].filter(Boolean);
    (problems.length > 0 ? showWarning : showConfirmation)([merged, ...problems].join(' '));
  } catch (error) {
    showWarning(`Nothing was imported: ${messageOf(error)}.`);
  }
}

export const ProgressTransfer = ({ onImported }: { onImported?(): void }): VNode => (
  <section class="transfer" aria-label="Progress">
    <p class="row">
      <button class="button" onClick={() => void save()}>
        Export progress
      </button>
      <FileButton label="Import progress" onFiles={([file]) => void load(file).then(onImported)} />
    </p>
    {isAddressUnstable() && (
      <p class="note">
        This browser keeps your games and stars for the address {location.host} only, and the host’s address may change.
        Export them to keep them.
      </p>
    )}
  </section>
);
