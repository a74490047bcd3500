// The baseline: boardgame.io's server as it comes, in memory, with our rules.
import { Server } from 'boardgame.io/server';
import { makeGame } from '../../games/adapter';
import { rulesOf } from '../../games/registry';

const { appServer } = await Server({ games: [makeGame(rulesOf('nimstring'))], origins: [] }).run({
  port: { port: 0, host: '127.0.0.1' },
});
console.log(`http://127.0.0.1:${appServer.address().port}/`);
