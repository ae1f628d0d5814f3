import { test } from 'vitest';

/**
 * Gives a function like `test`, for slow steps that each start from what the last one left. A step
 * first runs the earlier steps that have not run yet, so it passes alone and in any order.
 */
export function steps() {
  let earlier = async () => {};
  return (title, body) => {
    const before = earlier;
    let result: Promise<void> | undefined;
    earlier = () => (result ??= before().then(body));
    test(title, earlier);
  };
}
