type Neighbours = readonly (readonly number[])[];

/** The vertices of each connected component, in breadth-first order. */
export function components(neighbours: Neighbours): number[][] {
  const seen = new Uint8Array(neighbours.length);
  const found: number[][] = [];
  for (let start = 0; start < neighbours.length; start++) {
    if (seen[start]) continue;
    const members = [start];
    seen[start] = 1;
    for (const v of members)
      for (const w of neighbours[v]) {
        if (seen[w]) continue;
        seen[w] = 1;
        members.push(w);
      }
    found.push(members);
  }
  return found;
}

export function componentLabels(neighbours: Neighbours): Int32Array {
  const labels = new Int32Array(neighbours.length);
  components(neighbours).forEach((members, label) => members.forEach((v) => (labels[v] = label)));
  return labels;
}

/** The number of edges on a shortest path from `start` to each vertex, or −1. */
export function distancesFrom(neighbours: Neighbours, start: number): Int32Array {
  const distances = new Int32Array(neighbours.length).fill(-1);
  distances[start] = 0;
  const queue = [start];
  for (const v of queue)
    for (const w of neighbours[v]) {
      if (distances[w] >= 0) continue;
      distances[w] = distances[v] + 1;
      queue.push(w);
    }
  return distances;
}
