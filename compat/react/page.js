// Runs in the browser: renders each child afresh, and hydrates a flag that the server wrote.
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { children, renderAll } from '../libraries/fixtures/react-children.js';

function render(element) {
  const container = document.createElement('div');
  const errors = [];
  const root = createRoot(container, { onUncaughtError: (error) => errors.push(error) });
  flushSync(() => root.render(element));
  if (errors.length) throw errors[0];
  return container.textContent;
}

async function hydrateThenUpdate() {
  const bold = (name) => createElement('b', null, 'has ', children[name]);
  const container = document.createElement('div');
  container.innerHTML = renderToString(bold('a combination'));
  const errors = [];
  const { promise: hydrated, resolve: ref } = Promise.withResolvers();
  const first = createElement('b', { ref }, 'has ', children['a combination']);
  const root = hydrateRoot(container, first, {
    onRecoverableError: ({ message }) => errors.push(message),
  });
  await hydrated;
  const texts = [container.textContent];
  flushSync(() => root.render(bold('a single flag')));
  return { texts: [...texts, container.textContent], errors };
}

globalThis.renderAll = () => renderAll(render);
globalThis.hydrateThenUpdate = hydrateThenUpdate;
