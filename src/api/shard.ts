/** Which of the site's `count` shape files holds a shape. Ids are hashes, so they spread evenly. */
export function shardOf(id: string, count: number): number {
  return parseInt(id.slice(0, 6), 16) % count;
}
