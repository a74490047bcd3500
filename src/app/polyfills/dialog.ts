// Upgrades each <dialog> when it is first opened or closed, so that no component need know.
import dialogPolyfill from 'dialog-polyfill';

document.documentElement.classList.add('no-dialog');

function upgrade(dialog: HTMLDialogElement): HTMLDialogElement {
  for (const name of ['showModal', 'close']) Object.defineProperty(dialog, name, { value: undefined, writable: true });
  dialogPolyfill.registerDialog(dialog);
  // The polyfill throws where the standard does nothing.
  const { showModal, close } = dialog;
  dialog.showModal = () => void (dialog.open || showModal());
  dialog.close = (value) => void (dialog.open && close(value));
  return dialog;
}

for (const method of ['showModal', 'close'] as const)
  Object.defineProperty(HTMLElement.prototype, method, {
    configurable: true,
    get(this: HTMLDialogElement) {
      return this.localName === 'dialog' ? upgrade(this)[method] : undefined;
    },
  });
