import { startServer } from './server';

export default async function setup() {
  const { url, stop } = await startServer();
  process.env.ARENA_URL = url;
  return () => stop();
}
