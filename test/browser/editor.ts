// What the tests of the editor share.
export const LONG = { tag: '@long' };
export const NODES = 'Id,Label\n1,Bern\n2,Oslo\n3,Rome\n4,Riga';
export const EDGES = 'Source,Target\n1,2\n2,3\n3,1';

export const report = (page) => page.locator('#import-report');
export const labels = (page) => page.locator('.sketch .labels text');
export const dots = (page) => page.locator('.sketch .point');
export const draft = (page) =>
  page.evaluate(() => JSON.parse(localStorage.getItem('triarena.draft')) ?? { points: [] });
const filesOf = (files) =>
  Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) }));
export const bring = (page, files, label = 'Choose files') => page.getByLabel(label).setInputFiles(filesOf(files));
export const paste = (page, text) =>
  page.evaluate((content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', content);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
