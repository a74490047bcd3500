import { Store } from './store';

/** A message for the whole page, such as trouble with storage. */
export const notice = new Store<string | null>(null);
