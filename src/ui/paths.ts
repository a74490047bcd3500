// Addresses live in the fragment, so that the built page works as plain files under any path.
export const HOME_PATH = '#/';
export const MAKE_SWAP_PATH = '#/make/swap';
export const playPath = (game: string): string => `#/play/${game}`;
export const sharedPath = (payload: string, inReview = false): string =>
  `#/shared/${payload}${inReview ? '/review' : ''}`;
export const NETWORK_PATH = '#/network';
export const matchPath = (id: string, watches = false): string => `#/match/${id}${watches ? '/watch' : ''}`;
